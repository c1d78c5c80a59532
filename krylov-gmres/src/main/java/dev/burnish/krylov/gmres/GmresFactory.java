package dev.burnish.krylov.gmres;

import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.LinearSolverFactory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import dev.burnish.spi.Structure;
import java.util.List;

/**
 * Saad's flexible GMRES, preconditioned on the right and never restarted. It keeps a vector and a
 * half for each iteration, allocated as they are needed.
 */
public final class GmresFactory implements LinearSolverFactory {
  private static final Option<Double> TOLERANCE =
      Option.fraction("tolerance", 0.25, "Stop at this fraction of the right side's norm.");
  private static final Option<Double> TIGHTEST =
      Option.fraction(
          "tightest",
          0.01,
          "While right sides fall fast, the tolerance falls with the square of their ratio, down to this.");
  private static final Option<Integer> MAX_VECTORS =
      Option.integer("max_vectors", 100, 1, 2000, "Stop after this many Krylov vectors.");
  private static final Option<Double> ACCEPTABLE =
      Option.fraction(
          "acceptable", 0.5, "Out of vectors, the solve succeeds if it has reached this fraction.");
  private static final Slot<Structure, Preconditioner> PRECONDITIONER =
      new Slot<>(
          "preconditioner",
          PreconditionerFactory.class,
          "multigrid",
          "Applied once for each Krylov vector.");

  /** Longer Krylov vectors are stored in single precision, unless the tolerance is tight. */
  private static final int MOST_DOUBLES = 2_000_000;

  private final int mostDoubles;

  /** For the service loader. */
  public GmresFactory() {
    this(MOST_DOUBLES);
  }

  GmresFactory(int mostDoubles) {
    this.mostDoubles = mostDoubles;
  }

  @Override
  public String name() {
    return "gmres";
  }

  @Override
  public String description() {
    return "Flexible GMRES, preconditioned on the right, with exact Jacobian-vector products.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TOLERANCE, TIGHTEST, MAX_VECTORS, ACCEPTABLE);
  }

  @Override
  public List<Slot<?, ?>> slots() {
    return List.of(PRECONDITIONER);
  }

  @Override
  public LinearSolver create(Residual residual, Settings settings) {
    return new Gmres(
        residual.layout(),
        settings.create(PRECONDITIONER, residual.structure()),
        new Gmres.Limits(
            settings.get(TOLERANCE),
            settings.get(TIGHTEST),
            settings.get(MAX_VECTORS),
            settings.get(ACCEPTABLE),
            mostDoubles));
  }
}
