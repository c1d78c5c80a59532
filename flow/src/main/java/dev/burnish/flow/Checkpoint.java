package dev.burnish.flow;

import dev.burnish.flow.checkpoint.StoredSolve;
import dev.burnish.mesh.Mesh;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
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

  final StoredSolve stored;

  /**
   * How far a solve has come.
   *
   * @param timeStep the time step under way, from 1; 0 in a steady solve
   * @param step the steps taken in it
   * @param timeStepsEnded the time steps whose end the listener has seen
   */
  public record Position(int timeStep, int step, int timeStepsEnded) {}

  Checkpoint(StoredSolve stored) {
    this.stored = stored;
  }

  /**
   * Reads a checkpoint of this release or an earlier one.
   *
   * @throws BadInputException if the file is missing, damaged or no checkpoint
   */
  public static Checkpoint read(Path file) {
    return new Checkpoint(StoredSolve.read(file));
  }

  /**
   * Writes the checkpoint beside a file, and then renames it to that. If the writing fails, or the
   * process is killed, an earlier file of that name stays as it was.
   */
  public void write(Path file) throws IOException {
    stored.write(file);
  }

  /** Returns the flow alone, as a start for another case. */
  public FlowState flow() {
    return new FlowState(stored.flow());
  }

  /** Returns how far the solve had come. */
  public Position position() {
    return stored.position();
  }

  /** Returns the threads of the solve. Another number takes another path to the same answer. */
  public int threads() {
    return stored.origin().threads();
  }

  /** Returns the ranks of the solve, of which the same holds. */
  public int ranks() {
    return stored.origin().ranks();
  }

  /** Returns whether the solve had this mesh: the same vertices, in the same cells. */
  public boolean isOf(Mesh mesh) {
    return stored.isOf(mesh);
  }
}
