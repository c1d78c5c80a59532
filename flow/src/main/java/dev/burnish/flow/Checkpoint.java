package dev.burnish.flow;

import dev.burnish.core.Snapshot;
import dev.burnish.mesh.Mesh;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;

/**
 * All that a solve needs to {@linkplain FlowSolver#resume go on} from one of its steps: the flow,
 * the earlier time levels, the grid's position and what the solver's components remember. Its
 * vectors follow the mesh's numbering, so any number of threads or ranks can take it up. Immutable,
 * so any thread may write it while the solve goes on.
 */
@API(status = API.Status.STABLE)
public final class Checkpoint {
  /** The name of the checkpoint in a folder of results. */
  public static final String FILE = "checkpoint.bin";

  private static final String CASE = "case.";
  private static final String SOLVER = "solver.";
  private static final String LIFT = "lift.";

  /** The solver's memory, without the state, which is the flow. */
  final Snapshot solver;

  /** The memory of the search for a target lift; empty without one. */
  final Snapshot lift;

  final Origin origin;

  private final FlowState flow;
  private final Position position;

  /**
   * How far a solve has come.
   *
   * @param timeStep the time step under way, from 1; 0 in a steady solve
   * @param step the steps taken in it
   * @param timeStepsEnded the time steps whose end the listener has seen
   */
  public record Position(int timeStep, int step, int timeStepsEnded) {}

  /**
   * What was being solved.
   *
   * @param residual the scaled norm of the flow's steady residual; NaN on another mesh
   */
  record Origin(Map<String, String> digest, int cells, int threads, int ranks, double residual) {}

  Checkpoint(FlowState flow, Position position, Origin origin, Snapshot solver, Snapshot lift) {
    this.flow = flow;
    this.position = position;
    this.origin = origin;
    this.solver = solver;
    this.lift = lift;
  }

  /**
   * Reads a checkpoint of this release or an earlier one.
   *
   * @throws BadInputException if the file is missing, damaged or no checkpoint
   */
  public static Checkpoint read(Path file) {
    Archive archive = ArchiveReader.read(file);
    return new Checkpoint(
        FlowState.from(archive, file),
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

  /**
   * Writes the checkpoint beside a file, and then renames it to that. If the writing fails, or the
   * process is killed, an earlier file of that name stays as it was.
   */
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

  /** Returns the flow alone, as a start for another case. */
  public FlowState flow() {
    return flow;
  }

  /** Returns how far the solve had come. */
  public Position position() {
    return position;
  }

  /** Returns the threads of the solve. Another number takes another path to the same answer. */
  public int threads() {
    return origin.threads();
  }

  /** Returns the ranks of the solve, of which the same holds. */
  public int ranks() {
    return origin.ranks();
  }

  /** Returns whether the solve had this mesh: the same vertices, in the same cells. */
  public boolean isOf(Mesh mesh) {
    return flow.isOn(mesh) && origin.cells() == CaseDigest.ofCells(mesh);
  }

  /**
   * Returns this checkpoint with its flow and time levels interpolated onto another outline's
   * vertices.
   */
  Checkpoint carriedTo(Mesh outline) {
    Map<String, double[]> arrays = new TreeMap<>();
    solver
        .arrays()
        .forEach(
            (name, values) -> {
              if (Resumption.isOfTheMarch(name) && values.length == flow.unknowns.length) {
                FlowState level = new FlowState(flow.outline, values, flow.wind);
                arrays.put(name, Interpolation.of(level, outline));
              }
            });
    return new Checkpoint(
        new FlowState(outline, Interpolation.of(flow, outline), flow.wind),
        position,
        new Origin(origin.digest(), origin.cells(), threads(), ranks(), Double.NaN),
        new Snapshot(solver.numbers(), arrays),
        new Snapshot(Map.of(), Map.of()));
  }

  /** Returns what the other ranks need to know of this checkpoint. */
  List<?> sketch() {
    return List.of(flow.sketch(), position, origin.residual());
  }

  /** Returns a checkpoint of no vertices. */
  static Checkpoint hollow(List<?> sketch) {
    Snapshot nothing = new Snapshot(Map.of(), Map.of());
    return new Checkpoint(
        FlowState.hollow((double[]) sketch.get(0)),
        (Position) sketch.get(1),
        new Origin(Map.of(), 0, 0, 0, (Double) sketch.get(2)),
        nothing,
        nothing);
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
