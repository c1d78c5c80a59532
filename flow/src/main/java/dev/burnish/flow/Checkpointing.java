package dev.burnish.flow;

import java.nio.file.Path;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * When a run saves its state, and what it starts from.
 *
 * @param interval the seconds between two checkpoints; 0 for one after every step
 * @param start a checkpoint, a folder of results or an SU2 restart; none for the freestream
 * @param startUnits the units of an SU2 restart; none to take them from its far field
 * @param meshRecipe what a built-in mesh is made from, by which a checkpoint is known to be of it
 *     when the mesher has changed; empty for any other mesh
 */
@API(status = API.Status.STABLE)
public record Checkpointing(
    double interval, Optional<Path> start, Optional<Units> startUnits, String meshRecipe) {
  /** A checkpoint every five minutes, and a start from the freestream. */
  public static final Checkpointing USUAL =
      new Checkpointing(300, Optional.empty(), Optional.empty());

  /** For a mesh that is not built in. */
  public Checkpointing(double interval, Optional<Path> start, Optional<Units> startUnits) {
    this(interval, start, startUnits, "");
  }

  /**
   * Three known quantities, in the units of a file.
   *
   * @param density the freestream's
   * @param soundSpeed the freestream's
   * @param length one mesh unit
   */
  public record Units(double density, double soundSpeed, double length) {}
}
