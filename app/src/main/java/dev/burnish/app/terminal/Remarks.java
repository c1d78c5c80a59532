package dev.burnish.app.terminal;

import dev.burnish.core.Outcome;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.Hotspot;
import dev.burnish.flow.walls.Separation;
import dev.burnish.rans.Equations;
import dev.burnish.rans.SurfacePoint;
import java.util.ArrayList;
import java.util.List;

/**
 * What a reader must know of a solution beside its numbers, in sentences.
 *
 * @param diagnosis where and why it did not converge; empty if it did
 * @param cautions reasons to doubt it, the solver's own warnings first
 * @param yPlus the greatest on the walls; zero if none is a no-slip wall
 */
public record Remarks(List<String> diagnosis, List<String> cautions, double yPlus) {
  /** The edge of the viscous sublayer. */
  public static final int SUBLAYER_Y_PLUS = 5;

  /** The log layer seldom reaches further. */
  private static final int LOG_LAYER_Y_PLUS = 500;

  /** Leading edges and corners have a few high values on any mesh. */
  private static final double TOLERATED_SHARE = 0.05;

  /**
   * An airfoil is then separated over half of its upper side. A cylinder passes this share soon
   * after its wake begins to shed vortices.
   */
  private static final double MASSIVE_SEPARATION = 0.25;

  public static Remarks of(FlowCase flowCase, FlowSolution solution) {
    int noSlip = 0;
    int coarse = 0;
    for (SurfacePoint point : solution.surface()) {
      noSlip += point.yPlus() > 0 ? 1 : 0;
      coarse += point.yPlus() > coarsestYPlus(flowCase) ? 1 : 0;
    }
    List<String> cautions = new ArrayList<>(solution.outcome().warnings());
    if (flowCase.equations() == Equations.RANS && coarse > TOLERATED_SHARE * noSlip) {
      cautions.add(
          ("y+ is above " + coarsestYPlus(flowCase) + " at " + Math.round(100.0 * coarse / noSlip))
              + ("% of the wall's vertices. " + adviceOnYPlus(flowCase)));
    }
    double separated = flowCase.timing().isEmpty() ? Separation.share(flowCase, solution) : 0;
    if (separated > MASSIVE_SEPARATION) {
      cautions.add(
          ("the flow is separated from " + Math.round(100 * separated) + "% of the walls.")
              + " Such a flow is seldom steady, so the forces are doubtful even when converged;"
              + " a run with a [time] table tells more.");
    }
    cautions.addAll(OpeningFacts.cautions(flowCase, solution));
    Outcome outcome = solution.outcome();
    return new Remarks(
        outcome.succeeded() ? List.of() : diagnose(outcome, solution.worst()),
        cautions,
        greatestYPlus(solution));
  }

  public static boolean hasWallLaw(FlowCase flowCase) {
    return flowCase.equations() == Equations.RANS && flowCase.freestream().turbulence().wallLaw();
  }

  /** Returns the y+ up to which a case's friction can be trusted. */
  public static int coarsestYPlus(FlowCase flowCase) {
    return hasWallLaw(flowCase) ? LOG_LAYER_Y_PLUS : SUBLAYER_Y_PLUS;
  }

  public static String adviceOnYPlus(FlowCase flowCase) {
    return hasWallLaw(flowCase)
        ? "That is high even for the wall law, so the friction is doubtful; refine the mesh at the"
            + " wall to y+ of 100 or less."
        : "With no wall law the friction is inaccurate; refine the mesh at the wall to y+ of about 1.";
  }

  public static double greatestYPlus(FlowSolution solution) {
    return solution.surface().stream().mapToDouble(SurfacePoint::yPlus).max().orElse(0);
  }

  public static List<String> diagnose(Outcome outcome, Hotspot worst) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        ("The largest residual is in the " + worst.equation() + " equation at ")
            + (Console.point(worst.position()) + ", vertex " + worst.vertex() + ", ")
            + (worst.distance() == 0 ? "on" : Digits.general(worst.distance(), 3) + " from")
            + (" the boundary \"" + worst.nearestBoundary() + "\"."));
    if (outcome.reason() != Outcome.Reason.INTERRUPTED) {
      sentences.add("The last steps were limited by " + outcome.limiter() + ".");
      sentences.add(advice(outcome));
    }
    return sentences;
  }

  private static String advice(Outcome outcome) {
    if (outcome.limiter().startsWith("the target lift")) {
      return "Ask for less lift, or start from a smaller angle.";
    }
    return outcome.reason() == Outcome.Reason.STEP_LIMIT
        ? "The best state is kept. If the residual was still falling, raise solver.max_steps."
        : "The best state is kept. Look at the mesh there; or the flow may not be steady.";
  }
}
