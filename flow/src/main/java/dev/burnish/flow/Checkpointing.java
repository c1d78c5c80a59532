package dev.burnish.flow;

import java.nio.file.Path;
import java.util.Optional;

/**
 * When a run saves its state, and what it starts from.
 *
 * @param interval the seconds between two checkpoints; 0 for one after every step
 * @param start a checkpoint, a folder of results or an SU2 restart; none for the freestream
 * @param startUnits the units of an SU2 restart; none to take them from its far field
 */
public record Checkpointing(double interval, Optional<Path> start, Optional<Units> startUnits) {
  /** A checkpoint every five minutes, and a start from the freestream. */
  public static final Checkpointing USUAL =
      new Checkpointing(300, Optional.empty(), Optional.empty());

  /**
   * Three known quantities, in the units of a file.
   *
   * @param density the freestream's
   * @param soundSpeed the freestream's
   * @param length one mesh unit
   */
  public record Units(double density, double soundSpeed, double length) {}
}
