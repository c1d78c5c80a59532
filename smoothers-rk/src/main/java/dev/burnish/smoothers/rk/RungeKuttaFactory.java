package dev.burnish.smoothers.rk;

import dev.burnish.spi.Option;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;
import dev.burnish.spi.Structure;
import java.util.List;

/**
 * The paper's preconditioned multistage smoother. The default coefficients and CFL number damp the
 * short waves of a second-order upwind scheme best; one stage gives plain nonlinear relaxation.
 */
public final class RungeKuttaFactory implements SmootherFactory {
  private static final Option<Integer> CYCLES =
      Option.integer("cycles", 2, 1, 100_000, "Cycles of all stages in one call.");
  private static final Option<List<Double>> STAGES =
      Option.positives("stages", List.of(0.1918, 0.4929, 1.0), "The coefficient of each stage.");
  private static final Option<Double> CFL =
      Option.positive("cfl", 0.69, "A factor on every stage's coefficient.");
  private static final Slot<Structure, Preconditioner> PRECONDITIONER =
      new Slot<>(
          "preconditioner", PreconditionerFactory.class, "line", "The matrix P of the stages.");

  @Override
  public String name() {
    return "rk";
  }

  @Override
  public String description() {
    return "Preconditioned Runge-Kutta stages, w = w0 - a P^-1 R(w).";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CYCLES, STAGES, CFL, RungeKutta.Refresh.OPTION);
  }

  @Override
  public List<Slot<?, ?>> slots() {
    return List.of(PRECONDITIONER);
  }

  @Override
  public Smoother create(Residual residual, Settings settings) {
    double cfl = settings.get(CFL);
    return new RungeKutta(
        residual,
        settings.create(PRECONDITIONER, residual.structure()),
        settings.get(STAGES).stream().mapToDouble(stage -> cfl * stage).toArray(),
        settings.get(CYCLES),
        RungeKutta.Refresh.of(settings));
  }
}
