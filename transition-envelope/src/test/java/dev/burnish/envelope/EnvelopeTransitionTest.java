package dev.burnish.envelope;

import dev.burnish.rans.Turbulence;
import dev.burnish.rans.TurbulenceModel;
import dev.burnish.rans.transition.Transition;
import dev.burnish.testkit.PluginRules;
import dev.burnish.turbulence.testkit.TurbulenceModelContract;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EnvelopeTransitionTest extends TurbulenceModelContract {
  @Override
  protected TurbulenceModel model() {
    return new EnvelopeTransition();
  }

  @Override
  protected Turbulence turbulence() {
    return new Turbulence(
        Transition.MODEL, Map.of(Transition.PERCENT, 0.1, Transition.TRIP_UPPER, 0.7), true);
  }

  /** Has laminar, transitional and turbulent vertices, and both signs of the working variable. */
  @Override
  protected double roughened(String unknown, double start, double noise) {
    return unknown.equals("amplification") ? 14e-4 * noise : start + 0.04 * (noise - 0.3);
  }

  @Test
  void keepsThePluginRules() {
    PluginRules.ALL.check(PluginRules.classesOf(EnvelopeTransition.class));
  }
}
