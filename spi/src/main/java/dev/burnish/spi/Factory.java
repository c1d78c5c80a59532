package dev.burnish.spi;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Builds one kind of component under a name. A plugin implements one of the sub-interfaces, with a
 * public constructor that takes nothing, and provides it to {@link java.util.ServiceLoader}. A
 * factory holds no state, as several solves may call it at once.
 *
 * @param <T> what the component is built for
 * @param <C> the component's type
 */
@API(status = API.Status.STABLE)
public interface Factory<T, C> {
  /** Returns the name that a case gives as {@code type}, unique among its kind. */
  String name();

  /** Returns what the component does, in a sentence. */
  String description();

  /** Returns the component's options. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** Returns the places where it nests other components. */
  default List<Slot<?, ?>> slots() {
    return List.of();
  }

  /** Builds a new component for one solve, or for one level of it. */
  C create(T target, Settings settings);
}
