package dev.burnish.smoothers.multigrid;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One level of the full approximation scheme, with those below it. */
final class FasMultigrid implements Smoother {
  /**
   * The shape of a cycle.
   *
   * @param visits to the next level from each: 1 in a V cycle, 2 in a W cycle
   * @param damping the share of a coarse correction that is taken
   * @param blurs the passes that take the steps between agglomerates out of a correction
   */
  record Cycle(int visits, double damping, int blurs) {}

  private record Below(
      Transfers transfers,
      ForcedResidual residual,
      FasMultigrid level,
      double[] start,
      double[] state,
      double[] imbalance) {}

  private final Residual residual;
  private final Layout layout;
  private final Smoother smoother;
  private final Cycle cycle;
  private final double[] work;
  private final double[] stepped;
  private final @Nullable Below below;

  FasMultigrid(
      Residual residual,
      List<Agglomeration> levels,
      Cycle cycle,
      Function<Residual, Smoother> smoothers) {
    this.residual = residual;
    this.layout = residual.layout();
    this.smoother = smoothers.apply(residual);
    this.cycle = cycle;
    this.work = layout.newVector();
    this.stepped = layout.newVector();
    if (levels.isEmpty()) {
      this.below = null;
    } else {
      ForcedResidual coarse = new ForcedResidual(residual.coarsen(levels.get(0)));
      this.below =
          new Below(
              new Transfers(residual.structure(), levels.get(0)),
              coarse,
              new FasMultigrid(coarse, levels.subList(1, levels.size()), cycle, smoothers),
              coarse.layout().newVector(),
              coarse.layout().newVector(),
              coarse.layout().newVector());
    }
  }

  @Override
  public void smooth(double[] w) {
    if (below != null) {
      correct(below, w);
    }
    smoother.smooth(w);
  }

  private void correct(Below coarse, double[] w) {
    // The coarse problem is forced to have the fine residual at the fine state.
    residual.evaluate(w, work);
    coarse.transfers().restrict(work, coarse.imbalance());
    coarse.transfers().average(w, coarse.start());
    coarse.residual().force(coarse.start(), coarse.imbalance());

    double[] state = coarse.state();
    coarse.residual().layout().copy(coarse.start(), state);
    for (int visit = 0; visit < cycle.visits(); visit++) {
      coarse.level().smooth(state);
    }

    coarse.residual().layout().addScaled(state, -1, coarse.start(), state);
    layout.clear(work);
    coarse.transfers().addProlonged(cycle.damping(), state, work);
    residual.limit(w, work, Residual.Update.COARSE_CORRECTION);
    for (int pass = 0; pass < cycle.blurs(); pass++) {
      layout.copy(work, stepped);
      coarse.transfers().blur(stepped, work);
      residual.limit(w, work, Residual.Update.COARSE_CORRECTION);
    }
    layout.addScaled(w, 1, work, w);
  }
}
