package dev.burnish.flow.solve;

import dev.burnish.core.Adjustment;
import dev.burnish.core.Snapshot;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.FlowResidual;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Step;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Turns the wind between Newton steps, until the lift is on its target.
 *
 * <p>It waits until the lift is known well enough to tell how far off it is, and then takes a
 * secant step in the angle. The same secant, taken of the whole state, moves the flow along with
 * the angle, so that little of the convergence is lost. A secant across a change that is no larger
 * than the doubt at its ends is noise, and the last good one is kept.
 */
final class LiftSearch implements Adjustment {
  /** Half of what is promised. It grows with a target above 2, as round-off does. */
  private static final double AIM = 5e-7;

  private static final double STEEPEST_ANGLE = 90;
  private static final int MOST_SETBACKS = 2;
  private static final double MOST_CHANGE_OF_SLOPE = 3;

  /**
   * In degrees. The first turn is by linear theory, which falls short; later ones near the stall.
   */
  private static final double LONGEST_FIRST_TURN = 10;

  private static final double LONGEST_TURN = 4;

  /** A difference of lift counts if it is this many times its doubt. */
  private static final double CLEAR = 3;

  /** The doubt in the lift, in its unit, over the share of the residual that is left. */
  private static final double DOUBT_PER_RESIDUAL = 10;

  /** The orders by which the residual must have fallen for the lift to be rough, telling, final. */
  private static final double ROUGH_DROP = 1.5;

  private static final double TELLING_DROP = 2;
  private static final double CONVERGED_DROP = 6;

  /** What is carried from step to step, besides two vectors. What is not yet known is NaN. */
  private enum Kept {
    ALPHA,
    SLOPE,
    LAST_LIFT,
    MISS,
    /** The flow before the last turn: its angle, its lift, and how far off that may be. */
    ANCHOR_ALPHA,
    ANCHOR_LIFT,
    ANCHOR_DOUBT,
    /** The residual that the last turn added, for each degree. */
    UPSET,
    /** Turns in a row that moved the lift the wrong way. */
    SETBACKS,
    NEAREST_LIFT,
    NEAREST_ALPHA
  }

  private final FlowResidual residual;
  private final Layout layout;
  private final ToDoubleFunction<double[]> liftOf;
  private final FreestreamChange change;
  private final DoubleConsumer nextCfl;
  private final double target;

  /** The lift of ten degrees, which is 1 or so unless the reference area is odd. */
  private final double unit;

  private final Map<Kept, Double> kept = new EnumMap<>(Kept.class);
  private final double[] anchor;

  /** The change of the state for each degree, beyond the turning of its velocities. */
  private final double[] response;

  LiftSearch(
      FlowCase flowCase,
      FlowResidual residual,
      ToDoubleFunction<double[]> liftOf,
      DoubleConsumer nextCfl) {
    this.nextCfl = nextCfl;
    this.residual = residual;
    this.liftOf = liftOf;
    layout = residual.layout();
    target = flowCase.targetLift().orElseThrow();
    change =
        new FreestreamChange(
            flowCase.mesh().dimension(), layout.blockSize(), flowCase.freestream().up());
    anchor = layout.newVector();
    response = layout.newVector();
    set(Kept.ALPHA, flowCase.freestream().alpha());
    set(Kept.SLOPE, layout.ranks().share(LiftSlope.of(flowCase)));
    set(Kept.SETBACKS, 0);
    unit = 10 * get(Kept.SLOPE);
  }

  double alpha() {
    return get(Kept.ALPHA);
  }

  void turnTo(double alpha) {
    set(Kept.ALPHA, alpha);
    residual.turnWind(alpha);
  }

  @Override
  public boolean isSettled() {
    return Math.abs(get(Kept.MISS)) <= AIM * Math.max(1, Math.abs(target) / 2);
  }

  boolean hasFailed() {
    return get(Kept.SETBACKS) >= MOST_SETBACKS || Math.abs(get(Kept.ANCHOR_ALPHA)) > STEEPEST_ANGLE;
  }

  /** Says what kept the solve from its end, in the manner of an outcome's limiter. */
  String failure() {
    return String.format(
        Locale.ROOT,
        "the target lift, which seems out of reach: the nearest was about %.4g, at %.1f degrees",
        get(Kept.NEAREST_LIFT),
        get(Kept.NEAREST_ALPHA));
  }

  @Override
  public boolean adjust(Step step, double[] w) {
    double lift = liftOf.applyAsDouble(w);
    double miss = target - lift;
    double share = StrictMath.pow(10, -step.residualDrop());
    double change = Math.abs(lift - get(Kept.LAST_LIFT));
    double doubt = Math.max(change, DOUBT_PER_RESIDUAL * unit * share);
    set(Kept.LAST_LIFT, lift);
    set(Kept.MISS, miss);
    // At round-off every step is rejected, and only a turn can lead on.
    boolean steady = step.accepted() || step.residualDrop() > CONVERGED_DROP;
    if (isSettled() || !steady || step.number() == 0 || step.residualDrop() < ROUGH_DROP) {
      return false;
    }
    // A first guess that is far off shows long before the lift has settled.
    boolean first = Double.isNaN(get(Kept.ANCHOR_ALPHA));
    boolean farOff = first && Math.abs(miss) > Math.abs(lift) + 2 * change + unit / 10;
    boolean clear = farOff || Math.abs(miss) > CLEAR * doubt;
    if (!farOff && step.residualDrop() < TELLING_DROP) {
      return false;
    }
    if (clear) {
      learn(w, lift, doubt);
    }
    double longest = first ? LONGEST_FIRST_TURN : LONGEST_TURN;
    double degrees = Math.max(-longest, Math.min(longest, miss / get(Kept.SLOPE)));
    boolean harmless = get(Kept.UPSET) * Math.abs(degrees) < step.residual();
    if (hasFailed() || !(clear || harmless)) {
      return false;
    }
    turn(w, degrees);
    if (clear) {
      weighUpset(step, w, degrees);
    }
    return true;
  }

  Snapshot save() {
    Map<String, Double> numbers = new TreeMap<>();
    for (Kept name : Kept.values()) {
      numbers.put(name.name(), get(name));
    }
    return new Snapshot(numbers, Map.of("anchor", anchor.clone(), "response", response.clone()));
  }

  void restore(Snapshot saved) {
    for (Kept name : Kept.values()) {
      set(name, saved.numbers().getOrDefault(name.name(), get(name)));
    }
    System.arraycopy(saved.arrays().getOrDefault("anchor", anchor), 0, anchor, 0, anchor.length);
    System.arraycopy(
        saved.arrays().getOrDefault("response", response), 0, response, 0, response.length);
    turnTo(alpha());
  }

  /** Takes the secant from the anchor to this flow, which becomes the anchor. */
  private void learn(double[] w, double lift, double doubt) {
    double degrees = alpha() - get(Kept.ANCHOR_ALPHA);
    double slope = get(Kept.SLOPE);
    double rise = lift - get(Kept.ANCHOR_LIFT);
    double secant = rise / degrees;
    // A lift that is steeper than was thought would otherwise be overshot to and fro for ever.
    boolean overshot = (target - lift) * (target - get(Kept.ANCHOR_LIFT)) < 0;
    boolean clear =
        Math.max(Math.abs(slope * degrees), overshot ? Math.abs(rise) : 0)
            > CLEAR * (doubt + get(Kept.ANCHOR_DOUBT));
    if (clear || Math.abs(degrees) > LONGEST_TURN / 2) {
      set(Kept.SETBACKS, secant > 0 ? 0 : get(Kept.SETBACKS) + 1);
    }
    if (clear) {
      double bounded =
          Math.max(slope / MOST_CHANGE_OF_SLOPE, Math.min(slope * MOST_CHANGE_OF_SLOPE, secant));
      set(Kept.SLOPE, bounded);
      change.turn(anchor, degrees);
      for (int i = 0; i < w.length; i++) {
        response[i] = (w[i] - anchor[i]) / degrees;
      }
    }
    if (!(Math.abs(target - get(Kept.NEAREST_LIFT)) < Math.abs(target - lift))) {
      set(Kept.NEAREST_LIFT, lift);
      set(Kept.NEAREST_ALPHA, alpha());
    }
    System.arraycopy(w, 0, anchor, 0, w.length);
    set(Kept.ANCHOR_ALPHA, alpha());
    set(Kept.ANCHOR_LIFT, lift);
    set(Kept.ANCHOR_DOUBT, doubt);
  }

  private void turn(double[] w, double degrees) {
    double[] update = layout.newVector();
    layout.addScaled(update, degrees, response, update);
    residual.limit(w, update, Residual.Update.SMOOTHER_STAGE);
    layout.addScaled(w, 1, update, w);
    change.turn(w, degrees);
    turnTo(alpha() + degrees);
    set(Kept.LAST_LIFT, liftOf.applyAsDouble(w));
    set(Kept.MISS, target - get(Kept.LAST_LIFT));
  }

  /** A long turn is a new impulsive start, which a high CFL number would cross in short steps. */
  private void weighUpset(Step before, double[] w, double degrees) {
    double upset = WarmStart.residualNorm(residual, w);
    set(Kept.UPSET, upset / Math.abs(degrees));
    double drop = before.residualDrop() - StrictMath.log10(upset / before.residual());
    double cfl = StrictMath.pow(10, 1 + 1.5 * drop);
    if (drop < ROUGH_DROP && cfl > 0 && cfl < before.cfl()) {
      nextCfl.accept(cfl);
    }
  }

  private double get(Kept name) {
    return kept.getOrDefault(name, Double.NaN);
  }

  private void set(Kept name, double value) {
    kept.put(name, value);
  }
}
