package dev.burnish.smoothers.multigrid;

import dev.burnish.linalg.Defect;
import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Structure;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One level of linear multigrid, with those below it. */
final class LinearMultigrid implements Preconditioner {
  private final Layout layout;
  private final int cycles;
  private final Preconditioner smoother;
  private final Defect defect;
  private final double[] r;
  private final double[] correction;
  private final @Nullable Below below;
  private @Nullable BlockMatrix matrix;

  private record Below(
      Transfers transfers, LinearMultigrid level, BlockMatrix matrix, double[] b, double[] x) {}

  LinearMultigrid(
      Structure structure,
      List<Agglomeration> levels,
      int cycles,
      int coarseCycles,
      Function<Structure, Preconditioner> smoothers) {
    this.layout = structure.layout();
    this.cycles = cycles;
    this.smoother = smoothers.apply(structure);
    this.defect = new Defect(layout);
    this.r = layout.newVector();
    this.correction = layout.newVector();
    if (levels.isEmpty()) {
      this.below = null;
    } else {
      Structure coarse = levels.get(0).coarse();
      // Visits that multiply faster than the levels shrink would cost without bound.
      boolean affordable =
          (coarseCycles + 1) * coarse.layout().globalVertices() <= layout.globalVertices();
      this.below =
          new Below(
              new Transfers(structure, levels.get(0)),
              new LinearMultigrid(
                  coarse,
                  levels.subList(1, levels.size()),
                  affordable ? coarseCycles : 1,
                  coarseCycles,
                  smoothers),
              new BlockMatrix(coarse),
              coarse.layout().newVector(),
              coarse.layout().newVector());
    }
  }

  @Override
  public Approximation approximation() {
    // One cycle applies the smoother once, as a Krylov method would.
    Approximation once = smoother.approximation();
    return cycles > 1 && once == Approximation.CLOSE ? Approximation.DOMINANT : once;
  }

  @Override
  public void factor(BlockMatrix fine) {
    matrix = fine;
    smoother.factor(fine);
    if (below != null) {
      below.transfers().sumBlocks(fine, below.matrix());
      below.level().factor(below.matrix());
    }
  }

  @Override
  public void apply(double[] b, double[] x) {
    if (below == null) {
      smoother.apply(b, x);
    } else {
      layout.clear(x);
      correct(below, b, x);
      smooth(b, x);
    }
    for (int cycle = 1; cycle < cycles; cycle++) {
      if (below != null) {
        defect.compute(Objects.requireNonNull(matrix), b, x, r);
        correct(below, r, x);
      }
      smooth(b, x);
    }
  }

  private static void correct(Below coarse, double[] residual, double[] x) {
    coarse.transfers().restrict(residual, coarse.b());
    coarse.level().apply(coarse.b(), coarse.x());
    coarse.transfers().addProlonged(1, coarse.x(), x);
  }

  private void smooth(double[] b, double[] x) {
    defect.compute(Objects.requireNonNull(matrix), b, x, r);
    smoother.apply(r, correction);
    layout.addScaled(x, 1, correction, x);
  }
}
