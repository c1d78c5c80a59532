package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.mesh.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run shows of an internal flow. */
class DuctTest {
  @Test
  void aDuctShowsItsMassFlowInPlaceOfLift(@TempDir Path folder) throws IOException {
    Path file = Channel.write(folder, Shape.QUADRILATERAL, 4, "wall");
    Path out = folder.resolve("out");
    Invocation run =
        Channel.run(
            "run",
            file,
            out,
            "--set=flow.pressure=1e5",
            "--set=boundaries.xmin={type='mass-flow-inflow', mass_flow=80}",
            "--set=boundaries.xmax=outflow");
    assertThat(run.out())
        .contains("p0 out/in", "kg/s per m")
        .containsPattern("xmin +80 ")
        .doesNotContain(" cl ");
    assertThat(Files.readString(out.resolve("summary.json")))
        .containsPattern("\"xmin\": \\{\\s+\"mass_flow\": (80\\.0|79\\.9999999999)")
        .containsPattern("\"<script>\": \\{\\s+\"cl\"");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Mass flow")
        .doesNotContain("Lift, cl");
  }
}
