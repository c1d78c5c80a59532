package dev.burnish.flow.design.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sequential quadratic programming, with damped BFGS and an exact penalty as the judge of a step.
 *
 * <p>The caller asks for a point and tells what became of it. So a point may fail, and telling the
 * same again resumes a search. The libraries' SQP solvers call the function themselves and allow
 * neither; only the quadratic subproblem is a library's.
 */
public final class Sqp {
  /** The gain, as a share of the objective, that is not worth another point. */
  private static final double NEGLIGIBLE_GAIN = 1e-5;

  private static final double NEGLIGIBLE_VIOLATION = 1e-5;

  /** Lengths of steps, as the space measures them. */
  private static final double FIRST_LIMIT = 4;

  private static final double SHORTEST = 1e-3;

  /** The share of the predicted gain that a step must bring. */
  private static final double SUFFICIENT = 1e-4;

  /** A step that brings less was too long for the model, and the next is no longer. */
  private static final double POOR = 0.3;

  /** Steps in a row, after each of which the bounds still seem to rule out the constraints. */
  private static final int MOST_HOPELESS_STEPS = 4;

  /** For one step. After so many, it is tried as it is. */
  private static final int MOST_CUTS = 12;

  /** Why a search has no further point. */
  public enum End {
    CONVERGED,
    /** No step succeeds, however short. */
    STALLED,
    OUT_OF_REACH
  }

  private final Space space;
  private final Curvature curvature;
  private final List<Cut> cuts = new ArrayList<>();
  private Sample base;
  private double[] multipliers;
  private final double[] penalties;
  private double[] step = {};
  private double predictedGain;
  private double limit = FIRST_LIMIT;
  private int hopelessSteps;
  private @Nullable End end;

  public Sqp(Space space, Sample first) {
    this.space = space;
    base = first;
    curvature = new Curvature(space.stiffness());
    multipliers = new double[first.values().length];
    penalties = new double[multipliers.length];
    scaleFirstStep();
    plan();
  }

  public Optional<End> end() {
    return Optional.ofNullable(end);
  }

  /** Returns whether the space has ruled out any point that the search was making for. */
  public boolean wasCutOff() {
    return !cuts.isEmpty();
  }

  /** Returns the point to try. */
  public double[] next() {
    return Sums.plus(base.x(), 1, step);
  }

  /** Takes what was found at the next point, and returns whether the search moves there. */
  public boolean tell(Sample found) {
    curvature.learn(base, found);
    double gain = merit(base) - merit(found);
    boolean accepted = gain > SUFFICIENT * predictedGain;
    double length = space.length(step);
    if (accepted) {
      base = found;
      limit = gain > POOR * predictedGain ? Math.max(limit, 2 * length) : length;
    } else {
      // The least of the parabola through both merits, with the predicted slope.
      limit = length * Math.max(0.2, Math.min(0.5, predictedGain / (2 * (predictedGain - gain))));
    }
    plan();
    return accepted;
  }

  /** Takes the news that nothing could be found at the next point. */
  public void tellFailure() {
    limit = space.length(step) / 3;
    plan();
  }

  /** Sets the Hessian's scale so that the objective alone would ask for a step of length 1. */
  private void scaleFirstStep() {
    double[] values = Arrays.stream(base.values()).map(value -> Math.max(0, value)).toArray();
    Sample feasible = new Sample(base.x(), values, base.slopes());
    // The second pass mends what the bounds cut off the first.
    for (int pass = 0; pass < 2; pass++) {
      direction(feasible)
          .map(found -> space.length(found.step()))
          .filter(length -> length > SHORTEST * SHORTEST)
          .ifPresent(curvature::stiffen);
    }
  }

  private Optional<Direction> direction(Sample at) {
    return Direction.from(at, curvature.hessian(multipliers), space, cuts);
  }

  /** Steers round what the space rules out, so that the other variables can still gain. */
  private Optional<Direction> clearDirection() {
    for (int tries = 0; tries < MOST_CUTS; tries++) {
      Optional<Direction> found = direction(base);
      Optional<Cut> cut =
          found.flatMap(way -> space.cutOff(Sums.plus(base.x(), allowedShare(way), way.step())));
      if (cut.isEmpty()) {
        return found;
      }
      cuts.add(cut.get());
    }
    return direction(base);
  }

  private double allowedShare(Direction direction) {
    double length = space.length(direction.step());
    return length > limit ? limit / length : 1;
  }

  private void plan() {
    Direction direction = clearDirection().orElse(null);
    if (direction == null || limit < SHORTEST) {
      end = End.STALLED;
      return;
    }
    boolean hopeless = direction.unmet() > NEGLIGIBLE_VIOLATION;
    hopelessSteps = hopeless ? hopelessSteps + 1 : 0;
    // Multipliers then tell the price of giving up, and nothing of the problem's curvature.
    multipliers = hopeless ? new double[multipliers.length] : direction.multipliers();
    double gain = -Sums.dot(base.slopes()[0], direction.step());
    double violation = 0;
    for (int i = 1; i < penalties.length; i++) {
      double needed = 1.5 * direction.multipliers()[i];
      penalties[i] = Math.max(needed, (penalties[i] + needed) / 2);
      double after = base.values()[i] + Sums.dot(base.slopes()[i], direction.step());
      gain += penalties[i] * (base.violation(i) - Math.max(0, -after));
      violation = Math.max(violation, base.violation(i));
    }
    double length = space.length(direction.step());
    double share = allowedShare(direction);
    step = Sums.times(share, direction.step());
    predictedGain = share * gain;
    if (violation <= NEGLIGIBLE_VIOLATION) {
      end = gain <= NEGLIGIBLE_GAIN * Math.abs(base.objective()) ? End.CONVERGED : null;
    } else if (hopeless && (hopelessSteps > MOST_HOPELESS_STEPS || length < SHORTEST)) {
      end = End.OUT_OF_REACH;
    }
  }

  private double merit(Sample sample) {
    double merit = sample.objective();
    for (int i = 1; i < penalties.length; i++) {
      merit += penalties[i] * sample.violation(i);
    }
    return merit;
  }
}
