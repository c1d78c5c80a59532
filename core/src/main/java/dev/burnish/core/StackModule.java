package dev.burnish.core;

import com.google.common.base.Suppliers;
import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.Provides;
import com.google.inject.ProvisionException;
import dev.burnish.core.standin.Completion;
import dev.burnish.core.step.DeepCut;
import dev.burnish.core.step.Drift;
import dev.burnish.core.step.FactoredState;
import dev.burnish.core.step.Focus;
import dev.burnish.core.step.HeadStart;
import dev.burnish.core.step.Iteration;
import dev.burnish.core.step.LineSearch;
import dev.burnish.core.step.NewtonContinuation;
import dev.burnish.core.step.Overshoot;
import dev.burnish.core.step.PseudoTime;
import dev.burnish.core.step.PseudoTimeSystem;
import dev.burnish.core.step.SafeSmoother;
import dev.burnish.core.step.SmootherIteration;
import dev.burnish.core.step.SmootherRecord;
import dev.burnish.core.step.Smoothing;
import dev.burnish.core.step.SmoothingSource;
import dev.burnish.core.step.Switching;
import dev.burnish.core.step.Workspace;
import dev.burnish.core.timing.Timed;
import dev.burnish.core.window.WindowFocus;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Binds the components that a stack names, for one solve. */
final class StackModule extends AbstractModule {
  private final Stack stack;
  private final Residual residual;
  private final Diagnostics diagnostics;
  private final Workspace workspace;
  private final boolean isWindow;
  private final Supplier<BlockMatrix> workMatrix;
  private final Map<Object, Object> preconditioners = new HashMap<>();

  StackModule(Stack stack, Residual residual, Diagnostics diagnostics, Workspace workspace) {
    this(stack, residual, diagnostics, workspace, false);
  }

  private StackModule(
      Stack stack,
      Residual residual,
      Diagnostics diagnostics,
      Workspace workspace,
      boolean isWindow) {
    this.isWindow = isWindow;
    this.workspace = workspace;
    this.stack = stack;
    this.residual = residual;
    this.diagnostics = diagnostics;
    this.workMatrix = Suppliers.memoize(residual::workMatrix);
  }

  static <T> T instance(Injector wiring, Class<T> type) {
    try {
      return wiring.getInstance(type);
    } catch (ProvisionException e) {
      // A component that cannot be built has said why in the user's terms.
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw e.getCause() instanceof BadInputException cause ? cause : e;
    }
  }

  @Override
  protected void configure() {
    bind(Workspace.class).toInstance(workspace);
    bind(SmootherRecord.class).toInstance(diagnostics.smoothing());
    bind(Residual.class)
        .toInstance(Timed.wrap(residual, diagnostics.stopwatch(), "residual", workMatrix));
  }

  @Provides
  Smoother smoother() {
    return stack
        .component(Stack.SMOOTHER)
        .create(
            Timed.wrap(residual, diagnostics.stopwatch(), "smoother.residual", workMatrix),
            diagnostics,
            preconditioners);
  }

  @Provides
  Smoothing smoothing(Residual timed, Provider<Smoother> smoother) {
    boolean alone = stack.get(StackOptions.SWITCH_AFTER) > 0;
    boolean smooths = !stack.component(Stack.SMOOTHER).isNone() && !alone;
    SmootherRecord history = alone ? new SmootherRecord() : diagnostics.smoothing();
    diagnostics.reviews().add(() -> history.warning(stack.mayHaveUsersSmoother()));
    SafeSmoother safe =
        new SafeSmoother(timed, smooths ? smoother.get() : SafeSmoother.NONE, history, workspace);
    double cutoff = stack.get(StackOptions.SMOOTHING_CUTOFF);
    return stack.get(StackOptions.SMOOTHING).equals("ahead")
        ? new HeadStart(timed, safe, cutoff)
        : new SmoothingSource(timed, safe, cutoff, workspace);
  }

  @Provides
  PseudoTimeSystem system(Residual timed) {
    boolean global = stack.get(StackOptions.PSEUDO_TIME_STEP).equals("global");
    return new PseudoTimeSystem(
        timed,
        global ? PseudoTime.global(timed) : PseudoTime.local(timed),
        new FactoredState(timed.layout(), stack.get(StackOptions.REFACTOR_ABOVE)));
  }

  @Provides
  LinearSolver linearSolver(Residual timed) {
    return stack.component(Stack.LINEAR).create(timed, diagnostics, preconditioners);
  }

  @Provides
  ContinuationController controller(Residual timed) {
    return stack.component(Stack.CONTROLLER).create(timed, diagnostics);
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
  DeepCut deepCut() {
    return new DeepCut(studiesUpdates());
  }

  @Provides
  Drift drift() {
    return new Drift(residual.layout(), isWindow);
  }

  @Provides
  Focus focus() {
    boolean wanted = !isWindow && studiesUpdates() && stack.servesAnyResidual();
    return new WindowFocus(
        residual,
        wanted ? stack.get(StackOptions.WINDOW) : 0,
        this::iterationOn,
        diagnostics.stopwatch().account("window"));
  }

  @Provides
  Iteration iteration(Provider<SmootherIteration> alone, Provider<NewtonContinuation> newton) {
    if (!stack.has(Stack.LINEAR)) {
      return alone.get();
    }
    int steps = stack.get(StackOptions.SWITCH_AFTER);
    return steps == 0 ? newton.get() : new Switching(alone.get(), steps, newton.get());
  }

  private Iteration iterationOn(Residual window) {
    Residual complete = Completion.of(window, window::initialState, warning -> {}).residual();
    StackModule module =
        new StackModule(stack, complete, new Diagnostics(), Workspace.of(window.layout()), true);
    return instance(Guice.createInjector(module), NewtonContinuation.class);
  }

  /** That needs equations with fair scales, and the paper's method does without. */
  private boolean studiesUpdates() {
    return !seeksMinimum() && residual.isJudgedByNormAlone();
  }

  private boolean seeksMinimum() {
    return stack.get(StackOptions.LINE_SEARCH).equals("minimum");
  }
}
