package org.example.comp;

import dev.burnish.rans.TurbulenceModel;
import dev.burnish.testkit.PluginRules;
import dev.burnish.turbulence.testkit.TurbulenceModelContract;
import org.junit.jupiter.api.Test;

class CompModelTest extends TurbulenceModelContract {
  @Override
  protected TurbulenceModel model() {
    return new CompModel();
  }

  @Test
  void keepsThePluginRules() {
    PluginRules.ALL.check(PluginRules.classesOf(CompModel.class));
  }
}
