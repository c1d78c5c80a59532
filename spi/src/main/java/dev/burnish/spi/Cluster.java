package dev.burnish.spi;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A way for processes to share a solve, which a program finds with {@link java.util.ServiceLoader}.
 * One thread uses it, once, when the process starts.
 */
@API(status = API.Status.STABLE)
public interface Cluster {
  /**
   * Joins the processes that were started with this one, or returns {@link Ranks#alone} if none
   * were. The caller must {@link Ranks#leave} before the process ends.
   *
   * @throws BadInputException if there are others, and they cannot be reached
   */
  Ranks join();

  /** Returns whether this is the process, of those on its machine, to report a failure to join. */
  boolean speaksForMachine();

  /** Returns the partitioner that the ranks would have, without joining any. */
  Optional<Partitioner> partitioner();
}
