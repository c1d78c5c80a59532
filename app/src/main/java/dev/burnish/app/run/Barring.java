package dev.burnish.app.run;

import com.google.common.base.Throwables;
import dev.burnish.app.report.ErrorSection;
import dev.burnish.app.results.Figure;
import dev.burnish.app.terminal.Console;
import dev.burnish.core.Stack;
import dev.burnish.flow.Accuracy;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.MeshError;
import dev.burnish.flow.estimates.Estimates;
import dev.burnish.flow.estimates.Heap;
import dev.burnish.rans.Quantity;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Puts error bars on the flows that a command solves. */
final class Barring {
  private static final Map<Quantity, Figure> FIGURES =
      Map.of(
          Quantity.CL, Figure.LIFT_ERROR,
          Quantity.CD, Figure.DRAG_ERROR,
          Quantity.CT, Figure.THRUST_ERROR,
          Quantity.CQ, Figure.TORQUE_ERROR);

  private final Accuracy accuracy;
  private final Stack stack;
  private final Runner runner;
  private final Console console;

  Barring(Accuracy accuracy, Stack stack, Runner runner, Console console) {
    this.accuracy = accuracy;
    this.stack = stack;
    this.runner = runner;
    this.console = console;
  }

  /** Returns a flow's error, or warns why it has none. */
  Optional<MeshError> find(Runner.Job job, FlowSolution flow) {
    job.log().endSteps();
    if (!flow.outcome().converged()) {
      job.log().warn("the flow has not converged, so it has no error bars");
      return Optional.empty();
    }
    Heap.clearIfLarge();
    Optional<MeshError> found;
    try {
      found =
          MeshError.of(
              job.flowCase(), job.solver(), stack, runner.processor(), accuracy, this::goesOn);
    } catch (RuntimeException | OutOfMemoryError failure) {
      requireLackOfMemory(failure);
      job.log().warn("memory ran out on a finer mesh, so there are no error bars. " + moreMemory());
      return Optional.empty();
    }
    if (found.isEmpty()) {
      job.log().warn("the run was stopped before it had error bars; --restart goes on");
    } else if (!found.get().adjointsConverged()) {
      job.log()
          .warn(
              "an adjoint has stalled, so the error bars are rough. The flow may be close to losing its steady state");
    }
    return found;
  }

  /** Returns what a flow's bars add to its results. */
  Addition after(Runner.Job job, FlowSolution flow) {
    return find(job, flow).map(error -> shown(job, flow, error, List.of())).orElse(Addition.NONE);
  }

  /** Takes the table of a refinement's meshes, if there is one. */
  static Addition shown(
      Runner.Job job, FlowSolution flow, MeshError error, List<List<String>> meshes) {
    Map<Figure, Number> figures = new EnumMap<>(Figure.class);
    Map<String, Object> extrapolated = new LinkedHashMap<>();
    error
        .bars()
        .forEach(
            (quantity, bar) -> {
              figures.put(Objects.requireNonNull(FIGURES.get(quantity)), bar.error());
              extrapolated.put(quantity.key() + "_extrapolated", bar.extrapolated());
            });
    error.alpha().ifPresent(degrees -> figures.put(Figure.ALPHA_ERROR, degrees));
    job.log().barWith(figures);
    return new Addition(
        page -> ErrorSection.add(page, job.flowCase(), flow, error, meshes),
        extrapolated,
        figures,
        false);
  }

  /** Throws any other failure again. */
  static void requireLackOfMemory(Throwable failure) {
    if (Throwables.getCausalChain(failure).stream().noneMatch(OutOfMemoryError.class::isInstance)) {
      Throwables.throwIfUnchecked(failure);
    }
  }

  static String moreMemory() {
    return ("Java may use " + Estimates.bytes(Runtime.getRuntime().maxMemory()))
        + " here; BURNISH_JAVA_OPTS=-Xmx16g, for one, sets that limit";
  }

  private boolean goesOn(String work) {
    console.progress("error bars: " + work);
    return !runner.interrupted();
  }
}
