package dev.burnish.testkit;

import dev.burnish.spi.Factory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Settings;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** Runs contracts on components that are wrong on purpose. */
final class Verdicts {
  private Verdicts() {}

  record Plain<T, C>(String name, List<Option<?>> options, Function<T, C> builder)
      implements Factory<T, C> {
    Plain(Function<T, C> builder) {
      this("plain", List.of(), builder);
    }

    @Override
    public String description() {
      return "A component of a test.";
    }

    @Override
    public C create(T target, Settings settings) {
      return builder.apply(target);
    }
  }

  /** Returns the names of the tests that fail, and those of the skipped ones after a "-". */
  static Set<String> of(Object contract) {
    Set<String> names = new TreeSet<>();
    for (Method test : contract.getClass().getMethods()) {
      try {
        if (test.isAnnotationPresent(Test.class)) {
          test.invoke(contract);
        }
      } catch (InvocationTargetException e) {
        names.add((e.getCause() instanceof TestAbortedException ? "-" : "") + test.getName());
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return names;
  }
}
