package dev.burnish.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnish.spi.Factory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Slot;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/**
 * What every factory promises. The suites for smoothers, linear solvers, preconditioners and
 * controllers include it; extend it directly for the factory of a residual. Each test builds
 * components of its own, so tests may run side by side.
 *
 * @param <T> what the component is built for
 * @param <C> the component's type
 */
@API(status = API.Status.STABLE)
public abstract class FactoryContract<T, C> {
  private static final String BARE_WORD = "[A-Za-z][A-Za-z0-9_-]*";

  /** For subclasses. */
  protected FactoryContract() {}

  /** Returns the factory under test. */
  protected abstract Factory<T, C> factory();

  /** Returns the options to test it with, as {@link Components#create} takes them; none here. */
  protected Map<String, ?> options() {
    return Map.of();
  }

  final C create(T target) {
    return Components.create(factory(), target, options());
  }

  /** Its name and keys are distinct words that a case can write unquoted, and each is explained. */
  @Test
  public void describesItself() {
    Factory<T, C> factory = factory();
    checkWording(factory.name(), factory.description());
    Set<String> keys = new HashSet<>(Set.of("type"));
    for (Option<?> option : factory.options()) {
      checkWording(option.key(), option.help());
      assertTrue(keys.add(option.key()), "the key " + option.key() + " is taken");
    }
    for (Slot<?, ?> slot : factory.slots()) {
      checkWording(slot.key(), slot.help());
      assertTrue(keys.add(slot.key()), "the key " + slot.key() + " is taken");
    }
  }

  /** Each option accepts its own default, so that the settings saved with a run can be read. */
  @Test
  public void acceptsItsDefaults() {
    for (Option<?> option : factory().options()) {
      assertEquals(
          Optional.of(option.fallback()),
          option.parser().apply(option.fallback()),
          "the default of " + option.key());
    }
  }

  private static void checkWording(String name, String help) {
    assertTrue(name.matches(BARE_WORD), "\"" + name + "\" must match " + BARE_WORD);
    assertFalse(help.isBlank(), name + " has no description");
  }
}
