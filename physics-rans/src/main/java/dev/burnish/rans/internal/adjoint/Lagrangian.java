package dev.burnish.rans.internal.adjoint;

import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.rans.ForceDerivatives;
import dev.burnish.rans.Quantity;
import dev.burnish.rans.Reference;
import dev.burnish.rans.internal.results.Forces;
import dev.burnish.rans.internal.scheme.Balance;
import dev.burnish.rans.internal.scheme.Discretisation;
import dev.burnish.spi.Layout;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The derivatives of Q − ψ · R, for a quantity Q and its adjoint ψ. One backward pass gives those
 * by every constant record, and the flight conditions and the mesh act through these alone.
 */
public final class Lagrangian implements ForceDerivatives {
  private final Discretisation grid;
  private final Balance balance;
  private final Layout layout;
  private final UnaryOperator<double[]> byVertex;
  private final double[] state;
  private final Forces forces;
  private final Reference reference;
  private final Set<String> boundaries;
  private final List<Records> constants;
  private final Map<Condition, Variation> variations = new EnumMap<>(Condition.class);

  /**
   * Takes what turns the records' adjoints, and the derivatives by the moment arms' ends, into
   * those by the mesh. It uses the adjoints up.
   */
  public Lagrangian(
      Discretisation grid,
      Balance balance,
      UnaryOperator<double[]> byVertex,
      double[] state,
      Reference reference,
      Set<String> boundaries) {
    this.grid = grid;
    this.balance = balance;
    this.byVertex = byVertex;
    this.state = state;
    this.reference = reference;
    this.boundaries = boundaries;
    layout = grid.topology.layout;
    forces = new Forces(grid, balance);
    constants = Variation.constantsOf(grid, balance);
  }

  @Override
  public double[] byState(Quantity quantity) {
    double[] byState = layout.newVector();
    balance.pullBack(
        Pass.ADJOINTS,
        state,
        layout.newVector(),
        () -> forces.pullBack(Pass.ADJOINTS, quantity, reference, boundaries),
        byState);
    return byState;
  }

  @Override
  public Total total(Quantity quantity, double[] adjoint) {
    double[] bySource = layout.newVector();
    constants.forEach(records -> Arrays.fill(records.adjoints(), 0));
    balance.pullBack(
        Pass.SENSITIVITIES,
        state,
        Arrays.stream(adjoint).map(weight -> -weight).toArray(),
        () -> {
          forces.pullBack(Pass.SENSITIVITIES, quantity, reference, boundaries);
          Arrays.setAll(bySource, i -> -balance.outflow.adjoints()[i]);
        },
        layout.newVector());
    return new Total(
        by(Condition.ALPHA, quantity),
        by(Condition.SIDESLIP, quantity),
        by(Condition.MACH, quantity),
        by(Condition.REYNOLDS, quantity),
        byVertex.apply(forces.byPoint(quantity, reference, boundaries)),
        bySource);
  }

  private double by(Condition condition, Quantity quantity) {
    if (!condition.matters(grid.physics)) {
      return 0;
    }
    return variations
        .computeIfAbsent(condition, unused -> new Variation(condition, grid, balance))
        .slope((physics, pose) -> quantity.in(forces.as(physics, pose, reference, boundaries)));
  }
}
