package dev.burnish.app.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.app.Channel;
import dev.burnish.app.options.RunOptions;
import dev.burnish.mesh.Shape;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No result tells where it was made. */
class ShareableTest {
  @Test
  void noResultNamesAFolder(@TempDir Path folder) throws IOException {
    Path home = folder.resolve("Ada Lovelace");
    Path file = Channel.write(home.resolve("channel"), Shape.QUADRILATERAL, 3, "wall");
    Path out = home.resolve("out");
    String start = "--start=" + out.resolve("run");
    Channel.run("run", file, out.resolve("run"), "--restart");
    Channel.run("run", file, out.resolve("run"), start);
    Channel.run("polar", file, out.resolve("polar"), "--alpha=0,1", start);
    Channel.run("compare", file, out.resolve("compare"), "--presets=rk", "--restart", start);

    try (Stream<Path> all = Files.walk(out)) {
      assertThat(all.filter(Files::isRegularFile))
          .hasSizeGreaterThan(30)
          .allSatisfy(
              each -> {
                String text = Files.readString(each, StandardCharsets.ISO_8859_1);
                assertThat(text.contains("Lovelace") || text.contains(folder.toString()))
                    .as("%s names a folder", each)
                    .isFalse();
              });
    }
    assertThat(out.resolve("run/summary.json")).content().contains("now in earlier-1;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/no/such/a.cfg:3: there is no /home/ada/b.dat or ../ada/c | a.cfg:3: there is no b.dat or c",
        "the smoother of (file:///home/ada/x.jar) | the smoother of (file:x.jar)",
        "3 m/s, J/(kg K), cl / cd | 3 m/s, J/(kg K), cl / cd"
      })
  void pathsAreCutToTheirFiles(String text, String shared) {
    assertThat(Shareable.table(Map.of("stack", Map.of("table", List.of(text)))))
        .isEqualTo(Map.of("stack", Map.of("table", List.of(shared))));
  }

  @Test
  void aReportIsNotNamedAfterTheHomeFolder() {
    RunOptions options = new RunOptions();
    options.file = Path.of(System.getProperty("user.home"), "case.toml");
    assertThat(options.title()).isEqualTo("case");
    options.file = options.file.resolveSibling("wing/case.toml");
    assertThat(options.title()).isEqualTo("wing");
  }
}
