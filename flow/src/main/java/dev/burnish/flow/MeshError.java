package dev.burnish.flow;

import dev.burnish.core.Stack;
import dev.burnish.flow.accuracy.Adaptation;
import dev.burnish.flow.accuracy.Bars;
import dev.burnish.flow.accuracy.Estimation;
import dev.burnish.flow.accuracy.Finer;
import dev.burnish.flow.accuracy.Outlines;
import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.mesh.refine.ErrorSources;
import dev.burnish.mesh.refine.Refiner;
import dev.burnish.mesh.refine.SheetErrors;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.Processor;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * How far a steady flow's coefficients may lie from those on an infinitely fine mesh of the same
 * shape and far field. That says nothing of the turbulence model's error.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class MeshError {
  /** An adjoint only weighs a small residual here, and places the error. */
  private static final double TOLERANCE = 1e-5;

  private final FlowCase flowCase;
  private final StoredFlow flow;
  private final Accuracy accuracy;
  private final Refiner refiner;
  private final Map<Quantity, Bar> bars = new EnumMap<>(Quantity.class);
  private final Map<Quantity, SheetErrors> errors = new LinkedHashMap<>();
  private OptionalDouble alpha = OptionalDouble.empty();
  private boolean adjointsConverged;

  /**
   * A coefficient on this mesh.
   *
   * @param error the half-width of the bar round its value
   * @param extrapolated the likeliest value on an infinitely fine mesh
   */
  public record Bar(double value, double error, double extrapolated) {}

  /** A case on a refined mesh, and the flow that it should start from. */
  public record Next(FlowCase flowCase, FlowState start) {}

  private MeshError(FlowCase flowCase, StoredFlow flow, Accuracy accuracy) {
    this.flowCase = flowCase;
    this.flow = flow;
    this.accuracy = accuracy;
    refiner = new Refiner(flowCase.mesh(), Outlines.of(flowCase, accuracy.shape.get()));
  }

  /**
   * Finds the error of the last solve of a solver that was made with this case, stack and
   * processor. On several ranks, the solver is of no use afterwards.
   *
   * @param listener sees the progress in words, and returns whether to go on
   * @return none if the listener has stopped it
   * @throws dev.burnish.spi.BadInputException if the flow is not steady, or has not converged
   */
  public static Optional<MeshError> of(
      FlowCase flowCase,
      FlowSolver solver,
      Stack stack,
      Processor processor,
      Accuracy accuracy,
      Predicate<String> listener) {
    List<Quantity> quantities =
        flowCase.motion().rotates()
            ? List.of(Quantity.CD, Quantity.CL, Quantity.CT, Quantity.CQ)
            : List.of(Quantity.CD, Quantity.CL);
    List<FlowGradient> gradients =
        solver.gradients(
            quantities,
            TOLERANCE,
            Map.of(),
            (of, soFar) -> listener.test("adjoint of " + of.key()));
    if (!listener.test("finer meshes")) {
      return Optional.empty();
    }
    MeshError error = new MeshError(flowCase, solver.checkpoint().stored.flow(), accuracy);
    FlowCase solved = flowCase.withAlpha(solver.freestream().alpha());
    return new Estimation(solved, error.flow, stack, processor, listener)
        .of(gradients, error.refiner)
        .map(sources -> error.from(gradients, sources));
  }

  /** Returns the bars of lift and drag, and of a rotor's thrust and torque. */
  public Map<Quantity, Bar> bars() {
    return Collections.unmodifiableMap(bars);
  }

  /** Returns that of the angle, in degrees, under a target lift. The lift then has no error. */
  public OptionalDouble alpha() {
    return alpha;
  }

  /** Returns false if an adjoint has stalled, which makes the bars doubtful. */
  public boolean adjointsConverged() {
    return adjointsConverged;
  }

  /** Returns each vertex's share of the error, for each coefficient that has one. */
  public Map<Quantity, double[]> shares() {
    Map<Quantity, double[]> shares = new LinkedHashMap<>();
    errors.forEach(
        (quantity, error) -> {
          double total = error.total();
          if (total > 0) {
            shares.put(quantity, Arrays.stream(error.byVertex()).map(e -> e / total).toArray());
          }
        });
    return shares;
  }

  /** Returns the greatest ratio of a bar to its target; 0 if there is no target. */
  public double excess() {
    return accuracy.targets().keySet().stream().mapToDouble(this::excess).max().orElse(0);
  }

  /**
   * Adapts the mesh where the error is made, toward the targets.
   *
   * @param round how often this case's mesh has been adapted before
   * @return none if no mesh of so few vertices is worth solving on
   */
  public Optional<Next> refined(int round, long mostVertices) {
    Map<SheetErrors, Double> weights = new LinkedHashMap<>();
    errors.forEach(
        (quantity, error) -> {
          if (excess(quantity) > 0) {
            weights.put(error, excess(quantity) / error.total());
          }
        });
    return Adaptation.of(
            refiner, weights, excess(), round, flowCase.mesh().vertices(), mostVertices)
        .map(refined -> Finer.of(flowCase, flow, refined))
        .map(finer -> new Next(finer.flowCase(), new FlowState(finer.flow())));
  }

  private double excess(Quantity quantity) {
    return Objects.requireNonNull(bars.get(quantity)).error
        / accuracy.targets().getOrDefault(quantity, Double.POSITIVE_INFINITY);
  }

  private MeshError from(List<FlowGradient> gradients, List<ErrorSources> sources) {
    adjointsConverged = gradients.stream().allMatch(FlowGradient::converged);
    FlowGradient lift = gradients.get(1);
    boolean fixed = flowCase.targetLift().isPresent();
    for (int k = 0; k < gradients.size(); k++) {
      FlowGradient gradient = gradients.get(k);
      ErrorSources own = sources.get(k);
      if (fixed && gradient.quantity() == Quantity.CL) {
        double error = Bars.halfWidth(gradient.quantity(), own, refiner.errorsOf(own));
        alpha = OptionalDouble.of(error / Math.abs(lift.alpha()));
        bars.put(Quantity.CL, new Bar(lift.value(), 0, lift.value()));
        continue;
      }
      own = fixed ? own.plus(-gradient.alpha() / lift.alpha(), sources.get(1)) : own;
      SheetErrors error = refiner.errorsOf(own);
      errors.put(gradient.quantity(), error);
      bars.put(
          gradient.quantity(),
          new Bar(
              gradient.value(),
              Bars.halfWidth(gradient.quantity(), own, error),
              gradient.value() + Bars.likeliest(own)));
    }
    return this;
  }
}
