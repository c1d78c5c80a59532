package dev.burnish.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  private static final List<String> NAMES =
      List.of("farfield", "wall", "slip-wall", "symmetry", "inflow", "outflow", "alpha", "rk", "y");

  @ParameterizedTest
  @CsvSource({
    "far-field, farfield",
    "WALL, wall",
    "wlal, wall",
    "alfa, alpha",
    "k, rk",
    "sym, symmetry",
    "symmetry_plane, symmetry",
    "slipwall, slip-wall"
  })
  void aSlipIsAnsweredWithTheName(String given, String meant) {
    assertThat(Spelling.suggest(given, NAMES)).startsWith("did you mean \"" + meant + "\"? Valid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"periodic", "wing", "x", "", "actuator"})
  void anotherWordIsAnsweredWithTheListAlone(String given) {
    assertThat(Spelling.suggest(given, NAMES)).startsWith("choose from: alpha, farfield, inflow");
  }

  @Test
  void amongManyNamesTheAnswerStaysShort() {
    List<String> names = IntStream.range(0, 50_000).mapToObj(k -> "patch_" + k).toList();
    assertThat(Spelling.suggest("pacth_31415", names))
        .startsWith("did you mean \"patch_31415\"?")
        .endsWith(" and 49960 more")
        .hasSizeLessThan(1000);
  }
}
