package dev.burnish.flow;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.cases.Problems;
import dev.burnish.flow.checkpoint.CheckpointMatch;
import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.flow.checkpoint.StoredSolve;
import dev.burnish.flow.estimates.HeapLimit;
import dev.burnish.flow.fit.Crosswind;
import dev.burnish.flow.ranks.LeadRank;
import dev.burnish.flow.ranks.WorkerRank;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Quantity;
import dev.burnish.rans.partition.Partitions;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Ranks;
import dev.burnish.spi.Step;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * A case, discretised and ready to be solved: a mesh and conditions in, forces and fields out.
 *
 * <p>Angles are in degrees, and lengths in mesh units. Up is as the freestream says; {@link
 * Coefficients.Part} gives the signs of forces and moments. The mesh's arrays are shared with the
 * caller, who must not change them.
 *
 * <p>One thread at a time may use a solver, but any may {@link #cancel} it. It writes no file,
 * prints nothing and has no global state, so solvers with a {@link Processor} each can run side by
 * side. Failing to converge is a result; only bad input is an exception.
 *
 * <p>If the processor has several ranks, rank 0 uses solvers as it would alone, but only the newest
 * that it made, and only the last solve gives a checkpoint. The others {@link #follow}.
 */
@API(status = API.Status.STABLE)
public final class FlowSolver {
  private final FlowCase flowCase;
  private final Stack stack;
  private final LeadRank lead;

  /** Watches a solve, on the thread that runs it. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Sees the start and every step.
     *
     * @param densityResidual the root mean square of the unscaled mass imbalance
     * @return whether the solve should go on
     */
    boolean onStep(Step step, double densityResidual, Coefficients coefficients);

    /**
     * Sees the end of each time step of a time-accurate case.
     *
     * @param flow gives the whole flow, during this call only
     */
    default void onTimeStep(TimeLevel level, Supplier<FlowSolution> flow) {}
  }

  /**
   * Discretises the case. The caller closes the processor, after the last solve.
   *
   * @throws BadInputException if the case is unsound, or the stack's residual is not a flow's
   */
  public FlowSolver(FlowCase flowCase, Stack stack, Processor processor) {
    Problems.checkAxis(flowCase);
    Crosswind.refuseAny(flowCase);
    HeapLimit.ofThisProcess().admit(flowCase, stack, processor.ranks().count());
    this.flowCase = flowCase;
    this.stack = stack;
    lead = LeadRank.discretise(flowCase, stack, processor);
  }

  private FlowSolver(FlowCase flowCase, FlowSolver other) {
    this.flowCase = flowCase;
    stack = other.stack;
    lead = other.lead.sharing(flowCase);
  }

  /**
   * On a rank other than 0, does its share of all that rank 0's solvers do, until it is {@linkplain
   * #dismiss dismissed}. An interrupt of the calling thread cancels the solves on all ranks.
   *
   * @param stacks makes the same stack as rank 0's from its {@link Stack#settings}
   * @throws RuntimeException whatever failed here but not on all ranks; {@link Ranks#leave} then
   *     ends them all
   */
  public static void follow(Processor processor, Function<Map<String, Object>, Stack> stacks) {
    new WorkerRank(processor, stacks).serve();
  }

  /**
   * Cuts a case's mesh for a later run, in this process alone, and writes a file for each rank. The
   * files serve any conditions on that mesh, but only this release.
   *
   * @param threads those of each rank; the run may have others, at some cost in convergence
   * @param partitioner that of a {@link dev.burnish.spi.Cluster}; without one the cuts are rough
   * @throws BadInputException if there are too few or too many ranks, or a file cannot be written
   */
  public static void partition(
      FlowCase flowCase, int ranks, int threads, Optional<Partitioner> partitioner, Path folder) {
    int vertices = flowCase.mesh().vertices();
    if (ranks < 2 || threads < 1 || (long) ranks * threads > vertices) {
      throw new BadInputException(
          "a mesh of %d vertices cannot be cut for %d ranks of %d threads; it takes 2 ranks or more, and vertices for each thread"
              .formatted(vertices, ranks, threads));
    }
    int cores = Runtime.getRuntime().availableProcessors();
    try (Processor processor = Processor.start(cores, Kernels.SCALAR)) {
      Partitions.write(
          Problems.of(flowCase, Plugins.discover(), processor),
          ranks,
          threads,
          partitioner,
          folder);
    }
  }

  /** On rank 0, lets the other ranks return from {@link #follow}. */
  public static void dismiss(Ranks ranks) {
    LeadRank.dismiss(ranks);
  }

  /**
   * Solves a case from the freestream, on the default stack and all cores. An interrupt of the
   * calling thread cancels it.
   */
  public static FlowSolution solveWithDefaults(FlowCase flowCase) {
    Stack stack = Stack.resolve(Plugins.discover(), Map.of());
    int cores = Runtime.getRuntime().availableProcessors();
    try (Processor processor = Processor.start(cores, Kernels.best())) {
      return new FlowSolver(flowCase, stack, processor).solve((step, density, forces) -> true);
    }
  }

  /**
   * Returns a solver at another angle of attack, with no target lift. It costs nothing, as it
   * shares the discretisation: use only one of the two at a time.
   */
  public FlowSolver atAlpha(double degrees) {
    FlowCase turned = flowCase.withAlpha(degrees);
    Problems.checkMotion(turned);
    Problems.checkAxis(turned);
    Crosswind.refuseAny(turned);
    return new FlowSolver(turned, this);
  }

  /** Solves from an impulsive freestream start, whatever start the case names. */
  public FlowSolution solve(Listener listener) {
    return solveFrom(List.of(), listener);
  }

  /**
   * Solves from other flows, which are adapted to this freestream and interpolated onto this mesh.
   * The tolerance stays relative to the residual of the freestream, and time starts at 0.
   *
   * @param flows earlier points of a sweep, the nearest last, to extrapolate from; or one flow; or
   *     none, for the freestream
   * @throws BadInputException if they are of another dimension, or not admissible here
   */
  public FlowSolution solveFrom(List<FlowState> flows, Listener listener) {
    return lead.solveFrom(flows.stream().map(flow -> flow.stored).toList(), listener);
  }

  /**
   * Goes on from a checkpoint. With the same stack, ranks, threads and kernels it ends with the
   * same bits as a solve that was never stopped; the tolerance and the numbers of steps and time
   * steps may differ. The listener sees nothing twice, and the outcome counts the work from the
   * very start. If the discretisation or a built-in mesher has changed since, the flow and its time
   * levels are carried over and solved to the tolerance anew.
   *
   * @throws BadInputException if there are {@link #differences}
   */
  public FlowSolution resume(Checkpoint checkpoint, Listener listener) {
    List<String> differences = differences(checkpoint);
    if (!differences.isEmpty()) {
      throw new BadInputException(
          "the checkpoint is of another case; it differs in " + String.join(", ", differences));
    }
    StoredSolve stored = checkpoint.stored;
    return lead.resume(
        stored.isOf(flowCase.mesh()) ? stored : stored.carriedTo(StoredFlow.outlineOf(flowCase)),
        listener);
  }

  /**
   * Names what keeps a checkpoint from being resumed: {@code mesh} alone, or keys such as {@code
   * alpha} and {@code motion.pitch.mean}.
   */
  public List<String> differences(Checkpoint checkpoint) {
    return CheckpointMatch.of(checkpoint.stored, flowCase, stack).differences();
  }

  /** Returns sentences for the user on what is carried over if a checkpoint is resumed. */
  public List<String> notesOn(Checkpoint checkpoint) {
    return CheckpointMatch.of(checkpoint.stored, flowCase, stack).notes();
  }

  /**
   * Copies out the last step. Call it from a listener, or once a solve has returned. After a stall
   * or at the step limit it holds the last state, where the solution holds the best.
   *
   * @throws IllegalStateException if no solve has begun
   */
  public Checkpoint checkpoint() {
    return new Checkpoint(lead.checkpoint());
  }

  /**
   * Returns the derivatives of some coefficients of the last solve, at one adjoint solve each.
   *
   * @throws BadInputException if the flow is not steady, or has not converged
   */
  public List<FlowGradient> gradients(List<Quantity> of) {
    return gradients(of, FlowGradient.TOLERANCE, Map.of());
  }

  /**
   * The same, to another tolerance.
   *
   * @param earlier {@linkplain FlowGradient#adjoint adjoints} to start from, on the same vertices
   */
  public List<FlowGradient> gradients(
      List<Quantity> of, double tolerance, Map<Quantity, double[]> earlier) {
    return gradients(of, tolerance, earlier, (quantity, soFar) -> true);
  }

  /** The same, with a listener that may stop the solves. */
  public List<FlowGradient> gradients(
      List<Quantity> of,
      double tolerance,
      Map<Quantity, double[]> earlier,
      FlowGradient.Listener listener) {
    return lead.gradients(of, tolerance, earlier, listener);
  }

  /** Returns the freestream of the last step, whose angle changes under a target lift. */
  public Freestream freestream() {
    return lead.own().freestream();
  }

  /**
   * Returns what passed through the openings at the last step of a case with no far field. A
   * solution has that for any case.
   *
   * @throws IllegalStateException if no solve has begun
   */
  public Map<String, OpeningFlow> openings() {
    return lead.own().lastRun().openings();
  }

  /**
   * Ends the solve after the step under way, and any later one at its start, as interrupted. An
   * interrupt of the thread that solves ends that solve in the same way.
   */
  public void cancel() {
    lead.own().cancel();
  }

  /** Returns the two mesh vertices of each edge that lies on one of the solver's lines. */
  public int[] lineEdges() {
    return lead.own().residual().lineEdges();
  }

  /** Returns the fields that {@link FlowResidual#agglomerates} describes. */
  public List<VtuWriter.Field> agglomerates(int levels) {
    return lead.own().residual().agglomerates(levels);
  }
}
