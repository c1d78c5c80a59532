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
 * The smoothers of one stage, w = w − ω P⁻¹R(w), which differ in the P that they are named for. One
 * stage amplifies the long waves of a central scheme, so where P leaves them explicit ω is small.
 */
public abstract sealed class RelaxationFactory implements SmootherFactory {
  private static final Option<Integer> CYCLES =
      Option.integer("cycles", 5, 1, 100_000, "Updates in one call.");

  private final String name;
  private final String description;
  private final Option<Double> damping;
  private final Slot<Structure, Preconditioner> preconditioner;

  private RelaxationFactory(String name, String description, String matrix, double damping) {
    this.name = name;
    this.description = description;
    this.damping = Option.positive("damping", damping, "The share of each update that is taken.");
    this.preconditioner =
        new Slot<>("preconditioner", PreconditionerFactory.class, matrix, "The matrix P.");
  }

  /** P is the diagonal blocks. */
  public static final class Jacobi extends RelaxationFactory {
    /** For the service loader. */
    public Jacobi() {
      super("jacobi", "Nonlinear block-Jacobi relaxation.", "point", 0.1);
    }
  }

  /** P is the lower triangle, and in a second pass the upper. */
  public static final class GaussSeidel extends RelaxationFactory {
    /** For the service loader. */
    public GaussSeidel() {
      super(
          "gauss-seidel",
          "Nonlinear relaxation by Gauss-Seidel passes, over lines or vertices.",
          "gauss-seidel",
          0.6);
    }
  }

  /** P is block-tridiagonal along the lines. */
  public static final class Line extends RelaxationFactory {
    /** For the service loader. */
    public Line() {
      super("line", "Nonlinear line relaxation.", "line", 0.12);
    }
  }

  /** P⁻¹ is a cycle of linear multigrid. */
  public static final class LinearMultigrid extends RelaxationFactory {
    /** For the service loader. */
    public LinearMultigrid() {
      super(
          "linear-multigrid",
          "Corrections by linear multigrid on the approximate Jacobian.",
          "multigrid",
          0.6);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CYCLES, damping, RungeKutta.Refresh.OPTION);
  }

  @Override
  public List<Slot<?, ?>> slots() {
    return List.of(preconditioner);
  }

  @Override
  public Smoother create(Residual residual, Settings settings) {
    return new RungeKutta(
        residual,
        settings.create(preconditioner, residual.structure()),
        new double[] {settings.get(damping)},
        settings.get(CYCLES),
        RungeKutta.Refresh.of(settings));
  }
}
