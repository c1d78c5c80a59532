package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.MeshFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Airfoils of several elements, from a case and from the command line. */
class ElementsTest {
  private static final Path EXAMPLE = Path.of("../examples/high-lift.toml");
  private static final String COARSE = "mesh.fineness=0.2";

  @TempDir Path folder;

  @Test
  void theChordComesFromTheGeometryUnlessTheCaseGivesIt() throws IOException {
    Path moved = folder.resolve("moved.toml");
    String text = CaseFile.read(EXAMPLE, List.of(COARSE)).toToml(moved);
    Files.writeString(moved, text.replaceAll("(?m)^length.*", ""));

    FlowCase measured = CaseFile.read(moved, List.of()).load();
    FlowCase stowed = CaseFile.read(moved, List.of("reference.length=0.9")).load();

    double chord = measured.reference().length();
    // From the slat's nose to the flap's tail.
    assertThat(chord).isCloseTo(1.15, within(0.005));
    assertThat(measured.reference().area()).isEqualTo(chord);
    assertThat(measured.freestream().reynoldsPerLength()).isCloseTo(5e6 / chord, within(1e-3));
    assertThat(stowed.reference().area()).isEqualTo(0.9);
    assertThat(stowed.freestream().reynoldsPerLength()).isCloseTo(5e6 / 0.9, within(1e-3));
  }

  @Test
  void aRunGivesEachElementsForces() {
    Invocation run = Invocation.of("run", EXAMPLE, "--set", COARSE, "--out", folder);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(folder.resolve("summary.json"))
        .content()
        .containsSubsequence("\"boundaries\"", "\"slat\"", "\"cl\"", "\"main\"", "\"flap\"");
  }

  @Test
  void theMeshCommandTakesSeveralFiles() {
    Path file = folder.resolve("wing.su2");

    Invocation run =
        Invocation.of(
            "mesh",
            "airfoil",
            "../examples/main.dat",
            "../examples/flap.dat",
            "--reynolds=1e6",
            file,
            "--fineness=0.2");

    assertThat(run.status()).as(run.err()).isZero();
    MeshFile read = MeshFile.read(file);
    assertThat(read.notes()).isEmpty();
    assertThat(read.mesh().boundaries())
        .extracting(Boundary::name)
        .containsExactly("main", "flap", "farfield");
  }

  @Test
  void whatOnlyASingleAirfoilCanHaveIsRefused() {
    assertThat(Invocation.of("check", EXAMPLE, "--set", "mesh.flap.angle=10").err())
        .contains("mesh.flap is for a single airfoil");
    assertThat(Invocation.of("check", EXAMPLE, "--set", "mesh.airfoil=['naca0012']").err())
        .contains("a NACA code gives an element no place");
  }
}
