package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Provider;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways to build a stack. */
class AssemblyTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final Stack DEFAULTS = Stack.defaults();
  private static final Residual CHAIN =
      Residual.of(
          200, (w, r) -> Arrays.setAll(r, i -> Math.sinh(2 * w[i]) - (i > 0 ? w[i - 1] : 5)));

  @Test
  void javaAndTomlGiveTheSameStack() {
    Stack fromJava =
        DEFAULTS
            .with("smoother.stages", List.of(0.5, 1))
            .with("linear.preconditioner.type", "line");
    String toml = "smoother.stages = [0.5, 1]\nlinear.preconditioner = { type = 'line' }";
    assertThat(Stack.fromToml(PLUGINS, toml).settings())
        .isEqualTo(Stack.fromToml(PLUGINS, "mesh = 'x'\n[solver]\n" + toml).settings())
        .isEqualTo(fromJava.settings())
        .isNotEqualTo(DEFAULTS.settings());
  }

  @Test
  void anotherTypeDropsTheOptionsAndTheSameKeepsThem() {
    Stack tuned = DEFAULTS.with("smoother.type", "rk").with("smoother.cfl", 0.3);
    assertThat(tuned.with("smoother.type", "rk").settings()).isEqualTo(tuned.settings());
    assertThat(tuned.with("smoother.type", "none").settings())
        .containsEntry("smoother", Map.of("type", "none"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          smoother.cycles = 3                                       | rk
          smoother.stages = [1.0]                                   | rk
          smoother.cfl = 0.5                                        | rk
          smoother.refresh = "cycle"                                | rk
          smoother.preconditioner.type = "ilu"                      | rk
          preset = "paper";smoother.cycles = 3                      | rk
          preset = "paper";smoother.preconditioner.type = "ilu"     | rk
          preset = "paper-multigrid";smoother.cycles = 3            | multigrid
          smoother = {}                                             | adaptive
          smoother.preconditioner.cycles = 2                        | adaptive
          smoother = { updates = 2, preconditioner.type = "ilu" }   | adaptive
          """)
  void optionsWithNoTypeChooseTheSmootherThatHasThem(String toml, String type) {
    Stack stack = Stack.fromToml(PLUGINS, toml.replace(';', '\n'));
    assertThat(stack.component(Stack.SMOOTHER).plugin().name()).isEqualTo(type);
  }

  @Test
  void anOptionOfTheStagesChoosesThemInJavaToo() {
    Stack named = DEFAULTS.with("smoother.type", "rk");
    assertThat(DEFAULTS.with("smoother.cycles", 3).with("smoother.type", "rk").settings())
        .isEqualTo(DEFAULTS.with("smoother.cycles", 3).settings())
        .isEqualTo(named.with("smoother.cycles", 3).settings());
    assertThat(DEFAULTS.with("smoother.preconditioner.type", "ilu").settings())
        .isEqualTo(named.with("smoother.preconditioner.type", "ilu").settings());
  }

  @Test
  void aStackKeepsNoHoldOnTheCallersMaps() {
    Map<String, Object> table = new HashMap<>(Map.of("max_steps", 7));
    Stack stack = Stack.resolve(PLUGINS, table);
    table.clear();
    assertThat(stack.with("tolerance", 0.5).settings()).containsEntry("max_steps", 7);
  }

  @Test
  void mistakesInTomlGiveTheirLine() {
    assertThatThrownBy(() -> Stack.fromToml(PLUGINS, "[solver.smoother]\n\ncycels = 2"))
        .hasMessageStartingWith("line 3: smoother.cycels: unknown key");
    assertThatThrownBy(() -> Stack.fromToml(PLUGINS, "\npreset = paper"))
        .hasMessageStartingWith("line 2: ");
  }

  @Test
  void aModuleOverridesOneBinding() {
    AtomicInteger calls = new AtomicInteger();
    Stack stack =
        DEFAULTS.overriding(
            binder -> binder.bind(Smoother.class).toInstance(w -> calls.incrementAndGet()));
    double[] overridden = new double[200];
    double[] unsmoothed = new double[200];
    stack.with("max_steps", 3).solve(CHAIN, overridden);
    DEFAULTS.with("smoother.type", "none").with("max_steps", 3).solve(CHAIN, unsmoothed);
    assertThat(calls).hasPositiveValue();
    assertThat(overridden).isEqualTo(unsmoothed);
  }

  @Test
  void solvesSideBySideGiveTheBitsOfOneAlone() throws Exception {
    Callable<double[]> solve =
        () -> {
          double[] w = new double[200];
          assertThat(DEFAULTS.solve(CHAIN, w).converged()).isTrue();
          return w;
        };
    double[] alone = solve.call();
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<double[]> result : threads.invokeAll(Collections.nCopies(12, solve))) {
        assertThat(result.get()).isEqualTo(alone);
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void anOverrideIsGivenAResidualThatOffersEverything() {
    AtomicInteger entries = new AtomicInteger();
    Stack stack =
        DEFAULTS.overriding(
            binder -> {
              Provider<Residual> residual = binder.getProvider(Residual.class);
              binder
                  .bind(Smoother.class)
                  .toInstance(
                      w -> entries.set(residual.get().structure().sparsity().columns().length));
            });
    stack.with("max_steps", 1).solve(CHAIN, new double[200]);
    assertThat(entries).hasValue(3 * 200 - 2);
  }

  @Test
  void aFactoryInCodeWorksInsideMultigrid() {
    AtomicInteger calls = new AtomicInteger();
    Plugins plugins = PLUGINS.with(new Toys.Smoothing("counting", w -> calls.incrementAndGet()));
    Stack.fromToml(
            plugins, "max_steps = 1\nsmoother = { type = 'multigrid', smoother.type = 'counting' }")
        .solve(CHAIN, new double[200]);
    assertThat(calls).hasPositiveValue();
  }
}
