package dev.burnish.flow.ranks;

import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowGradient;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.flow.checkpoint.StoredSolve;
import dev.burnish.flow.ranks.Orders.Order;
import dev.burnish.flow.solve.Balances;
import dev.burnish.flow.solve.RankSolver;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Ranks;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A solver on rank 0, which has every {@link WorkerRank} do its share of each call. */
public final class LeadRank {
  private final Orders orders;
  private final RankSolver own;

  /** Tells this discretisation from others, among the ranks. */
  private final long name;

  private long runName;

  private LeadRank(Orders orders, RankSolver own, long name) {
    this.orders = orders;
    this.own = own;
    this.name = name;
  }

  public static LeadRank discretise(FlowCase flowCase, Stack stack, Processor processor) {
    Orders orders = new Orders(processor.ranks());
    long name = System.nanoTime();
    Supplier<RankSolver> work = () -> RankSolver.discretise(flowCase, stack, processor);
    RankSolver own =
        orders.together(work, Order.DISCRETISE, name, Messages.of(flowCase), stack.settings());
    return new LeadRank(orders, own, name);
  }

  public static void dismiss(Ranks ranks) {
    new Orders(ranks).tell(Order.DISMISS);
  }

  /** Returns this rank's share, for what needs no other rank. */
  public RankSolver own() {
    return own;
  }

  public LeadRank sharing(FlowCase other) {
    return new LeadRank(orders, own.sharing(other), name);
  }

  public FlowSolution solveFrom(List<StoredFlow> flows, FlowSolver.Listener listener) {
    select();
    return orders.together(
        () -> own.solveFrom(flows, orders.attending(listener)),
        Order.SOLVE,
        flows.stream().map(Messages::of).toList());
  }

  public FlowSolution resume(StoredSolve checkpoint, FlowSolver.Listener listener) {
    select();
    return orders.together(
        () -> own.resume(checkpoint, orders.attending(listener)),
        Order.RESUME,
        Messages.of(checkpoint));
  }

  public StoredSolve checkpoint() {
    return orders.together(own.lastRun()::checkpoint, Order.CHECKPOINT, runName);
  }

  public List<FlowGradient> gradients(
      List<Quantity> of,
      double tolerance,
      Map<Quantity, double[]> earlier,
      FlowGradient.Listener listener) {
    return orders.together(
        () -> own.gradients(of, tolerance, earlier, listener),
        Order.GRADIENTS,
        runName,
        of,
        tolerance);
  }

  /** Takes a state by vertex of the mesh. */
  public Balances balances(double[] state) {
    return orders.together(() -> Balances.of(own, state), Order.BALANCES, name);
  }

  private void select() {
    runName = System.nanoTime();
    orders.tell(Order.SELECT, name, runName, Messages.of(own.flowCase()));
  }
}
