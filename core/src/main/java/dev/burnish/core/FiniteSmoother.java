package dev.burnish.core;

import dev.burnish.core.plugins.Plugin;
import dev.burnish.core.plugins.PluginException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Smoother;

/**
 * Undoes the calls in which a foreign smoother gives NaN. Any smoother may blow up in a violent
 * transient, so that is a warning; one that keeps doing it, or never does anything else, is broken.
 */
final class FiniteSmoother implements Smoother {
  private static final int MOST_FROM_THE_START = 3;
  private static final int MOST_IN_A_ROW = 20;

  private final Plugin plugin;
  private final Smoother smoother;
  private final Layout layout;
  private final Diagnostics diagnostics;
  private final double[] before;
  private int failuresLeft = MOST_FROM_THE_START;

  FiniteSmoother(Plugin plugin, Smoother smoother, Layout layout, Diagnostics diagnostics) {
    this.plugin = plugin;
    this.smoother = smoother;
    this.layout = layout;
    this.diagnostics = diagnostics;
    this.before = layout.newVector();
  }

  @Override
  public void smooth(double[] state) {
    layout.copy(state, before);
    smoother.smooth(state);
    if (isFinite(state)) {
      failuresLeft = MOST_IN_A_ROW;
    } else if (isFinite(before)) {
      if (--failuresLeft == 0) {
        throw new PluginException(
            plugin.culprit(), "keeps returning NaN or infinity for a finite state");
      }
      diagnostics
          .warnings()
          .add(plugin.culprit() + " returned NaN or infinity; those updates were dropped");
      layout.copy(before, state);
    }
  }

  /** The caller judges the result, and keeps none that is not finite. */
  @Override
  public void mend(double[] state) {
    smoother.mend(state);
  }

  @Override
  public void remember(Memory memory) {
    failuresLeft = memory.keep("failures_left", failuresLeft);
    smoother.remember(memory.within("own"));
  }

  private boolean isFinite(double[] state) {
    return Double.isFinite(layout.largest(state).magnitude());
  }
}
