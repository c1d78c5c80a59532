package dev.burnish.flow.design;

import java.util.List;
import java.util.Optional;

/** Finds the forces on a design. */
@FunctionalInterface
public interface Flows {
  /**
   * A design as it was solved. If that succeeded, its verdict is {@code ACCEPTED}.
   *
   * @param seeds one for each of the trial's points
   */
  record Solved(Trial trial, List<Seed> seeds) {}

  /**
   * Returns nothing if it was interrupted.
   *
   * @param near a design to start from; none for the first
   */
  Optional<Solved> solve(double[] x, Optional<Solved> near);
}
