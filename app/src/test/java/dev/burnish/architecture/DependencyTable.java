package dev.burnish.architecture;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;

/** Which of the project's modules each one may depend on. */
final class DependencyTable {
  static final Set<String> SOLVER_PLUGINS =
      Set.of(
          "preconditioners",
          "smoothers-rk",
          "smoothers-multigrid",
          "krylov-gmres",
          "continuation-cfl");
  static final Set<String> FLOW_MODULES = Set.of("mesh", "physics-rans", "flow", "app");

  private static final Set<String> NUMERICS = Set.of("spi", "linalg");
  private static final Map<String, Set<String>> MAY_REQUIRE =
      Map.ofEntries(
          entry("spi", Set.of()),
          entry("core", NUMERICS),
          entry("linalg", Set.of("spi")),
          entry("preconditioners", NUMERICS),
          entry("smoothers-rk", NUMERICS),
          entry("smoothers-multigrid", NUMERICS),
          entry("krylov-gmres", NUMERICS),
          entry("continuation-cfl", Set.of("spi")),
          entry("mesh", NUMERICS),
          entry("physics-rans", Set.of("spi", "linalg", "mesh", "kernelgen")),
          entry("turbulence-sa", Set.of("physics-rans")),
          entry("turbulence-sst", Set.of("physics-rans")),
          entry("transition-envelope", Set.of("physics-rans")),
          entry("turbulence-testkit", Set.of("physics-rans", "linalg", "testkit")),
          entry("kernelgen", Set.of()),
          entry("parallel-mpi", Set.of("spi")),
          entry("testkit", Set.of("spi")),
          entry("flow", Set.of("core", "mesh", "physics-rans")),
          entry("benchmarks", Set.of("flow")),
          entry("app", Set.of("flow")));

  private DependencyTable() {}

  static boolean lists(String module) {
    return MAY_REQUIRE.containsKey(module);
  }

  static boolean isPlugin(String module) {
    return SOLVER_PLUGINS.contains(module) || module.equals("physics-rans");
  }

  static boolean isSolver(String module) {
    return SOLVER_PLUGINS.contains(module) || module.equals("core");
  }

  static boolean mayRequire(String module, String other) {
    return MAY_REQUIRE.getOrDefault(module, Set.of()).contains(other);
  }

  /** A module may use the types that the modules it requires hand on. */
  static boolean mayUse(String module, String other) {
    return module.equals(other)
        || MAY_REQUIRE.getOrDefault(module, Set.of()).stream().anyMatch(m -> mayUse(m, other));
  }
}
