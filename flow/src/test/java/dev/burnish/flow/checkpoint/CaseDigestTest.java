package dev.burnish.flow.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.su2.Su2Files;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What tells one case from another. */
class CaseDigestTest {
  private static final Stack STACK = Stack.defaults();

  private final Path file;

  CaseDigestTest(@TempDir Path folder) throws IOException {
    file =
        Files.writeString(
            new Su2Files(folder).folder().resolve("duct.toml"),
            """
            mesh = "square.su2"
            flow = { mach = 0.3, reynolds = 1e5 }
            motion.pitch = { amplitude = 1, reduced_frequency = 0.1 }
            motion.plunge = { amplitude = 1, reduced_frequency = 0.1 }
            time = { steps = 3, step = 0.1 }

            [boundaries]
            xmin = "inflow"
            xmax = "outflow"
            ymin = { type = "wall", temperature = 300 }
            ymax = "wall"
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "motion.pitch.mean=5 motion.pitch.mean",
        "motion.plunge.mean=5 motion.plunge.mean",
        "motion.pitch.reduced_frequency=0.2 motion.pitch.reduced_frequency",
        "motion.center=[1,0] motion.center",
        "boundaries.ymin.temperature=301 boundaries.ymin.temperature",
        "boundaries.ymax.temperature=301 boundaries.ymax",
        "boundaries.xmax.pressure_ratio=0.9 boundaries.xmax.pressure_ratio",
        "boundaries.xmin.total_pressure_ratio=2 boundaries.xmin.total_pressure_ratio",
        "boundaries.xmin.direction=[1,1] boundaries.xmin.direction",
        "flow.reynolds=2e5 reynolds",
        "gas.prandtl=1 gas.prandtl",
        "turbulence.model=sa-noft2-neg turbulence.model",
        "reference.area=2 reference.area",
        "time.step=0.2 time.step",
        "time.scheme=bdf1 time.scheme"
      })
  void theKeyThatDiffersIsNamed(String assignment, String key) {
    assertThat(CaseDigest.differences(digest(), digest(assignment))).containsExactly(key);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"time.steps=9", "time.cycles=2", "time.write_every=2", "checkpoint.interval=1"})
  void aRunMayBeMadeLongerOrSavedOtherwise(String assignment) {
    assertThat(digest(assignment)).isEqualTo(digest());
  }

  @Test
  void aKeyThatALaterReleaseAddsIsNoDifference() {
    Map<String, String> earlier = digest();
    assertThat(earlier.remove("motion.plunge.mean")).isNotNull();
    assertThat(CaseDigest.differences(earlier, digest())).isEmpty();
  }

  @Test
  void facesThatChangeTheirBoundaryMakeAnotherMesh() {
    Mesh mesh = BoxMesh.of(Shape.QUADRILATERAL, 2);
    List<Boundary> swapped = new ArrayList<>(mesh.boundaries());
    swapped.set(0, new Boundary(swapped.get(0).name(), mesh.boundaries().get(1).faces()));
    swapped.set(1, new Boundary(swapped.get(1).name(), mesh.boundaries().get(0).faces()));

    assertThat(CaseDigest.ofBoundaries(new Mesh(2, mesh.coordinates(), mesh.cells(), swapped)))
        .isNotEqualTo(CaseDigest.ofBoundaries(mesh));
  }

  private Map<String, String> digest(String... assignments) {
    return CaseDigest.of(CaseFile.read(file, List.of(assignments)).load(), STACK);
  }
}
