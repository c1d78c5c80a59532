package org.example.stack;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.spi.ContinuationController;

/** Three ways to a stack of one's own. */
final class Stacks {
  private Stacks() {}

  static Stack fromJava() {
    return Stack.defaults()
        .with("smoother.type", "multigrid")
        .with("smoother.cycles", 1)
        .with("linear.preconditioner.type", "ilu")
        .with("controller.growth", 5);
  }

  static Stack fromToml() {
    return Stack.fromToml(
        Plugins.discover(),
        """
        [solver]
        smoother = { type = "multigrid", cycles = 1 }
        linear.preconditioner.type = "ilu"
        controller.growth = 5
        """);
  }

  static Stack withOwnController() {
    return Stack.defaults()
        .overriding(binder -> binder.bind(ContinuationController.class).to(Tenfold.class));
  }
}
