package org.example.anderson;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;
import dev.burnish.testkit.Components;
import dev.burnish.testkit.ModelProblem;
import dev.burnish.testkit.PluginRules;
import dev.burnish.testkit.SmootherContract;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AndersonTest extends SmootherContract {
  @Override
  protected SmootherFactory factory() {
    return new AndersonFactory();
  }

  @Test
  void keepsTheRules() {
    PluginRules.ALL.check(PluginRules.classesOf(AndersonFactory.class));
  }

  @Test
  void aDeepHistoryBeatsAShallowOneAtEqualWork() {
    double shallow = residualAfter(15, 1);
    double deep = residualAfter(1, 29);
    assertTrue(deep < 0.1 * shallow, deep + " against " + shallow);
  }

  private double residualAfter(int calls, int depth) {
    try (Processor processor = Processor.start(1, Kernels.SCALAR)) {
      ModelProblem model = ModelProblem.of(processor, 2);
      Smoother smoother = Components.create(factory(), model, Map.of("depth", depth));
      double[] state = model.start();
      for (int call = 0; call < calls; call++) {
        smoother.smooth(state);
      }
      double[] r = model.layout().newVector();
      model.evaluate(state, r);
      return model.layout().norm(r, model.equationScales());
    }
  }
}
