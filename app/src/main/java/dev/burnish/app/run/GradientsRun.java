package dev.burnish.app.run;

import dev.burnish.app.report.GradientSection;
import dev.burnish.app.report.PushSection;
import dev.burnish.app.results.EarlierResults;
import dev.burnish.app.results.Gradients;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.results.ResultFolder;
import dev.burnish.app.results.Sensitivity;
import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Digits;
import dev.burnish.core.Adjoint;
import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowGradient;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.GradientRequest;
import dev.burnish.rans.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Solves a flow, and then the adjoints that its case asks for. */
public final class GradientsRun {
  private static final int WIDTH = 15;

  private final GradientRequest request;
  private final Runner runner;
  private final Console console;
  private Optional<Gradients> found = Optional.empty();

  public GradientsRun(GradientRequest request, Runner runner, Console console) {
    this.request = request;
    this.runner = runner;
    this.console = console;
  }

  /** Returns whether the flow and all its adjoints have converged, with any accuracy asked for. */
  public boolean run(
      FlowCase flowCase,
      Stack stack,
      ResultFolder folder,
      Clock clock,
      Optional<AccuracyRun> barred) {
    List<Quantity> quantities = request.quantities(flowCase);
    EarlierResults.refuseStrangers(folder.path(), ResultFile.ofGradients());
    Addition.Maker work = (job, flow) -> solve(quantities, job, flow);
    boolean succeeded =
        barred.isPresent()
            ? barred.get().run(work)
            : runner.run(flowCase, stack, folder, clock, work).succeeded();
    console.line("");
    found.ifPresentOrElse(
        this::show, () -> console.verdict(false, "No gradients: " + lacking() + "."));
    return succeeded && found.filter(Gradients::converged).isPresent();
  }

  private String lacking() {
    return runner.interrupted()
        ? "the run was stopped; --restart goes on"
        : "they need a converged flow";
  }

  private Addition solve(List<Quantity> quantities, Runner.Job job, FlowSolution flow) {
    if (!flow.outcome().converged()) {
      job.log().warn("the flow has not converged, so it has no gradients");
      return Addition.NONE;
    }
    // The flow's solver leaves as much memory behind as the adjoint's takes.
    System.gc();
    List<FlowGradient> solved =
        job.solver().gradients(quantities, request.tolerance(), Map.of(), this::goesOn);
    if (runner.interrupted()) {
      return Addition.NONE;
    }
    for (FlowGradient gradient : solved) {
      if (!gradient.converged()) {
        job.log()
            .warn(
                "the adjoint of %s stalled after %s, so its derivatives may be wrong. The flow may be close to losing its steady state"
                    .formatted(gradient.quantity().key(), orders(gradient.solve())));
      }
    }
    Gradients gradients =
        new Gradients(solved, job.flowCase().targetLift().isPresent(), request.reynoldsLength());
    Sensitivity sensitivity =
        new Sensitivity(job.flowCase(), request.deformation(job.flowCase()), gradients.byVertex());
    job.folder().writeSensitivity(job.flowCase(), flow, sensitivity);
    gradients.write(job.folder().path(), flow.mesh());
    found = Optional.of(gradients);
    return new Addition(
        page -> {
          GradientSection.add(page, gradients);
          PushSection.add(page, job.flowCase(), sensitivity);
        },
        Map.of());
  }

  private boolean goesOn(Quantity quantity, Adjoint.Result soFar) {
    console.progress("adjoint of " + quantity.key() + ": " + work(soFar));
    return !runner.interrupted();
  }

  private void show(Gradients gradients) {
    for (FlowGradient gradient : gradients.atFixedAlpha()) {
      console.verdict(
          gradient.converged(),
          "Adjoint of %s %s: %s, %s s"
              .formatted(
                  gradient.quantity().key(),
                  gradient.converged() ? "converged" : "stalled",
                  work(gradient.solve()),
                  Digits.fixed(gradient.seconds(), 1)));
    }
    console.line("");
    for (List<String> row : gradients.table()) {
      StringBuilder line = new StringBuilder("  %-20s".formatted(row.get(0)));
      row.stream().skip(1).forEach(cell -> line.append(Digits.right(cell, WIDTH)));
      console.line(line.toString());
    }
  }

  private static String work(Adjoint.Result result) {
    return orders(result) + ", " + Digits.counted(result.krylovVectors(), "Krylov vector");
  }

  private static String orders(Adjoint.Result result) {
    return Digits.fixed(Gradients.orders(result), 1) + " orders";
  }
}
