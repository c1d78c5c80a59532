package dev.burnish.rans;

import org.apiguardian.api.API;

/**
 * The derivatives of the forces on some boundaries, at a root of a {@link FlowResidual}. On several
 * ranks, each makes the same calls.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface ForceDerivatives {
  /**
   * The derivatives of a quantity while the flow follows. One by a condition that cannot change, as
   * the Mach number of still air, is NaN.
   *
   * @param alpha per degree
   * @param sideslip per degree
   * @param reynolds by the Reynolds number of one mesh unit
   * @param byVertex on rank 0, by each coordinate of each vertex of the mesh
   * @param bySource by what is added to each equation of each control volume, laid out as a state
   */
  record Total(
      double alpha,
      double sideslip,
      double mach,
      double reynolds,
      double[] byVertex,
      double[] bySource) {}

  /** Returns a quantity's derivative by the state, which is the right side of its adjoint. */
  double[] byState(Quantity quantity);

  /** Returns the total derivatives, given the solution of Jᵀψ = {@link #byState}. */
  Total total(Quantity quantity, double[] adjoint);
}
