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
  private static final int COARSE_Y_PLUS = 5;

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
      coarse += point.yPlus() > COARSE_Y_PLUS ? 1 : 0;
    }
    List<String> cautions = new ArrayList<>(solution.outcome().warnings());
    if (flowCase.equations() == Equations.RANS && coarse > TOLERATED_SHARE * noSlip) {
      cautions.add(
          ("y+ is above " + COARSE_Y_PLUS + " at " + Math.round(100.0 * coarse / noSlip))
              + "% of the wall's vertices. There are no wall functions, so the friction is"
              + " inaccurate; refine the mesh at the wall to y+ of about 1.");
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
