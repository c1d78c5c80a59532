package dev.burnish.testkit;

import dev.burnish.spi.Factory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import java.util.Map;
import org.apiguardian.api.API;

/** Builds a component in a test, with no solver round it. Any thread may call it. */
@API(status = API.Status.STABLE)
public final class Components {
  private Components() {}

  /**
   * Builds a component. A slot for a preconditioner is filled with the inverse of the diagonal, and
   * one for a smoother with an explicit step in pseudo-time.
   *
   * @param options values as a case would give them, by key; the rest keep their defaults. Under a
   *     slot's key, a {@link Factory} that is to fill it instead.
   * @throws IllegalArgumentException if a key or a value is not valid, or if the factory asks for
   *     an option or a slot that it has not declared
   */
  public static <T, C> C create(Factory<T, C> factory, T target, Map<String, ?> options) {
    for (String key : options.keySet()) {
      requireDeclared(factory, key);
    }
    return factory.create(target, new Given(factory, options));
  }

  private static void requireDeclared(Factory<?, ?> factory, String key) {
    if (factory.options().stream().noneMatch(option -> option.key().equals(key))
        && factory.slots().stream().noneMatch(slot -> slot.key().equals(key))) {
      throw new IllegalArgumentException(
          "the plugin \"" + factory.name() + "\" does not declare \"" + key + "\"");
    }
  }

  private record Given(Factory<?, ?> factory, Map<String, ?> values) implements Settings {
    @Override
    public <V> V get(Option<V> option) {
      requireDeclared(factory, option.key());
      Object given = values.get(option.key());
      if (given == null) {
        return option.fallback();
      }
      return option
          .parser()
          .apply(given)
          .orElseThrow(
              () -> new IllegalArgumentException(option.key() + " must be " + option.expected()));
    }

    @Override
    public <T, C> C create(Slot<T, C> slot, T target) {
      requireDeclared(factory, slot.key());
      Object given = values.get(slot.key());
      if (given == null) {
        return StandIns.fill(slot, target);
      }
      if (!slot.kind().isInstance(given)) {
        throw new IllegalArgumentException(
            slot.key() + " must be a " + slot.kind().getSimpleName());
      }
      return Components.create(slot.kind().cast(given), target, Map.of());
    }
  }
}
