package dev.burnish.flow.checkpoint;

import dev.burnish.core.Snapshot;
import dev.burnish.flow.Checkpoint.Position;
import dev.burnish.mesh.Mesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a checkpoint holds.
 *
 * @param solver the solver's memory, without the state, which is the flow
 * @param lift the memory of the search for a target lift; empty without one
 */
public record StoredSolve(
    StoredFlow flow, Position position, Origin origin, Snapshot solver, Snapshot lift) {
  private static final String CASE = "case.";
  private static final String SOLVER = "solver.";
  private static final String LIFT = "lift.";

  /**
   * What was being solved.
   *
   * @param residual the scaled norm of the flow's steady residual; NaN on another mesh
   */
  public record Origin(
      Map<String, String> digest, int cells, int threads, int ranks, double residual) {}

  public static StoredSolve read(Path file) {
    Archive archive = ArchiveReader.read(file);
    return new StoredSolve(
        StoredFlow.from(archive, file),
        new Position(
            whole(archive, "time_step", file),
            whole(archive, "step", file),
            whole(archive, "time_steps_ended", file)),
        new Origin(
            Archive.within(CASE, archive.texts),
            whole(archive, "mesh.cells", file),
            whole(archive, "threads", file),
            archive.numbers.getOrDefault("ranks", 1.0).intValue(),
            Archive.required(archive.numbers, "flow.residual", file)),
        snapshot(SOLVER, archive),
        snapshot(LIFT, archive));
  }

  public void write(Path file) throws IOException {
    Archive archive = new Archive();
    flow.storeIn(archive);
    archive.numbers.put("time_step", (double) position.timeStep());
    archive.numbers.put("step", (double) position.step());
    archive.numbers.put("time_steps_ended", (double) position.timeStepsEnded());
    Archive.add(CASE, origin.digest(), archive.texts);
    archive.numbers.put("mesh.cells", (double) origin.cells());
    archive.numbers.put("threads", (double) origin.threads());
    archive.numbers.put("ranks", (double) origin.ranks());
    archive.numbers.put("flow.residual", origin.residual());
    store(SOLVER, solver, archive);
    store(LIFT, lift, archive);
    ArchiveWriter.replace(file, archive);
  }

  public boolean isOf(Mesh mesh) {
    return flow.isOn(mesh) && origin.cells() == CaseDigest.ofCells(mesh);
  }

  /**
   * Returns this checkpoint with its flow and time levels interpolated onto another outline's
   * vertices.
   */
  public StoredSolve carriedTo(Mesh outline) {
    Map<String, double[]> arrays = new TreeMap<>();
    solver
        .arrays()
        .forEach(
            (name, values) -> {
              if (Resumption.isOfTheMarch(name) && values.length == flow.unknowns().length) {
                StoredFlow level = new StoredFlow(flow.outline(), values, flow.wind());
                arrays.put(name, Interpolation.of(level, outline));
              }
            });
    return new StoredSolve(
        new StoredFlow(outline, Interpolation.of(flow, outline), flow.wind()),
        position,
        new Origin(origin.digest(), origin.cells(), origin.threads(), origin.ranks(), Double.NaN),
        new Snapshot(solver.numbers(), arrays),
        new Snapshot(Map.of(), Map.of()));
  }

  private static int whole(Archive archive, String name, Path file) {
    return Archive.required(archive.numbers, name, file).intValue();
  }

  private static Snapshot snapshot(String prefix, Archive archive) {
    return new Snapshot(
        Archive.within(prefix, archive.numbers), Archive.within(prefix, archive.reals));
  }

  private static void store(String prefix, Snapshot snapshot, Archive archive) {
    Archive.add(prefix, snapshot.numbers(), archive.numbers);
    Archive.add(prefix, snapshot.arrays(), archive.reals);
  }
}
