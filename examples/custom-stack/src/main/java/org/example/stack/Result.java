package org.example.stack;

/**
 * How one solver did on the cavity.
 *
 * @param ending "converged", or what happened instead
 * @param solveSeconds of the solve alone
 * @param processSeconds of a whole process that solves once
 */
record Result(
    String ending,
    int steps,
    int krylovVectors,
    double solveSeconds,
    double processSeconds,
    double[] state) {
  static final String CONVERGED = "converged";

  boolean converged() {
    return ending.equals(CONVERGED);
  }

  /** Returns the largest difference of any unknown from another state's. */
  double differenceFrom(double[] other) {
    double largest = 0;
    for (int i = 0; i < other.length; i++) {
      largest = Math.max(largest, Math.abs(state[i] - other[i]));
    }
    return largest;
  }
}
