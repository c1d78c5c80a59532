package dev.burnish.flow.solve;

import dev.burnish.core.Outcome;
import dev.burnish.core.Snapshot;
import dev.burnish.core.Solve;
import dev.burnish.core.Stack;
import dev.burnish.core.TimeStepListener;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.Hotspot;
import dev.burnish.flow.OpeningFlow;
import dev.burnish.flow.TimeLevel;
import dev.burnish.flow.Timing;
import dev.burnish.flow.checkpoint.CaseDigest;
import dev.burnish.flow.checkpoint.CheckpointMatch;
import dev.burnish.flow.checkpoint.Resumption;
import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.flow.checkpoint.StoredSolve;
import dev.burnish.flow.checkpoint.Wind;
import dev.burnish.rans.BoundaryCondition.FarField;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Step;
import dev.burnish.spi.StepListener;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One solve of a {@link FlowSolver}, from its start to its solution. */
public final class FlowRun implements StepListener, TimeStepListener {
  private final FlowCase flowCase;
  private final Stack stack;
  private final FlowResidual residual;
  private final FlowSolver.Listener listener;
  private final AtomicBoolean cancelled;
  private final Set<String> loaded;
  private final @Nullable LiftSearch lift;
  private @Nullable Solve solve;
  private @Nullable Snapshot lastStep;
  private Checkpoint.Position position = new Checkpoint.Position(0, 0, 0);
  private boolean watched;
  private Map<String, OpeningFlow> openings = Map.of();
  private boolean converged;

  FlowRun(
      FlowCase flowCase,
      Stack stack,
      FlowResidual residual,
      FlowSolver.Listener listener,
      AtomicBoolean cancelled) {
    this.flowCase = flowCase;
    this.stack = stack;
    this.residual = residual;
    this.listener = listener;
    this.cancelled = cancelled;
    loaded = flowCase.boundaryNames(CaseBoundary::forces);
    lift =
        flowCase.targetLift().isPresent()
            ? new LiftSearch(flowCase, residual, w -> coefficients(w).total().lift(), this::nextCfl)
            : null;
    residual.moveTo(0);
    residual.turnWind(flowCase.freestream().alpha());
    solve = prepare();
  }

  FlowSolution fromFreestream() {
    double[] state = residual.freestreamState();
    if (flowCase.timing().isPresent()) {
      // Newton's step from a state that already sticks to the walls puts a sawtooth into the
      // boundary layer, which can take most of the first time step to remove.
      double reference = WarmStart.residualNorm(residual, state);
      if (reference > 0) {
        solve().relativeTo(reference);
      }
      state = residual.uniformState();
    }
    watched = true;
    return ending(solve().run(state, this), state);
  }

  FlowSolution from(List<StoredFlow> flows) {
    double reference = WarmStart.residualNorm(residual, residual.freestreamState());
    if (!(reference > 0)) {
      return fromFreestream();
    }
    if (lift != null) {
      lift.turnTo(flows.get(flows.size() - 1).wind().alpha());
    }
    double[] state =
        new WarmStart(residual, StoredFlow.outlineOf(flowCase), wind(), freestream().up())
            .from(flows);
    double gain = reference / WarmStart.residualNorm(residual, state);
    if (!(gain > 0)) {
      throw new BadInputException(
          "the flow to start from has no finite residual in this case; start from the freestream");
    }
    solve().relativeTo(reference).startAt(WarmStart.firstCfl(gain));
    watched = true;
    return ending(solve().run(state, this), state);
  }

  FlowSolution resume(StoredSolve checkpoint) {
    Map<String, double[]> arrays = new TreeMap<>(checkpoint.solver().arrays());
    arrays.put(Resumption.STATE, checkpoint.flow().unknowns());
    Snapshot saved =
        new MeshOrder(residual).toResidual(new Snapshot(checkpoint.solver().numbers(), arrays));
    double reference = WarmStart.residualNorm(residual, residual.freestreamState());
    double norm = residualWhereItWas(checkpoint, saved.state());
    if (!Double.isFinite(norm)) {
      throw new BadInputException(
          "the checkpoint's flow has no finite residual in this case; start from the freestream");
    }
    if (!Resumption.isSameResidual(norm, checkpoint.origin().residual(), reference)) {
      if (lift != null) {
        lift.turnTo(checkpoint.flow().wind().alpha());
      }
      if (reference > 0 && norm > 0) {
        solve().relativeTo(reference).startAt(WarmStart.firstCfl(reference / norm));
      }
      return goOn(checkpoint, Resumption.renewed(saved, memoryAtStart(saved.state())));
    }
    try {
      return resume(checkpoint, saved);
    } catch (BadInputException e) {
      if (!position.equals(checkpoint.position())) {
        throw e;
      }
      solve = prepare();
      return resume(
          checkpoint, Resumption.fitted(saved, memoryAtStart(residual.freestreamState())));
    }
  }

  private double residualWhereItWas(StoredSolve checkpoint, double[] state) {
    residual.moveTo(Wind.timeOf(flowCase, checkpoint.position().timeStep()));
    residual.turnWind(checkpoint.flow().wind().alpha());
    return WarmStart.residualNorm(residual, state);
  }

  private FlowSolution resume(StoredSolve checkpoint, Snapshot saved) {
    if (lift != null) {
      lift.restore(new MeshOrder(residual).toResidual(checkpoint.lift()));
    }
    return goOn(checkpoint, saved);
  }

  private FlowSolution goOn(StoredSolve checkpoint, Snapshot memory) {
    double[] state = residual.layout().newVector();
    position = checkpoint.position();
    watched = true;
    return ending(solve().resume(memory, state, this), state);
  }

  /** Starts the solve, unseen, and stops it before its first step. */
  private Snapshot memoryAtStart(double[] state) {
    watched = false;
    solve().run(state, this);
    return solve().snapshot();
  }

  public StoredSolve checkpoint() {
    MeshOrder meshOrder = new MeshOrder(residual);
    Snapshot memory = lastStep == null ? solve().snapshot() : lastStep;
    double norm = WarmStart.residualNorm(residual, memory.state());
    memory = meshOrder.toMesh(memory);
    Map<String, double[]> arrays = new TreeMap<>(memory.arrays());
    double[] unknowns = Objects.requireNonNull(arrays.remove(Resumption.STATE));
    return new StoredSolve(
        new StoredFlow(
            StoredFlow.outlineOf(flowCase), unknowns, residual.turbulenceUnknowns(), wind()),
        position,
        new StoredSolve.Origin(
            CheckpointMatch.digestOf(flowCase, stack),
            CaseDigest.ofCells(flowCase.mesh()),
            residual.layout().parts(),
            residual.layout().ranks().count(),
            norm),
        new Snapshot(memory.numbers(), arrays),
        lift == null ? new Snapshot(Map.of(), Map.of()) : meshOrder.toMesh(lift.save()));
  }

  /** Returns those of the last step; none with a far field. */
  public Map<String, OpeningFlow> openings() {
    return openings;
  }

  /** Returns the state that the solve ended in, if it has converged. */
  Optional<double[]> root() {
    return converged ? Optional.ofNullable(lastStep).map(Snapshot::state) : Optional.empty();
  }

  Freestream freestream() {
    return lift == null ? flowCase.freestream() : flowCase.freestream().withAlpha(lift.alpha());
  }

  @Override
  public boolean onStep(Step step, double[] w) {
    if (!watched) {
      return false;
    }
    position = new Checkpoint.Position(step.timeStep(), step.number(), position.timeStepsEnded());
    if (flowCase.boundaryNames(each -> each.condition() instanceof FarField).isEmpty()) {
      openings = OpeningFlows.of(flowCase, residual.openings(w));
    }
    return listener.onStep(step, residual.densityResidual(w), coefficients(w))
        && !cancelled.get()
        && (lift == null || !lift.hasFailed());
  }

  @Override
  public void onTimeStep(int number, Outcome outcome, double[] w) {
    if (!watched) {
      return;
    }
    position = new Checkpoint.Position(position.timeStep(), position.step(), number);
    Timing timing = flowCase.timing().orElseThrow();
    Motion motion = flowCase.motion();
    double time = number * timing.steps().size();
    TimeLevel level =
        new TimeLevel(
            number,
            number * timing.convectiveSize(),
            Math.toDegrees(motion.rotation().rate() * time),
            motion.pitch().at(time),
            motion.plunge().at(time),
            outcome,
            coefficients(w));
    listener.onTimeStep(level, () -> solution(outcome, w));
  }

  private Wind wind() {
    return Wind.of(freestream(), Wind.pitchOf(flowCase, position.timeStep()));
  }

  private void nextCfl(double cfl) {
    solve().startAt(cfl);
  }

  private Solve prepare() {
    if (flowCase.timing().isPresent()) {
      return stack.prepare(residual, flowCase.timing().get().steps(), this);
    }
    return lift == null ? stack.prepare(residual) : stack.prepare(residual).adjustedBy(lift);
  }

  private Solve solve() {
    return Objects.requireNonNull(solve);
  }

  /** Frees the solver's matrices and vectors, so that writing the results takes no more memory. */
  private FlowSolution ending(Outcome outcome, double[] state) {
    lastStep = solve().snapshot();
    solve = null;
    converged = outcome.converged() && (lift == null || !lift.hasFailed());
    return solution(outcome, state);
  }

  private FlowSolution solution(Outcome outcome, double[] state) {
    Set<String> reported = flowCase.boundaryNames(each -> each.isSolid() || each.forces());
    return new FlowSolution(
        lift != null && lift.hasFailed() ? stalled(outcome, lift.failure()) : outcome,
        freestream(),
        coefficients(state),
        residual.coefficientsOfEach(state, flowCase.reference(), reported),
        hotspot(outcome.worst()),
        residual.movedMesh(),
        residual.surface(state),
        residual.fields(state),
        OpeningFlows.of(flowCase, residual.openings(state)));
  }

  private Hotspot hotspot(Layout.Extremum worst) {
    String equation = residual.equationNames().get(worst.equation());
    return residual.layout().ranks().leads()
        ? Hotspots.at(
            flowCase.mesh(), residual.meshVertex(Math.toIntExact(worst.vertex())), equation)
        : new Hotspot(equation, 0, List.of(), "", 0);
  }

  private static Outcome stalled(Outcome outcome, String limiter) {
    return new Outcome(
        Outcome.Reason.STALLED,
        outcome.steps(),
        outcome.krylovVectors(),
        outcome.residualDrop(),
        outcome.worst(),
        limiter,
        outcome.seconds(),
        outcome.warnings(),
        outcome.residualNorm(),
        outcome.smootherRuns());
  }

  private Coefficients coefficients(double[] state) {
    return residual.coefficients(state, flowCase.reference(), loaded);
  }
}
