package dev.burnish.spi;

/**
 * The service that discretises a problem into a {@link Residual}.
 *
 * @param <P> the description of a problem, such as a mesh with its conditions
 */
public interface ResidualFactory<P> extends Factory<P, Residual> {
  /** Returns the type of the problems that it takes. */
  Class<P> problemType();
}
