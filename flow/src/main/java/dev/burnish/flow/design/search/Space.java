package dev.burnish.flow.design.search;

/** The variables of a search, which starts where all are zero. */
public interface Space {
  double[] lower();

  double[] upper();

  /** Returns a positive definite matrix that is expected to resemble the objective's Hessian. */
  double[][] stiffness();

  /** Returns the length of a step, in units in which a cautious first step has length 1. */
  double length(double[] step);
}
