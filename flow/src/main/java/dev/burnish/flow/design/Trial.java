package dev.burnish.flow.design;

import java.util.List;

/**
 * One design, and what became of it.
 *
 * @param x its variables
 * @param points one for each flight condition, up to any that failed
 */
public record Trial(double[] x, Verdict verdict, List<Point> points, Work work) {
  /** Why the search went on from a design, or did not. */
  public enum Verdict {
    ACCEPTED,
    WORSE,
    TANGLED,
    NOT_CONVERGED,
    NO_GRADIENT
  }

  /**
   * A number, and its derivatives by the variables. Under a target, the lift is held.
   *
   * @param slope empty if nothing needs it
   */
  public record Sloped(double value, double[] slope) {}

  /**
   * The flow at one flight condition.
   *
   * @param pressures cp at the shaped walls' vertices, in ascending order
   */
  public record Point(Sloped alpha, double cl, Sloped cd, Sloped cm, double[] pressures) {}

  /** What the flows and their adjoints took. */
  public record Work(int steps, long flowVectors, long adjointVectors) {
    public static final Work NONE = new Work(0, 0, 0);

    Work plus(Work other) {
      return new Work(
          steps + other.steps,
          flowVectors + other.flowVectors,
          adjointVectors + other.adjointVectors);
    }
  }

  public boolean isSolved() {
    return verdict == Verdict.ACCEPTED || verdict == Verdict.WORSE;
  }

  Trial judged(Verdict other) {
    return new Trial(x, other, points, work);
  }
}
