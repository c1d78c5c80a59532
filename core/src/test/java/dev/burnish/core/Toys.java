package dev.burnish.core;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.ControllerFactory;
import dev.burnish.spi.Factory;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.LinearSolverFactory;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Option;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;

/** A problem of one unknown, and the least plugins that can solve it. */
final class Toys {
  static final Option<Double> GROWTH = Option.positive("growth", 4, "Growth.");

  private Toys() {}

  record Equation(Layout layout, DoubleUnaryOperator value, DoubleUnaryOperator slope)
      implements Residual {
    Equation(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
      this(Layout.local(Processor.start(1, Kernels.SCALAR), 1, 1), value, slope);
    }

    @Override
    public void evaluate(double[] state, double[] residual) {
      residual[0] = value.applyAsDouble(state[0]);
    }

    @Override
    public void pseudoTimeDiagonal(double[] state, double[] diagonal) {
      diagonal[0] = 1;
    }

    @Override
    public Operator linearize(double[] state) {
      return (x, y) -> y[0] = slope.applyAsDouble(state[0]) * x[0];
    }
  }

  abstract static class Toy<C> implements Factory<Residual, C> {
    private final String name;
    private final BiFunction<Residual, Settings, C> maker;

    Toy(String name, BiFunction<Residual, Settings, C> maker) {
      this.name = name;
      this.maker = maker;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String description() {
      return name;
    }

    @Override
    public C create(Residual residual, Settings settings) {
      return maker.apply(residual, settings);
    }
  }

  static final class Smoothing extends Toy<Smoother> implements SmootherFactory {
    Smoothing(String name, Smoother smoother) {
      super(name, (residual, settings) -> smoother);
    }
  }

  static final class Division extends Toy<LinearSolver> implements LinearSolverFactory {
    Division() {
      super(
          "gmres",
          (residual, settings) ->
              (system, b, x) -> {
                system.apply(new double[] {1}, x);
                x[0] = b[0] / x[0];
                return new LinearSolver.Result(true, 1, 0);
              });
    }
  }

  static final class Growing extends Toy<ContinuationController> implements ControllerFactory {
    Growing() {
      super(
          "step-length",
          (residual, settings) ->
              new ContinuationController() {
                private double cfl = 1;

                @Override
                public double cfl() {
                  return cfl;
                }

                @Override
                public void startAt(double first) {
                  cfl = first;
                }

                @Override
                public void remember(Memory memory) {
                  cfl = memory.keep("cfl", cfl);
                }

                @Override
                public boolean judge(Trial trial) {
                  cfl *= trial.stepLength() > 0.1 ? settings.get(GROWTH) : 0.1;
                  return trial.stepLength() > 0.1;
                }
              });
    }

    @Override
    public List<Option<?>> options() {
      return List.of(GROWTH);
    }
  }

  /** Keeps whatever CFL number it is given. */
  static final class Steered implements ContinuationController {
    private double cfl;

    Steered(double cfl) {
      this.cfl = cfl;
    }

    @Override
    public double cfl() {
      return cfl;
    }

    @Override
    public boolean judge(Trial trial) {
      return true;
    }

    @Override
    public void startAt(double next) {
      cfl = next;
    }
  }

  static Plugins plugins() {
    return Plugins.of(
        List.of(
            new Smoothing("adaptive", state -> {}),
            new Smoothing("broken", state -> state[0] = Double.NaN),
            new Division(),
            new Growing()));
  }
}
