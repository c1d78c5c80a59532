package dev.burnish.flow.accuracy;

import dev.burnish.mesh.refine.Refined;
import dev.burnish.mesh.refine.Refiner;
import dev.burnish.mesh.refine.SheetErrors;
import java.util.Map;
import java.util.Optional;

/** Decides how far one round of refinement goes. */
public final class Adaptation {
  /** The share of its target that a bar is aimed at, so that a near miss needs no more rounds. */
  private static final double AIM = 0.8;

  /** A coarse mesh tells only roughly where a much finer one needs its vertices. */
  private static final double MOST_GROWTH = 2.5;

  /** The first round gains more than it foresees, so it plans for this power of what is needed. */
  private static final double FIRST_STRIDE = 0.45;

  /** In so many rounds, moving vertices may do. From then on, there must be more each time. */
  private static final int FREE_ROUNDS = 2;

  private static final double LEAST_GROWTH = 1.15;
  private static final double LEAST_WORTH_A_SOLVE = 1.02;
  private static final int TRIES = 6;

  private Adaptation() {}

  /**
   * Returns the next mesh; none if the budget has no room for one.
   *
   * @param excess the ratio of the bar to its target
   */
  public static Optional<Refined> of(
      Refiner refiner,
      Map<SheetErrors, Double> weights,
      double excess,
      int round,
      int vertices,
      long mostVertices) {
    double allowed = Math.min((double) mostVertices, (MOST_GROWTH + 0.5) * vertices) / vertices;
    if (allowed < (round == 0 ? 1 : LEAST_GROWTH)) {
      return Optional.empty();
    }
    double most = Math.min(MOST_GROWTH, allowed);
    double share = Math.min(AIM, StrictMath.pow(AIM / excess, round == 0 ? FIRST_STRIDE : 1));
    for (int tries = 0; tries < TRIES; tries++) {
      Refined refined =
          refiner.adapted(weights, share, round < FREE_ROUNDS ? 0 : LEAST_GROWTH, most);
      double growth = refined.mesh().vertices() / (double) vertices;
      if (growth <= allowed) {
        return Optional.of(refined)
            .filter(unused -> round < FREE_ROUNDS || growth > LEAST_WORTH_A_SOLVE);
      }
      // Neighbours that had to be cut as well have added to the plan.
      most = 1 + 0.9 * (Math.min(most, growth) - 1) * (allowed - 1) / (growth - 1) - 0.005;
    }
    return Optional.empty();
  }
}
