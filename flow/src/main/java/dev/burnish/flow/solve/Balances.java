package dev.burnish.flow.solve;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.FlowResidual;
import java.util.Set;

/**
 * What the equations make of any state. Only rank 0 gets arrays, by vertex of the mesh.
 *
 * @param outflow the residual, with no row replaced by a boundary's condition
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Balances(Coefficients.Part forces, double[] residual, double[] outflow) {
  /** Collective. */
  public static Balances of(RankSolver solver, double[] stateByMesh) {
    FlowCase flowCase = solver.flowCase();
    FlowResidual equations = solver.residual();
    MeshOrder order = new MeshOrder(equations);
    double[] state = order.toResidual(stateByMesh);
    double[] residual = equations.layout().newVector();
    double[] outflow = equations.layout().newVector();
    equations.evaluate(state, residual);
    equations.outflow(state, outflow);
    Set<String> loaded = flowCase.boundaryNames(CaseBoundary::forces);
    return new Balances(
        equations.coefficients(state, flowCase.reference(), loaded).total(),
        order.toMesh(residual),
        order.toMesh(outflow));
  }
}
