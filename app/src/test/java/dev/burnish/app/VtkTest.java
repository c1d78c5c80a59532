package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnish.mesh.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** ParaView's own reader opens every kind of file that is written for it. */
@SuppressWarnings("NullAway.Init") // JUnit sets the fields.
class VtkTest {
  // Debian's packages are for Debian's Python, whichever comes first on the PATH.
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir static Path folder;
  private static JsonNode found;

  @BeforeAll
  static void writeAndRead() throws IOException, InterruptedException {
    Tool.assumePresent(
        Files.isExecutable(Path.of(PYTHON))
            && Tool.run(folder, List.of(PYTHON, "-c", "import vtkmodules")).status() == 0,
        "python3-vtk9");
    for (Shape shape : EnumSet.complementOf(EnumSet.of(Shape.LINE))) {
      Path home = folder.resolve(shape.name());
      Channel.run("run", Channel.write(home, shape, 3, "wall"), home.resolve("out"));
    }
    Path open = Channel.write(folder.resolve("open"), Shape.TRIANGLE, 3, "farfield");
    Channel.run("run", open, folder.resolve("open/out"));
    for (String shape : List.of("QUADRILATERAL", "HEXAHEDRON")) {
      Channel.run(
          "run",
          folder.resolve(shape + "/case.toml"),
          folder.resolve(shape + "/time"),
          "--set=time={step=0.5, steps=2, cycles=1, write_every=1}");
      Channel.run("lines", folder.resolve(shape + "/case.toml"), folder.resolve(shape + "/lines"));
    }
    Channel.run("lines", Invocation.EXAMPLE, folder.resolve("airfoil"), "--set=mesh.fineness=0.2");
    Tool vtk = Tool.run(folder, List.of(PYTHON, "-c", Tool.script("read_with_vtk.py")));
    assertThat(vtk.err()).isEmpty();
    found = new ObjectMapper().readTree(vtk.out());
  }

  @ParameterizedTest
  @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
  void cellsFillTheBoxAndWallsCarryTheTablesNumbers(Shape shape) throws IOException {
    JsonNode flow = found.required(shape + "/out/flow.vtu");
    assertThat(flow.get("size").asDouble()).isCloseTo(1, within(1e-6));
    assertThat(flow.get("greatest").fieldNames()).toIterable().contains("velocity", "mach", "cp");
    JsonNode surface = found.required(shape + "/out/surface.vtu");
    assertThat(surface.get("size").asDouble()).isCloseTo(2, within(1e-6));
    double friction =
        Files.readAllLines(folder.resolve(shape + "/out/surface.csv")).stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[5]))
            .max()
            .orElseThrow();
    assertThat(surface.at("/greatest/cf").asDouble()).isPositive().isEqualTo(friction);
  }

  @Test
  void aFlowWithNoWallHasAnEmptySurface() {
    assertThat(found.required("open/out/surface.vtu").get("points").asInt()).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"QUADRILATERAL", "HEXAHEDRON"})
  void seriesListTheirFramesInTime(Shape shape) {
    for (String kind : List.of("flow", "surface")) {
      JsonNode frames = found.required(shape + "/time/" + kind + ".pvd");
      assertThat(frames.findValuesAsText("time")).containsExactly("0.5", "1.0");
      assertThat(frames.get(1).get("greatest"))
          .isEqualTo(found.required(shape + "/time/" + kind + ".vtu").get("greatest"));
    }
    assertThat(found.required(shape + "/lines/agglomerates.vtu").get("size").asDouble())
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void linesHaveALength() {
    assertThat(found.required("airfoil/lines.vtu").get("size").asDouble()).isPositive();
    assertThat(found.required("airfoil/agglomerates.vtu").at("/greatest/agglomerate_1").asDouble())
        .isPositive();
  }
}
