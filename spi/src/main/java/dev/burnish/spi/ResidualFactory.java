package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * The service that discretises a problem into a {@link Residual}. The command line can run one that
 * takes a {@link Processor} and gets all else from its options.
 *
 * @param <P> the description of a problem, such as a mesh with its conditions
 */
@API(status = API.Status.STABLE)
public interface ResidualFactory<P> extends Factory<P, Residual> {
  /** Returns the type of the problems that it takes. */
  Class<P> problemType();
}
