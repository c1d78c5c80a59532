package dev.burnish.flow.checkpoint;

import dev.burnish.core.Snapshot;
import dev.burnish.flow.Checkpoint.Position;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.files.NamedArrays;
import dev.burnish.spi.BadInputException;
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
  static final String MAGIC = "BURNISH\032";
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
    if (!NamedArrays.begins(file, MAGIC)) {
      throw new BadInputException(
          file + ": this is no Burnish checkpoint, or its start is damaged");
    }
    try {
      return from(NamedArrays.read(file, MAGIC));
    } catch (NamedArrays.Damage e) {
      throw new BadInputException(file + ": the checkpoint is damaged: " + e.getMessage(), e);
    }
  }

  private static StoredSolve from(NamedArrays archive) {
    return new StoredSolve(
        StoredFlow.from(archive),
        new Position(
            (int) archive.number("time_step"),
            (int) archive.number("step"),
            (int) archive.number("time_steps_ended")),
        new Origin(
            within(CASE, archive.texts()),
            (int) archive.number("mesh.cells"),
            (int) archive.number("threads"),
            archive.numbers().getOrDefault("ranks", 1.0).intValue(),
            archive.number("flow.residual")),
        snapshot(SOLVER, archive),
        snapshot(LIFT, archive));
  }

  public void write(Path file) throws IOException {
    NamedArrays archive = new NamedArrays();
    flow.storeIn(archive);
    archive.numbers().put("time_step", (double) position.timeStep());
    archive.numbers().put("step", (double) position.step());
    archive.numbers().put("time_steps_ended", (double) position.timeStepsEnded());
    add(CASE, origin.digest(), archive.texts());
    archive.numbers().put("mesh.cells", (double) origin.cells());
    archive.numbers().put("threads", (double) origin.threads());
    archive.numbers().put("ranks", (double) origin.ranks());
    archive.numbers().put("flow.residual", origin.residual());
    store(SOLVER, solver, archive);
    store(LIFT, lift, archive);
    archive.write(file, MAGIC);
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
                StoredFlow level =
                    new StoredFlow(flow.outline(), values, flow.turbulence(), flow.wind());
                arrays.put(name, Interpolation.of(level, outline));
              }
            });
    return new StoredSolve(
        new StoredFlow(outline, Interpolation.of(flow, outline), flow.turbulence(), flow.wind()),
        position,
        new Origin(origin.digest(), origin.cells(), origin.threads(), origin.ranks(), Double.NaN),
        new Snapshot(solver.numbers(), arrays),
        new Snapshot(Map.of(), Map.of()));
  }

  /** Returns the entries whose names begin with a prefix, without it. */
  private static <V> Map<String, V> within(String prefix, Map<String, V> entries) {
    Map<String, V> found = new TreeMap<>();
    entries.keySet().stream()
        .filter(name -> name.startsWith(prefix))
        .forEach(name -> found.put(name.substring(prefix.length()), entries.get(name)));
    return found;
  }

  private static <V> void add(String prefix, Map<String, V> added, Map<String, V> entries) {
    added.forEach((name, value) -> entries.put(prefix + name, value));
  }

  private static Snapshot snapshot(String prefix, NamedArrays archive) {
    return new Snapshot(within(prefix, archive.numbers()), within(prefix, archive.reals()));
  }

  private static void store(String prefix, Snapshot snapshot, NamedArrays archive) {
    add(prefix, snapshot.numbers(), archive.numbers());
    add(prefix, snapshot.arrays(), archive.reals());
  }
}
