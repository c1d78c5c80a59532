package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnish.app.report.Html;
import dev.burnish.mesh.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The terminal, the summaries, the tables and the reports give the same warnings. */
class WarningsTest {
  private static final String RANS = "--set=flow.equations=rans";
  private static final String THIN_LAYER = "--set=flow.reynolds=1e6";
  private static final String NO_LAW = "--set=turbulence.wall_law=false";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "run, --overwrite, '', summary.json",
    "polar, --alpha=1, alpha_1, polar.csv",
    "compare, --presets=paper, paper, compare.csv"
  })
  void aCoarseWallIsToldEverywhere(String command, String flag, String run, String table)
      throws IOException {
    Path file = Channel.writeNarrow(folder);
    Path out = folder.resolve("out");
    String shown = Channel.run(command, file, out, flag, RANS, THIN_LAYER, NO_LAW).out();

    JsonNode summary = summary(out.resolve(run));
    assertThat(summary.get("warnings")).hasSize(1);
    String warning = summary.at("/warnings/0").asText();
    assertThat(warning).contains("y+");
    String named = run.isEmpty() ? warning : run + ": " + warning;
    assertThat(shown).containsIgnoringWhitespaces("warning: " + named);
    assertThat(out.resolve("report.html")).content().contains(Html.escape(named));
    assertThat(out.resolve(run).resolve("report.html")).content().contains(Html.escape(warning));
    assertThat(out.resolve(table)).content().contains('"' + warning + '"');
    assertThat(summary.get("y_plus_max").asDouble())
        .isEqualTo(
            Files.readAllLines(out.resolve(run).resolve("surface.csv")).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[8]))
                .max()
                .orElseThrow());
  }

  @Test
  void checkForeseesACoarseWall() throws IOException {
    Path file = Channel.writeNarrow(folder);
    ObjectMapper json = new ObjectMapper();
    assertThat(
            json.readTree(Invocation.of("check", file, RANS, THIN_LAYER, "--json").out())
                .get("warnings"))
        .isEmpty();
    JsonNode coarse =
        json.readTree(Invocation.of("check", file, RANS, THIN_LAYER, NO_LAW, "--json").out());
    assertThat(coarse.get("warnings")).hasSize(1);
    assertThat(Invocation.of("check", file, RANS, THIN_LAYER, NO_LAW).out())
        .containsIgnoringWhitespaces("warning: " + coarse.at("/warnings/0").asText());
  }

  @ParameterizedTest
  @CsvSource({"rans, 1e6, 2.2e-05 for y+ = 1", "laminar, 1e4, 1.7e-03 or less"})
  void aMeshWithNoBoundaryLayerIsRefused(String equations, String reynolds, String spacing)
      throws IOException {
    Path out = folder.resolve("out");
    Invocation refused =
        Invocation.of(
            "run",
            Channel.write(folder, Shape.QUADRILATERAL, 8, "wall"),
            "--set=flow.equations=" + equations,
            "--set=flow.reynolds=" + reynolds,
            "--out=" + out);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("case.toml:1", "no boundary layer");
    assertThat(refused.err()).containsIgnoringWhitespaces(spacing);
    assertThat(out).doesNotExist();
  }

  @Test
  void aStalledAirfoilIsDoubtedAndAnAttachedOneIsNot() throws IOException {
    Invocation.of(
        "polar",
        "naca0012",
        "--mach=0.2",
        "--reynolds=1e6",
        "--alpha=8,30",
        "--set=mesh.fineness=0.2",
        "--set=solver.tolerance=1e-5",
        "--threads=1",
        "--out=" + folder);
    assertThat(summary(folder.resolve("alpha_8")).get("warnings").toString())
        .doesNotContain("separated");
    assertThat(summary(folder.resolve("alpha_30")).get("warnings").toString())
        .contains("separated");
  }

  private static JsonNode summary(Path run) throws IOException {
    return new ObjectMapper().readTree(run.resolve("summary.json").toFile());
  }
}
