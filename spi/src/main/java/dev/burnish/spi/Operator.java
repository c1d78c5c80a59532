package dev.burnish.spi;

/** A linear map between vectors of one {@link Layout}. */
@FunctionalInterface
public interface Operator {
  /** Overwrites the owned entries of {@code y} with the image of {@code x}, another array. */
  void apply(double[] x, double[] y);
}
