package dev.burnish.flow.checkpoint;

import static dev.burnish.flow.SmallFlows.EULER;
import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.lift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.SmallFlows;
import dev.burnish.flow.cases.CheckpointTable;
import dev.burnish.mesh.files.NamedArrays;
import dev.burnish.spi.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Going on from the checkpoints of a release that had other keys, meshes and schemes. */
class EarlierCheckpointTest {
  /** Written by the first release. Never write them anew. */
  private static final Path RELEASED = Path.of("src/test/resources/format-1");

  /** Not the mesh of the checkpoints, under any mesher. */
  private static final String REMESHED = "mesh.fineness=0.25";

  @AutoClose final SmallFlows flows = new SmallFlows(1);
  @TempDir Path folder;

  @Test
  void aConvergedFlowIsSolvedAgainOnTodaysMesh() {
    FlowSolver solver = solver("steady", REMESHED, "reference.moment_center=[0.25,0]");
    List<Step> rest = new ArrayList<>();
    FlowSolution resumed = solver.resume(released("steady"), (step, d, f) -> rest.add(step));

    assertThat(solver.notesOn(released("steady")))
        .satisfiesExactly(
            note -> assertThat(note).contains("interpolated"),
            note -> assertThat(note).contains("[reference]"));
    assertThat(rest.get(0).number()).isEqualTo(10);
    assertThat(resumed.outcome().converged()).isTrue();
    assertThat(lift(resumed)).isCloseTo(lift(solver.solve(TO_THE_END)), within(1e-7));
  }

  @Test
  void timeGoesOnFromBothOfItsLevels() {
    FlowSolver solver = solver("pitching", REMESHED, "time.steps=5");
    List<Step> rest = new ArrayList<>();
    FlowSolution resumed = solver.resume(released("pitching"), (step, d, f) -> rest.add(step));

    assertThat(rest.stream().map(Step::timeStep).distinct()).containsExactly(3, 4, 5);
    assertThat(resumed.outcome().converged()).isTrue();
    assertThat(lift(resumed)).isCloseTo(lift(solver.solve(TO_THE_END)), withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "steady flow.mach=0.5 mach",
        "steady flow.target_cl=0.5 target_cl",
        "steady time={steps=1,step=1} time",
        "steady gas.gamma=1.3 gas.gamma",
        "steady mesh.airfoil=naca0012 mesh",
        "steady mesh.airfoil=naca2415 mesh",
        "pitching motion.pitch.mean=5 motion.pitch.mean",
        "pitching motion.pitch.phase=5 motion.pitch.phase",
        "pitching motion.center=[0.5,0] motion.center",
        "pitching reference.moment_center=[0.25,0] reference.moment_center.x",
        "pitching reference.area=2 reference.area",
        "pitching time.scheme=bdf1 time.scheme"
      })
  void anotherCaseIsStillToldApart(String name, String assignment, String key) {
    assertThat(solver(name, REMESHED, assignment).differences(released(name))).containsExactly(key);
  }

  @Test
  void aFlowOfAnotherSchemeIsNotTakenForConverged() throws IOException {
    FlowSolver earlier = flows.solver(EULER, "gas.gamma=1.3");
    earlier.solve(TO_THE_END);
    // Other equations under the same keys, with a reference so large that anything would pass.
    Checkpoint checkpoint =
        edited(
            earlier.checkpoint(),
            archive -> {
              archive.texts().remove("case.gas.gamma");
              archive.numbers().put("solver.reference", 1e30);
            });
    FlowSolver solver = flows.solver(EULER);
    FlowSolution resumed = solver.resume(checkpoint, TO_THE_END);

    assertThat(resumed.outcome().converged()).isTrue();
    assertThat(resumed.outcome().steps()).isGreaterThan(checkpoint.position().step());
    assertThat(lift(resumed)).isCloseTo(lift(solver.solve(TO_THE_END)), within(1e-7));
  }

  @Test
  void aSearchForALiftSurvivesALaterMesherButNotAnotherRecipe() throws IOException {
    String target = "flow.target_cl=0.6";
    FlowSolver earlier = flows.solver(EULER, target);
    earlier.solve(TO_THE_END);
    FlowSolver solver = flows.solver(EULER, target, REMESHED);
    String recipe = SmallFlows.airfoil(REMESHED).load().checkpointing().meshRecipe();
    Checkpoint checkpoint =
        edited(
            earlier.checkpoint(), archive -> archive.texts().put("case.mesh.built_from", recipe));
    FlowSolution resumed = solver.resume(checkpoint, TO_THE_END);

    assertThat(solver.differences(earlier.checkpoint())).containsExactly("mesh");
    assertThat(resumed.outcome().converged()).isTrue();
    assertThat(lift(resumed)).isCloseTo(0.6, within(1e-6));
  }

  @Test
  void anEditedAirfoilFileIsAnotherRecipe() throws IOException {
    Path file = Files.writeString(folder.resolve("section.dat"), "one");
    Table root = new Table("", "");
    root.open("mesh").put("airfoil", "section.dat", "");
    String before = CheckpointTable.read(root, file).meshRecipe();
    Files.writeString(file, "another");

    assertThat(CheckpointTable.read(root, file).meshRecipe()).isNotEqualTo(before);
  }

  private FlowSolver solver(String name, String... assignments) {
    CaseFile caseFile = CaseFile.read(RELEASED.resolve(name + ".toml"), List.of(assignments));
    return flows.solver(caseFile.resuming(released(name)));
  }

  private static Checkpoint released(String name) {
    return Checkpoint.read(RELEASED.resolve(name + ".bin"));
  }

  private Checkpoint edited(Checkpoint checkpoint, Consumer<NamedArrays> edit) throws IOException {
    Path file = folder.resolve(Checkpoint.FILE);
    checkpoint.write(file);
    NamedArrays archive = NamedArrays.read(file, StoredSolve.MAGIC);
    edit.accept(archive);
    archive.write(file, StoredSolve.MAGIC);
    return Checkpoint.read(file);
  }
}
