package dev.burnish.benchmarks.speed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Experiment;
import dev.burnish.benchmarks.harness.KeepingBenchmark;
import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.harness.Provenance;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sets the cost of the drag's gradient beside that of its flow, and beside SU2's. */
@Command(name = "adjoint", description = "Time a gradient against its flow, and against SU2's.")
public final class AdjointCommand extends KeepingBenchmark {
  private static final DocsPage PAGE = new DocsPage(Checkout.DOCS.resolve("gradients.md"));
  private static final String RACED = "rae2822";
  private static final List<String> CASES = List.of(RACED, "onera-m6");
  private static final String FLOW = "flow";
  private static final String GRADIENT = "gradient";
  private static final int THREADS = 2;

  @Option(
      names = "--su2",
      paramLabel = "DIR",
      description = "Holds SU2_CFD, SU2_CFD_AD and mpirun. Without it, SU2's kept run stands.")
  @Nullable Path programs;

  AdjointCommand() {
    super("speed.out/adjoint");
  }

  @Override
  protected void measure() throws IOException {
    Optional<Su2Adjoint> su2 = Optional.ofNullable(programs).map(Su2Adjoint::new);
    for (String name : chosen(CASES, name -> name)) {
      Experiment gradient =
          new Experiment(name, GRADIENT, solverKeys()).with(List.of("gradient.of=cd"));
      // The flow alone goes first, and so the launcher has built before the timed run.
      attempt(
          name,
          () -> perform(new Experiment(name, FLOW, solverKeys()), THREADS, folder(name, FLOW)));
      attempt(name, () -> perform(gradient, THREADS, folder(name, GRADIENT)));
      if (name.equals(RACED) && su2.isPresent() && !(reuse && keptPeer().isPresent())) {
        print(name + "/" + Race.SU2 + ": running");
        attempt(
            name,
            () -> su2.get().run(Checkout.shared("cases/" + name), THREADS, folder(name, Race.SU2)));
      }
    }
  }

  @Override
  protected void publishKept() throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            "Case",
            "Flow: vectors / s",
            "Gradient: vectors / s",
            "Time",
            "Flow alone, MB",
            "With gradient, MB",
            "Memory");
    List<KeptRun> runs = new ArrayList<>();
    List<Usage> usages = new ArrayList<>();
    Report report = new Report();
    for (String name : CASES) {
      Optional<Usage> alone = Usage.in(folder(name, FLOW));
      Optional<Usage> both = Usage.in(folder(name, GRADIENT));
      if (alone.isPresent() && both.isPresent()) {
        KeptRun run = KeptRun.in(folder(name, GRADIENT)).orElseThrow();
        report.require(addRow(table, name, run, alone.get(), both.get()));
        runs.add(run);
        usages.add(both.get());
      }
    }
    if (!runs.isEmpty()) {
      report.add(table);
      Optional<Usage> ours = Usage.in(folder(RACED, GRADIENT));
      keptPeer().ifPresent(peer -> ours.ifPresent(usage -> report.add(race(usage, peer))));
      report.add(Provenance.of(runs, usages));
      publish(PAGE, "adjoint", report);
    }
  }

  /** Returns whether the adjoint has converged. The flow counts only as far as 8 orders. */
  private boolean addRow(MarkdownTable table, String name, KeptRun run, Usage alone, Usage both)
      throws IOException {
    Path file = folder(name, GRADIENT).resolve("gradient.json");
    Optional<JsonNode> drag = Kept.read(file, JsonNode.class).map(all -> all.path("cd"));
    if (drag.isEmpty() || !drag.get().path("converged").asBoolean()) {
      table.add(name, run.counts(), "not converged", "", "", "", "");
      return false;
    }
    KeptRun.Work work = run.work(KeptRun.STEADY, Crossing.ORDERS).orElseThrow();
    double[] clock = run.history().column("seconds");
    double flow =
        run.summary().at("/seconds_by_phase/solve").asDouble()
            - (clock[clock.length - 1] - clock[work.steps()]);
    double gradient = drag.get().path("seconds").asDouble();
    table.add(
        "`" + name + "`",
        work.vectors() + " / " + Numbers.fixed(flow, 2),
        drag.get().path("krylov_vectors").asInt() + " / " + Numbers.fixed(gradient, 2),
        Numbers.fixed(gradient / flow, 2) + "×",
        Numbers.fixed(alone.peakBytes() / 1e6, 0),
        Numbers.fixed(both.peakBytes() / 1e6, 0),
        Numbers.fixed(both.peakBytes() / alone.peakBytes(), 2) + "×");
    return true;
  }

  private static String race(Usage ours, Su2Adjoint.Result peer) {
    return "On `%s` the whole command takes %s s. SU2 takes %s for its flow and %s for its adjoint, which is %s× as long."
        .formatted(
            RACED,
            Numbers.fixed(ours.seconds(), 1),
            describe(peer.flow()),
            describe(peer.adjoint()),
            Numbers.fixed(peer.seconds() / ours.seconds(), 1));
  }

  private static String describe(Su2Adjoint.Phase phase) {
    return "%s s (%s iterations%s)"
        .formatted(
            Numbers.fixed(phase.seconds(), 1),
            Numbers.count(phase.iterations()),
            phase.converged() ? "" : ", short of 8 orders");
  }

  private Optional<Su2Adjoint.Result> keptPeer() throws IOException {
    return Kept.read(folder(RACED, Race.SU2).resolve(Su2Adjoint.FILE), Su2Adjoint.Result.class);
  }

  private Path folder(String name, String run) {
    return results.resolve(name).resolve(run);
  }
}
