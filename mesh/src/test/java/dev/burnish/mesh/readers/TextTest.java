package dev.burnish.mesh.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.mesh.TextInput;
import dev.burnish.mesh.tokens.ByteSource;
import dev.burnish.mesh.tokens.TextNumbers;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameText(String charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "aile = \"é€\"\r\nb\rc\n";
    Path path = Files.writeString(folder.resolve("a b.toml"), text, Charset.forName(charset));
    assertThat(TextInput.read(path, 100)).isEqualTo("aile = \"é€\"\nb\nc\n");
  }

  @Test
  void longBinaryAndMissingFilesAreRefused() throws IOException {
    Path path = Files.write(folder.resolve("case"), new byte[5]);
    assertThatThrownBy(() -> TextInput.read(path, 4)).hasMessageContaining("limit of 4 bytes");
    assertThatThrownBy(() -> TextInput.read(path, 5)).hasMessageContaining("binary");
    assertThatThrownBy(() -> TextInput.read(folder, 5)).hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> TextInput.read(folder.resolve("x"), 5))
        .hasMessageContaining("no such file");
  }

  @Test
  void realsRoundExactlyAsTheJdkRoundsThem() throws IOException {
    Random random = new Random(5);
    List<String> tokens =
        new ArrayList<>(
            List.of(
                "-0.0",
                "1e23",
                "4.9e-324",
                "9007199254740993",
                "0.99999999999999999999",
                "9999999999999999999"));
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(120) - 60);
      tokens.add(Double.toString(value));
      tokens.add(
          String.format(Locale.ROOT, "%." + random.nextInt(22) + "e", new BigDecimal(value)));
      BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      tokens.add(String.format(Locale.ROOT, "%." + (16 + random.nextInt(9)) + "e", tie));
    }
    assertThat(reals(String.join(" ", tokens), tokens.size()))
        .isEqualTo(tokens.stream().mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void fortranFormsAreRead() throws IOException {
    assertThat(reals("1.5D2, +.5d-1,2.-100\n3*7.0 5.", 7))
        .containsExactly(150, 0.05, 2e-100, 7, 7, 7, 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NaN", "inf", "1e999", "1,5", "1.2.3", "1e", ".", "-", "1.0-2.0", "2*3*4", "0x10"})
  void whatIsNotAFiniteNumberIsQuoted(String token) {
    assertThatThrownBy(() -> reals("1\r\n" + token + "\n", 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line 2", "'" + token + "'");
  }

  private double[] reals(String text, int count) throws IOException {
    try (ByteSource source = ByteSource.open(Files.writeString(folder.resolve("reals"), text))) {
      TextNumbers numbers = new TextNumbers(source);
      return IntStream.range(0, count).mapToDouble(i -> numbers.real("a value")).toArray();
    }
  }
}
