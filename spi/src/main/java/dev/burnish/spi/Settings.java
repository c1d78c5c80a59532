package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * The validated settings of one component, to be used during {@link Factory#create}, on that
 * thread.
 */
@API(status = API.Status.STABLE)
public interface Settings {
  /** Returns the value of one of the factory's {@link Factory#options}. */
  <V> V get(Option<V> option);

  /**
   * Builds a new instance of the component that fills one of the factory's slots. It is timed,
   * saved and restored on its own.
   */
  <T, C> C create(Slot<T, C> slot, T target);
}
