package dev.burnish.core;

import dev.burnish.spi.Layout;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * How a solve ended. Failing to converge is a result, not an exception. Immutable.
 *
 * @param reason why it stopped
 * @param steps the nonlinear steps, rejected ones included
 * @param krylovVectors the linear iterations of all steps
 * @param residualDrop the orders of ten by which the returned state lowers the scaled residual;
 *     over several time steps, the least
 * @param worst the largest scaled residual of the returned state
 * @param limiter what most often held back the last steps, in words
 * @param seconds the time of each component under its dotted key, without the components inside it
 * @param warnings faults of plugins or of the residual's pattern that the solve got over, as
 *     sentences for the user
 * @param residualNorm the Euclidean norm of the scaled residual of the returned state
 * @param smootherRuns how often the smoother has run in this {@link Solve}, and before its snapshot
 */
@API(status = API.Status.STABLE)
public record Outcome(
    Reason reason,
    int steps,
    int krylovVectors,
    double residualDrop,
    Layout.Extremum worst,
    String limiter,
    Map<String, Double> seconds,
    List<String> warnings,
    double residualNorm,
    SmootherRuns smootherRuns) {

  /** Copies the collections. */
  public Outcome {
    seconds = Collections.unmodifiableMap(new LinkedHashMap<>(seconds));
    warnings = List.copyOf(warnings);
  }

  /**
   * Makes an outcome with no account of the smoother, and whose norm is not known, and so is NaN.
   */
  public Outcome(
      Reason reason,
      int steps,
      int krylovVectors,
      double residualDrop,
      Layout.Extremum worst,
      String limiter,
      Map<String, Double> seconds,
      List<String> warnings) {
    this(
        reason,
        steps,
        krylovVectors,
        residualDrop,
        worst,
        limiter,
        seconds,
        warnings,
        Double.NaN,
        new SmootherRuns(0, 0, 0));
  }

  /**
   * What became of the calls of a smoother.
   *
   * @param runs the calls
   * @param kept those whose update was taken, whole or in part
   * @param shortened those of the kept updates that raised the residual until they were shortened
   */
  public record SmootherRuns(int runs, int kept, int shortened) {}

  /** Why a solve stopped. */
  public enum Reason {
    /** The residual fell to the tolerance in every equation, or below the absolute tolerance. */
    CONVERGED,
    /** The residual is as small as round-off lets it be, and that hides no unsolved equation. */
    ROUND_OFF,
    /** Each time step had its fixed number of cycles, which left some above the tolerance. */
    COMPLETED,
    /**
     * The residual stopped falling. There may be no stable steady solution; see the worst entry.
     */
    STALLED,
    /** The steps ran out; raise {@code max_steps} if the residual was still falling. */
    STEP_LIMIT,
    /** A listener asked to stop, or the solve was cancelled or its thread interrupted. */
    INTERRUPTED
  }

  /** Returns the smoother's share of the {@link #seconds}, with all the work that it asked for. */
  public double smootherShare() {
    double all = 0;
    double smoothing = 0;
    for (Map.Entry<String, Double> account : seconds.entrySet()) {
      all += account.getValue();
      smoothing += account.getKey().startsWith("smoother") ? account.getValue() : 0;
    }
    return all > 0 ? smoothing / all : 0;
  }

  /** Returns whether the state is a solution. */
  public boolean converged() {
    return reason == Reason.CONVERGED || reason == Reason.ROUND_OFF;
  }

  /** Returns whether the solve did what was asked: it converged, or made its fixed cycles. */
  public boolean succeeded() {
    return converged() || reason == Reason.COMPLETED;
  }
}
