package dev.burnish.core.plugins;

import dev.burnish.core.settings.Table;
import dev.burnish.spi.Factory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Slot;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A factory, and where it came from.
 *
 * @param origin its jar if that was in a folder, or else its class
 * @param foreign whether its faults are another author's, and not ours
 */
public record Plugin(
    Kind kind, String name, Factory<?, ?> factory, String origin, boolean foreign) {
  /** Takes a factory that is part of the running program. */
  public static Plugin linked(Factory<?, ?> factory) {
    String type = factory.getClass().getName();
    return type.startsWith("dev.burnish.")
        ? new Plugin(Kind.of(factory.getClass()), factory.name(), factory, type, false)
        : foreign(factory, type);
  }

  /** Asks the factory all that is asked of it later, so that its faults show now. */
  public static Plugin foreign(Factory<?, ?> factory, String origin) {
    try {
      Objects.requireNonNull(factory.description(), "its description is null");
      Set<String> keys = new HashSet<>(Set.of(Table.TYPE));
      for (Option<?> option : factory.options()) {
        claim(keys, option.key());
      }
      for (Slot<?, ?> slot : factory.slots()) {
        claim(keys, slot.key());
        Kind.of(slot.kind());
      }
      String name = Objects.requireNonNull(factory.name(), "its name is null");
      return new Plugin(Kind.of(factory.getClass()), name, factory, origin, true);
    } catch (RuntimeException | Error fault) {
      throw PluginException.thrown("the plugin " + origin, fault);
    }
  }

  private static void claim(Set<String> keys, String key) {
    if (!keys.add(key)) {
      throw new IllegalArgumentException("the key \"" + key + "\" is taken");
    }
  }

  /** Returns the subject of a sentence about it. */
  public String culprit() {
    return "the " + kind.words + " \"" + name + "\" of " + origin;
  }

  /** Runs some of its code, and names it in what that throws. */
  public <V> V blaming(Supplier<V> code) {
    try {
      return code.get();
    } catch (RuntimeException | Error fault) {
      throw PluginException.thrown(culprit(), fault);
    }
  }
}
