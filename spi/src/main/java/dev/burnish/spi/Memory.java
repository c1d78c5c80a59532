package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * Saves or restores the values of one {@link Resumable} component, under names of its choice. It is
 * valid during one call of {@link Resumable#remember}, on that thread.
 */
@API(status = API.Status.STABLE)
public interface Memory {
  /** When saving, stores the value and returns it. When restoring, returns the stored one. */
  double keep(String name, double value);

  /** The same for a whole number. */
  default int keep(String name, int value) {
    return (int) keep(name, (double) value);
  }

  /** The same for a flag. */
  default boolean keep(String name, boolean value) {
    return keep(name, value ? 1 : 0) != 0;
  }

  /**
   * When saving, stores a copy of the array. When restoring, overwrites it with the stored one,
   * which must have the same length.
   */
  void keep(String name, double[] values);

  /** Returns the memory of a part of the component, whose names are its own. */
  Memory within(String name);
}
