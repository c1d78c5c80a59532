package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * A linear map between vectors of one {@link Layout}. One thread at a time calls it. The vectors
 * belong to the caller, and are not to be kept.
 */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface Operator {
  /**
   * Overwrites the owned entries of {@code y} with the image of {@code x}, another array, whose
   * owned entries it leaves as they are.
   */
  void apply(double[] x, double[] y);
}
