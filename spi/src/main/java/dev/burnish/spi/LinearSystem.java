package dev.burnish.spi;

/** The matrix M/Δτ + J of one Newton step, valid during one linear solve. */
public interface LinearSystem extends Operator {
  /** Returns the factors by which rows are multiplied before any norm is taken. */
  double[] scales();

  /** Assembles a stored approximation of this matrix, valid until the next call. */
  BlockMatrix approximate(Approximation purpose);
}
