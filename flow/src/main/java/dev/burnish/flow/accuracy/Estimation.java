package dev.burnish.flow.accuracy;

import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowGradient;
import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.flow.estimates.Room;
import dev.burnish.flow.ranks.LeadRank;
import dev.burnish.flow.solve.Balances;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.mesh.refine.ErrorSources;
import dev.burnish.mesh.refine.Refined;
import dev.burnish.mesh.refine.Refiner;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.Processor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Finds how coefficients would change if a mesh's cells were halved, in one direction at a time.
 *
 * <p>With w the flow carried to the finer mesh, R that mesh's residual and ψ the adjoint carried
 * there too, Q(w) − ψ · R(w) is its coefficient to second order (Venditti and Darmofal, J. Comput.
 * Phys. 187, 2003). Interpolation misses shocks, wall laws and the ω of a wall by far more than
 * that allows, so a few Newton steps mend w first.
 *
 * <p>The truncation error is by how much the case's own mesh fails to balance that better flow.
 */
public final class Estimation {
  /** The orders by which the finer mesh's residual should fall. */
  private static final double DROP = 1.5;

  private static final int FEWEST_STEPS = 2;
  private static final int MOST_STEPS = 10;

  private final FlowCase flowCase;
  private final StoredFlow flow;
  private final Stack stack;
  private final Processor processor;
  private final Predicate<String> listener;
  private final List<Weighing> weighings = new ArrayList<>();
  private boolean stopped;

  private record Weighing(Quantity quantity, double value, ErrorSources found) {}

  /** A better flow at the case's own vertices, and the direction that it is better in. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Better(int direction, double[] state) {}

  /**
   * Takes a case at the angle that its flow has converged for.
   *
   * @param listener sees the progress in words, and returns whether to go on
   */
  public Estimation(
      FlowCase flowCase,
      StoredFlow flow,
      Stack stack,
      Processor processor,
      Predicate<String> listener) {
    this.flowCase = flowCase;
    this.flow = flow;
    this.processor = processor;
    this.listener = listener;
    // Only the discretisation is the case's, whose solver may need thousands of steps.
    this.stack =
        Stack.resolve(
            stack.plugins(),
            Map.of("residual", Objects.requireNonNull(stack.settings().get("residual"))));
  }

  /** Returns the sources for each gradient's quantity; none if the listener has stopped it. */
  public Optional<List<ErrorSources>> of(List<FlowGradient> gradients, Refiner refiner) {
    double[][] imbalances = new double[refiner.directions()][flow.unknowns().length];
    for (FlowGradient gradient : gradients) {
      double[] changes = new double[imbalances.length];
      ErrorSources sources =
          new ErrorSources(changes, imbalances, bySource(gradient), gradient.byVertex());
      weighings.add(new Weighing(gradient.quantity(), gradient.value(), sources));
    }
    long room = new Room(flowCase, stack, processor.ranks().count()).added();
    List<List<Supplier<Refined>>> meshes =
        IntStream.range(0, refiner.directions()).mapToObj(d -> refiner.halvings(d, room)).toList();
    int count = meshes.stream().mapToInt(List::size).sum();
    List<Better> flows = new ArrayList<>();
    for (int direction = 0; direction < meshes.size(); direction++) {
      for (Supplier<Refined> mesh : meshes.get(direction)) {
        String name = "finer mesh " + (flows.size() + 1) + " of " + count;
        flows.add(new Better(direction, weigh(mesh.get(), direction, imbalances[direction], name)));
        if (stopped) {
          return Optional.empty();
        }
      }
    }
    LeadRank own = LeadRank.discretise(flowCase, stack, processor);
    flows.forEach(
        better -> add(imbalances[better.direction], 1, own.balances(better.state).outflow()));
    return Optional.of(weighings.stream().map(Weighing::found).toList());
  }

  /** Adds what a finer mesh tells, and returns its flow at the case's own vertices. */
  private double[] weigh(Refined refined, int direction, double[] imbalances, String name) {
    Finer finer = Finer.of(flowCase, flow, refined);
    LeadRank solver = LeadRank.discretise(finer.flowCase(), stack, processor);
    double[] first = new double[1];
    solver.solveFrom(
        List.of(finer.flow()),
        (step, density, forces) -> {
          first[0] = step.number() == 0 ? step.residualDrop() : first[0];
          stopped |= !listener.test(name + ", step " + step.number());
          boolean mended = step.number() >= FEWEST_STEPS && step.residualDrop() > first[0] + DROP;
          return !stopped && !mended && step.number() < MOST_STEPS;
        });
    double[] state = solver.checkpoint().flow().unknowns();
    Balances balances = solver.balances(state);
    double[] residual = refined.transfer().gather(balances.residual());
    for (Weighing weighing : weighings) {
      double weighted =
          IntStream.range(0, residual.length)
              .mapToDouble(i -> weighing.found.adjoint()[i] * residual[i])
              .sum();
      weighing.found.changes()[direction] +=
          weighing.quantity.in(balances.forces()) - weighted - weighing.value;
    }
    add(imbalances, -1, refined.transfer().gather(balances.outflow()));
    return Arrays.copyOf(state, flow.unknowns().length);
  }

  private static void add(double[] sum, double sign, double[] outflow) {
    Arrays.setAll(sum, i -> sum[i] + sign * outflow[i]);
  }

  /** Returns a gradient's fields laid out as a state. */
  private double[] bySource(FlowGradient gradient) {
    double[] adjoint = new double[flow.unknowns().length];
    int n = flow.blockSize();
    int row = 0;
    for (VtuWriter.Field field : gradient.fields()) {
      int width = Math.min(field.components(), flowCase.mesh().dimension());
      for (int v = 0; v < adjoint.length / n; v++) {
        System.arraycopy(field.values(), v * field.components(), adjoint, v * n + row, width);
      }
      row += width;
    }
    return adjoint;
  }
}
