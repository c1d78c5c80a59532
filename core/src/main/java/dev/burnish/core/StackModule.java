package dev.burnish.core;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;

/** Binds the components that a stack names, for one solve. */
final class StackModule extends AbstractModule {
  private final Stack stack;
  private final Residual residual;
  private final Stopwatch stopwatch;

  StackModule(Stack stack, Residual residual, Stopwatch stopwatch) {
    this.stack = stack;
    this.residual = residual;
    this.stopwatch = stopwatch;
  }

  @Override
  protected void configure() {
    bind(Residual.class).toInstance(residual);
  }

  @Provides
  Smoother smoother() {
    return stack.component(Stack.SMOOTHER).create(residual, stopwatch);
  }

  @Provides
  LinearSolver linearSolver() {
    return stack.component(Stack.LINEAR).create(residual, stopwatch);
  }

  @Provides
  ContinuationController controller() {
    return stack.component(Stack.CONTROLLER).create(residual, stopwatch);
  }

  @Provides
  LineSearch lineSearch() {
    return stack.get(Stack.LINE_SEARCH).equals("minimum")
        ? LineSearch::minimum
        : LineSearch::backtrack;
  }

  @Provides
  Solve solve() {
    return new Solve(residual, stack.get(Stack.TOLERANCE), stack.get(Stack.MAX_STEPS), stopwatch);
  }
}
