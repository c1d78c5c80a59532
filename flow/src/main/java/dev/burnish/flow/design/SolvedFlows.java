package dev.burnish.flow.design;

import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowGradient;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.flow.design.Trial.Point;
import dev.burnish.flow.design.Trial.Sloped;
import dev.burnish.flow.design.Trial.Verdict;
import dev.burnish.flow.design.Trial.Work;
import dev.burnish.flow.design.search.Sums;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Processor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Moves the mesh to a design, and solves its flows and their adjoints from a nearby design's. */
public final class SolvedFlows implements Flows {
  /** A search needs forces to about five digits, and gradients to three. */
  private static final double FLOW_TOLERANCE = 1e-6;

  private static final double ADJOINT_TOLERANCE = 1e-4;

  /** So near its target lift, after so many orders, a flow's slopes tell the rest of the way. */
  private static final double NEAR_LIFT = 2e-3;

  private static final double TELLING_DROP = 3.5;

  /**
   * A flow that takes so many more steps than a nearby one did is better left for a shorter step.
   */
  private static final int MOST_STEPS_MORE = 25;

  /** The same for one that has more drag than it too, and so would hardly be kept. */
  private static final int MOST_STEPS_MORE_IF_WORSE = 8;

  /** Sees the solves go on. */
  @FunctionalInterface
  public interface Watcher {
    /**
     * Returns whether to go on.
     *
     * @param condition the flight condition's number, from 0
     * @param solve what is being solved, in words
     * @param orders by which its residual has fallen
     */
    boolean onProgress(int condition, String solve, double orders);
  }

  private final Problem problem;
  private final Stack stack;
  private final Processor processor;
  private final Watcher watcher;

  /** It is read at once, as it may be an earlier result that is about to be moved. */
  private final List<FlowState> firstStart;

  private boolean interrupted;

  public SolvedFlows(Problem problem, Stack stack, Processor processor, Watcher watcher) {
    this.problem = problem;
    this.processor = processor;
    this.watcher = watcher;
    double asked =
        ((Number) Objects.requireNonNull(stack.settings().get("tolerance"))).doubleValue();
    this.stack = stack.with("tolerance", Math.max(asked, FLOW_TOLERANCE));
    firstStart = FlowState.startOf(problem.cases().get(0)).stream().toList();
  }

  /** Returns the flow that a design's solve starts from, at the angle that the slopes predict. */
  public List<FlowState> startOf(FlowCase moved, int condition, double[] x, Optional<Solved> near) {
    if (near.isEmpty()) {
      return firstStart;
    }
    Trial trial = near.get().trial();
    Sloped alpha = trial.points().get(condition).alpha();
    double predicted = alpha.value() + Sums.dot(alpha.slope(), Sums.plus(x, -1, trial.x()));
    return List.of(near.get().seeds().get(condition).on(moved, predicted));
  }

  @Override
  public Optional<Solved> solve(double[] x, Optional<Solved> near) {
    Attempt attempt = new Attempt(x, near);
    Mesh mesh = problem.shapes().meshOf(x);
    Verdict verdict = problem.shapes().tangles(mesh) ? Verdict.TANGLED : Verdict.ACCEPTED;
    for (int i = 0; i < problem.cases().size() && verdict == Verdict.ACCEPTED; i++) {
      try {
        verdict = attempt.add(i, problem.cases().get(i).withMesh(mesh));
      } catch (BadInputException e) {
        // The case was sound for the first shape, so it is this shape that cannot be solved.
        if (near.isEmpty()) {
          throw e;
        }
        verdict = Verdict.NOT_CONVERGED;
      }
    }
    Trial trial = new Trial(x, verdict, List.copyOf(attempt.points), attempt.work);
    return interrupted ? Optional.empty() : Optional.of(new Solved(trial, attempt.seeds));
  }

  /** The solves of one design. Only one discretisation is in memory at a time. */
  private final class Attempt {
    private final double[] x;
    private final Optional<Solved> near;
    private final List<Point> points = new ArrayList<>();
    private final List<Seed> seeds = new ArrayList<>();
    private Work work = Work.NONE;
    private boolean isNearLift;
    private boolean isTooLong;

    Attempt(double[] x, Optional<Solved> near) {
      this.x = x;
      this.near = near;
    }

    Verdict add(int condition, FlowCase moved) {
      FlowSolver solver = new FlowSolver(moved, stack, processor);
      OptionalDouble target = moved.targetLift();
      FlowSolution flow = solve(solver, startOf(moved, condition, x, near), condition, target);
      if (!interrupted && !flow.outcome().converged() && isNearLift) {
        FlowState rough = solver.checkpoint().flow();
        solver = solver.atAlpha(flow.freestream().alpha());
        flow = solve(solver, List.of(rough), condition, OptionalDouble.empty());
      }
      if (!flow.outcome().converged()) {
        return Verdict.NOT_CONVERGED;
      }
      FlowState state = solver.checkpoint().flow();
      Map<Quantity, FlowGradient> gradients = new EnumMap<>(Quantity.class);
      Map<Quantity, double[]> adjoints = new EnumMap<>(Quantity.class);
      Map<Quantity, double[]> earlier =
          near.map(solved -> solved.seeds().get(condition).adjoints()).orElse(Map.of());
      for (FlowGradient gradient :
          solver.gradients(
              needed(condition),
              ADJOINT_TOLERANCE,
              earlier,
              (of, soFar) ->
                  goesOn(condition, "adjoint of " + of.key(), -Math.log10(soFar.reduction())))) {
        work = work.plus(new Work(0, 0, gradient.krylovVectors()));
        if (!gradient.converged()) {
          return Verdict.NO_GRADIENT;
        }
        gradients.put(gradient.quantity(), gradient);
        adjoints.put(gradient.quantity(), gradient.adjoint());
      }
      Point point = pointOf(flow, gradients, target);
      if (!Arrays.stream(point.cd().slope()).allMatch(Double::isFinite)) {
        return Verdict.NO_GRADIENT;
      }
      points.add(point);
      seeds.add(new Seed(state.unknowns(), state.turbulence(), adjoints));
      return Verdict.ACCEPTED;
    }

    /** Stops early once the lift is near a target. */
    private FlowSolution solve(
        FlowSolver solver, List<FlowState> start, int condition, OptionalDouble target) {
      FlowSolution flow =
          solver.solveFrom(
              start,
              (step, density, forces) -> {
                double miss = target.orElse(Double.NaN) - forces.total().lift();
                isNearLift = step.residualDrop() > TELLING_DROP && Math.abs(miss) < NEAR_LIFT;
                isTooLong = step.number() >= mostSteps(condition, forces.total().drag());
                return goesOn(condition, "flow step " + step.number(), step.residualDrop())
                    && !isTooLong
                    && !isNearLift;
              });
      Outcome outcome = flow.outcome();
      work = work.plus(new Work(outcome.steps(), outcome.krylovVectors(), 0));
      interrupted |= outcome.reason() == Outcome.Reason.INTERRUPTED && !isTooLong && !isNearLift;
      return flow;
    }

    private boolean goesOn(int condition, String solve, double orders) {
      interrupted |= !watcher.onProgress(condition, solve, orders);
      return !interrupted;
    }

    private int mostSteps(int condition, double drag) {
      if (near.isEmpty()) {
        return Integer.MAX_VALUE;
      }
      Trial before = near.get().trial();
      boolean worse = drag > before.points().get(condition).cd().value();
      return before.work().steps() / problem.cases().size()
          + (worse ? MOST_STEPS_MORE_IF_WORSE : MOST_STEPS_MORE);
    }
  }

  private List<Quantity> needed(int condition) {
    List<Quantity> needed = new ArrayList<>(List.of(Quantity.CD));
    if (problem.cases().get(condition).targetLift().isPresent()) {
      needed.add(Quantity.CL);
    }
    if (problem.design().conditions().get(condition).minCm().isPresent()) {
      needed.add(Quantity.CM);
    }
    return needed;
  }

  private Point pointOf(
      FlowSolution flow, Map<Quantity, FlowGradient> gradients, OptionalDouble target) {
    FlowGradient lift = gradients.get(Quantity.CL);
    double[] turn =
        lift == null
            ? new double[problem.shapes().count()]
            : Sums.times(-1 / lift.alpha(), slopeOf(lift));
    Map<Quantity, double[]> slopes = new EnumMap<>(Quantity.class);
    gradients.forEach(
        (quantity, gradient) -> {
          if (quantity != Quantity.CL) {
            slopes.put(quantity, Sums.plus(slopeOf(gradient), gradient.alpha(), turn));
          }
        });
    double[] cp = new double[flow.mesh().vertices()];
    flow.surface().forEach(point -> cp[point.vertex()] = point.cp());
    Coefficients.Part forces = flow.coefficients().total();
    double cl = target.orElse(forces.lift());
    double degrees = lift == null ? 0 : (cl - forces.lift()) / lift.alpha();
    Function<Quantity, Sloped> atTarget =
        of ->
            new Sloped(
                of.in(forces)
                    + (gradients.containsKey(of) ? degrees * gradients.get(of).alpha() : 0),
                slopes.getOrDefault(of, new double[0]));
    return new Point(
        new Sloped(flow.freestream().alpha() + degrees, turn),
        cl,
        atTarget.apply(Quantity.CD),
        atTarget.apply(Quantity.CM),
        problem.shapes().walls().vertices().stream().mapToDouble(vertex -> cp[vertex]).toArray());
  }

  private double[] slopeOf(FlowGradient gradient) {
    return problem.shapes().slopeThroughMesh(gradient.byVertex());
  }
}
