package dev.burnish.core;

import com.google.common.base.Suppliers;
import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Provides;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;
import java.util.function.Supplier;

/** Binds the components that a stack names, for one solve. */
final class StackModule extends AbstractModule {
  private final Stack stack;
  private final Residual residual;
  private final Ledger ledger;
  private final Workspace workspace;
  private final Supplier<BlockMatrix> workMatrix;

  StackModule(Stack stack, Residual residual, Ledger ledger, Workspace workspace) {
    this.workspace = workspace;
    this.stack = stack;
    this.residual = residual;
    this.ledger = ledger;
    this.workMatrix = Suppliers.memoize(residual::workMatrix);
  }

  @Override
  protected void configure() {
    bind(Workspace.class).toInstance(workspace);
    bind(Residual.class)
        .toInstance(Timed.wrap(residual, ledger.stopwatch(), "residual", workMatrix));
  }

  @Provides
  Smoother smoother() {
    return stack
        .component(Stack.SMOOTHER)
        .create(Timed.wrap(residual, ledger.stopwatch(), "smoother.residual", workMatrix), ledger);
  }

  @Provides
  SmoothingSource source(Residual timed, Provider<Smoother> smoother) {
    boolean smooths =
        !stack.component(Stack.SMOOTHER).isNone() && stack.get(Stack.SWITCH_AFTER) == 0;
    SmoothingSource source =
        new SmoothingSource(
            timed,
            smooths ? smoother.get() : SmoothingSource.NONE,
            stack.get(Stack.SMOOTHING_CUTOFF),
            workspace);
    ledger.reviews().add(() -> source.history().warning(stack.mayHaveUsersSmoother()));
    return source;
  }

  @Provides
  PseudoTimeSystem system(Residual timed) {
    boolean global = stack.get(Stack.PSEUDO_TIME_STEP).equals("global");
    return new PseudoTimeSystem(
        timed,
        global ? PseudoTime.global(timed) : PseudoTime.local(timed),
        new FactoredState(timed.layout(), stack.get(Stack.REFACTOR_ABOVE)));
  }

  @Provides
  LinearSolver linearSolver(Residual timed) {
    return stack.component(Stack.LINEAR).create(timed, ledger);
  }

  @Provides
  ContinuationController controller(Residual timed) {
    return stack.component(Stack.CONTROLLER).create(timed, ledger);
  }

  @Provides
  LineSearch lineSearch() {
    return seeksMinimum() ? LineSearch::minimum : LineSearch::backtrack;
  }

  @Provides
  Overshoot overshoot() {
    return seeksMinimum() ? Overshoot.IGNORED : Overshoot.SHORTENED;
  }

  @Provides
  Iteration iteration(Provider<SmootherIteration> alone, Provider<NewtonContinuation> newton) {
    if (!stack.has(Stack.LINEAR)) {
      return alone.get();
    }
    int steps = stack.get(Stack.SWITCH_AFTER);
    return steps == 0 ? newton.get() : new Switching(alone.get(), steps, newton.get());
  }

  private boolean seeksMinimum() {
    return stack.get(Stack.LINE_SEARCH).equals("minimum");
  }
}
