package dev.burnish.flow.ranks;

import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.TimeLevel;
import dev.burnish.flow.ranks.Orders.Order;
import dev.burnish.flow.solve.Balances;
import dev.burnish.flow.solve.RankSolver;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Step;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A rank other than 0, which carries out the orders of the {@link LeadRank}. */
public final class WorkerRank implements FlowSolver.Listener {
  private final Processor processor;
  private final Function<Map<String, Object>, Stack> stacks;
  private @Nullable RankSolver solver;
  private Object name = "";
  private Object runName = "";

  public WorkerRank(Processor processor, Function<Map<String, Object>, Stack> stacks) {
    this.processor = processor;
    this.stacks = stacks;
  }

  public void serve() {
    boolean dismissed = false;
    while (!dismissed) {
      try {
        obeyUntil(Order.DISMISS, () -> {});
        dismissed = true;
      } catch (RuntimeException | Error failure) {
        // Where all ranks have failed, rank 0 reports it.
        if (!processor.ranks().recover(failure)) {
          throw failure;
        }
      }
    }
  }

  @Override
  public boolean onStep(Step step, double densityResidual, Coefficients coefficients) {
    obeyUntil(Order.GO_ON, () -> {});
    return true;
  }

  @Override
  public void onTimeStep(TimeLevel level, Supplier<FlowSolution> flow) {
    obeyUntil(Order.GO_ON, () -> Objects.requireNonNull(flow.get()));
  }

  private void obeyUntil(Order last, Runnable showFlow) {
    Order order;
    do {
      List<?> message = (List<?>) processor.ranks().receive(0);
      order = Order.valueOf((String) message.get(0));
      obey(order, (List<?>) message.get(1), showFlow);
    } while (order != last);
  }

  private void obey(Order order, List<?> arguments, Runnable showFlow) {
    switch (order) {
      case DISCRETISE -> discretise(arguments);
      case SELECT -> select(arguments);
      case SOLVE ->
          solver()
              .solveFrom(
                  ((List<?>) arguments.get(0)).stream().map(Messages::flowIn).toList(), this);
      case RESUME -> solver().resume(Messages.checkpointIn(arguments.get(0)), this);
      case CHECKPOINT -> solverIf(runName, arguments).lastRun().checkpoint();
      case GRADIENTS ->
          solverIf(runName, arguments)
              .gradients(
                  ((List<?>) arguments.get(1)).stream().map(Quantity.class::cast).toList(),
                  (Double) arguments.get(2),
                  Map.of(),
                  (quantity, soFar) -> true);
      case BALANCES -> Balances.of(solverIf(name, arguments), new double[0]);
      case SHOW_FLOW -> showFlow.run();
      case GO_ON, DISMISS -> {}
    }
  }

  @SuppressWarnings("unchecked") // They are a stack's settings.
  private void discretise(List<?> arguments) {
    // Only one discretisation need fit in memory.
    solver = null;
    name = arguments.get(0);
    Stack stack = stacks.apply((Map<String, Object>) arguments.get(2));
    solver = RankSolver.discretise((FlowCase) arguments.get(1), stack, processor);
  }

  private void select(List<?> arguments) {
    solver = solverIf(name, arguments).sharing((FlowCase) arguments.get(2));
    runName = arguments.get(1);
  }

  /** Rank 0 may still hold a solver, or a solve, that this rank has dropped. */
  private RankSolver solverIf(Object held, List<?> arguments) {
    if (!held.equals(arguments.get(0))) {
      throw new IllegalStateException(
          "on several ranks, only the newest solver and its last solve can be used");
    }
    return solver();
  }

  private RankSolver solver() {
    return Objects.requireNonNull(solver, "no case has been discretised");
  }
}
