package dev.burnish.core;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.ControllerFactory;
import dev.burnish.spi.Factory;
import dev.burnish.spi.LinearSolverFactory;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.ResidualFactory;
import dev.burnish.spi.SmootherFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/** The components that a stack can name. Immutable. */
public final class Plugins {
  private record Kind(String name, Class<?> service) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("residual", ResidualFactory.class),
          new Kind("smoother", SmootherFactory.class),
          new Kind("linear solver", LinearSolverFactory.class),
          new Kind("preconditioner", PreconditionerFactory.class),
          new Kind("controller", ControllerFactory.class));

  private final List<Factory<?, ?>> factories;

  private Plugins(List<Factory<?, ?>> factories) {
    this.factories = List.copyOf(factories);
  }

  /** Finds the factories that {@link ServiceLoader} offers. */
  public static Plugins discover() {
    List<Factory<?, ?>> found = new ArrayList<>();
    for (Kind kind : KINDS) {
      for (Object factory : ServiceLoader.load(kind.service())) {
        found.add((Factory<?, ?>) factory);
      }
    }
    return of(found);
  }

  /** Takes exactly these factories, and refuses two of one kind with the same name. */
  static Plugins of(List<Factory<?, ?>> factories) {
    List<Factory<?, ?>> all = new ArrayList<>(factories);
    all.add(new NoSmoother());
    Plugins plugins = new Plugins(all);
    KINDS.forEach(kind -> plugins.byName(kind.service()));
    return plugins;
  }

  /** Returns the factories, sorted by name, under the name of their kind. */
  public Map<String, List<Factory<?, ?>>> catalogue() {
    Map<String, List<Factory<?, ?>>> catalogue = new LinkedHashMap<>();
    for (Kind kind : KINDS) {
      catalogue.put(kind.name(), List.copyOf(byName(kind.service()).values()));
    }
    return Collections.unmodifiableMap(catalogue);
  }

  SortedMap<String, Factory<?, ?>> byName(Class<?> service) {
    SortedMap<String, Factory<?, ?>> named = new TreeMap<>();
    for (Factory<?, ?> factory : factories) {
      Factory<?, ?> twin = service.isInstance(factory) ? named.put(factory.name(), factory) : null;
      if (twin != null) {
        throw new BadInputException(
            "two plugins offer a %s named \"%s\": %s and %s"
                .formatted(
                    kindName(service),
                    factory.name(),
                    twin.getClass().getName(),
                    factory.getClass().getName()));
      }
    }
    return named;
  }

  static String kindName(Class<?> service) {
    return KINDS.stream().filter(k -> k.service() == service).findFirst().orElseThrow().name();
  }
}
