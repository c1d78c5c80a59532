package dev.burnish.flow.ranks;

import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.TimeLevel;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.Ranks;
import dev.burnish.spi.Step;
import java.util.List;
import java.util.function.Supplier;

/**
 * Tells the other ranks what rank 0 is about to do, so that each {@link WorkerRank} does the same.
 * In a process on its own, it tells nobody.
 */
final class Orders {
  /** The first item of a message; its arguments follow. */
  enum Order {
    DISCRETISE,
    SELECT,
    SOLVE,
    RESUME,
    CHECKPOINT,
    GRADIENTS,
    BALANCES,
    SHOW_FLOW,
    GO_ON,
    DISMISS
  }

  private final Ranks ranks;
  private final boolean inCharge;
  private boolean working;

  Orders(Ranks ranks) {
    this.ranks = ranks;
    inCharge = ranks.leads() && ranks.count() > 1;
  }

  void tell(Order order, Object... arguments) {
    if (inCharge) {
      ranks.share(List.of(order.name(), List.of(arguments)));
    }
  }

  /** Gives an order, and does this rank's share of it. */
  <T> T together(Supplier<T> work, Order order, Object... arguments) {
    tell(order, arguments);
    if (!inCharge || working) {
      return work.get();
    }
    working = true;
    try {
      return work.get();
    } catch (RuntimeException | Error failure) {
      ranks.recover(failure);
      throw failure;
    } finally {
      working = false;
    }
  }

  /** The other ranks wait while a listener runs, in case it asks for the flow. */
  FlowSolver.Listener attending(FlowSolver.Listener listener) {
    return !inCharge
        ? listener
        : new FlowSolver.Listener() {
          @Override
          public boolean onStep(Step step, double densityResidual, Coefficients coefficients) {
            boolean goesOn = listener.onStep(step, densityResidual, coefficients);
            tell(Order.GO_ON);
            return goesOn;
          }

          @Override
          public void onTimeStep(TimeLevel level, Supplier<FlowSolution> flow) {
            listener.onTimeStep(level, () -> together(flow, Order.SHOW_FLOW));
            tell(Order.GO_ON);
          }
        };
  }
}
