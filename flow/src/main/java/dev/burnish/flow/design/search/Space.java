package dev.burnish.flow.design.search;

import java.util.Optional;

/** The variables of a search, which starts where all are zero. */
public interface Space {
  double[] lower();

  double[] upper();

  /** Returns a positive definite matrix that is expected to resemble the objective's Hessian. */
  double[][] stiffness();

  /** Returns the length of a step, in units in which a cautious first step has length 1. */
  double length(double[] step);

  /** Returns a plane that rules a point out, if it can be told beforehand that it would fail. */
  default Optional<Cut> cutOff(double[] x) {
    return Optional.empty();
  }
}
