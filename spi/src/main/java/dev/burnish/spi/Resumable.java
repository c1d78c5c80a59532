package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * A component that may carry values from one call to the next. If it names them all here, a solve
 * that is saved and resumed ends with the same bits as one that never stopped.
 */
@API(status = API.Status.STABLE)
public interface Resumable {
  /**
   * Passes each value that it carries through the memory, as in {@code cfl = memory.keep("cfl",
   * cfl)}. The one method serves to save and to restore. It is called between steps, on the thread
   * that solves. Components that its factory built through {@link Settings#create} are asked on
   * their own. The default carries nothing.
   */
  default void remember(Memory memory) {}
}
