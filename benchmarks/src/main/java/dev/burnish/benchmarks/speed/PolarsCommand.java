package dev.burnish.benchmarks.speed;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.harness.Machine;
import dev.burnish.benchmarks.harness.ReferenceData;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Figure;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Panel;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sets polars and fixed lift beside plain runs, each as the process that a user would start. */
@Command(
    name = "polars",
    description =
        "Time a polar and fixed lift against plain runs; draw NACA 0012 on Ladson's data.")
public final class PolarsCommand extends Benchmark {
  private static final DocsPage PAGE = new DocsPage(Checkout.DOCS.resolve("polars.md"));
  private static final int[] ANGLES = IntStream.iterate(-4, a -> a <= 14, a -> a + 2).toArray();
  private static final String LADSON = "naca0012/CLCD_Ladson_expdata.dat";
  private static final double STALL = 17.5;
  private static final double CLOSE = 1e-6;

  private record Lift(String caseName, double cl) {}

  private static final List<Lift> LIFTS =
      List.of(new Lift("rae2822", 0.7), new Lift("naca0012", 1), new Lift("onera-m6-coarse", 0.25));

  /** The runs that one or more processes made, and the seconds of those processes. */
  private record Cost(List<KeptRun> runs, double seconds) {
    double total(String key) {
      return runs.stream().mapToDouble(run -> run.number(key)).sum();
    }

    double[] each(String key) {
      return runs.stream().mapToDouble(run -> run.number(key)).toArray();
    }

    boolean converged() {
      return runs.stream().allMatch(KeptRun::converged);
    }

    String counts() {
      return Numbers.work(total("newton_steps"), total("krylov_vectors"))
          + " / "
          + Numbers.fixed(seconds, 1)
          + " s";
    }
  }

  @Option(names = "--program", paramLabel = "FILE", description = "Default: ./burnish.")
  Path program = Checkout.ROOT.resolve("burnish");

  private final Path results = Checkout.OUTPUT.resolve("polars");

  @Override
  protected void run() throws IOException {
    List<String> parts = chosen(List.of("ladson", "polar-cost", "fixed-lift"), Function.identity());
    if (parts.contains("ladson") || parts.contains("polar-cost")) {
      Cost polar = polar();
      if (parts.contains("ladson")) {
        publish(PAGE, "ladson", againstLadson(polar));
      }
      if (parts.contains("polar-cost")) {
        publish(PAGE, "polar-cost", againstColdRuns(polar));
      }
    }
    if (parts.contains("fixed-lift")) {
      publish(PAGE, "fixed-lift", fixedLift());
    }
  }

  private Cost polar() throws IOException {
    double seconds = launch("polar", "naca0012", "polar", List.of("--alpha=-4:14:2"));
    List<KeptRun> points = new ArrayList<>();
    for (int alpha : ANGLES) {
      points.add(kept("polar/alpha_" + alpha));
    }
    return new Cost(points, seconds);
  }

  private static Report againstLadson(Cost polar) {
    Panel lift = new Panel("Lift", "alpha", "cl");
    Panel drag = new Panel("Drag", "cl", "cd");
    lift.line("Burnish", new Curve(polar.each("alpha"), polar.each("cl")));
    drag.line("Burnish", new Curve(polar.each("cl"), polar.each("cd")));
    for (String grit : List.of("80 grit", "120 grit", "180 grit")) {
      Curve lifts = ReferenceData.shared(LADSON, '"' + grit, 0, 1);
      Curve drags = ReferenceData.shared(LADSON, '"' + grit, 0, 2);
      lift.points(grit, lifts);
      drag.points(grit, new Curve(lifts.between(-90, STALL).y(), drags.between(-90, STALL).y()));
    }
    Report report = new Report();
    report.require(polar.converged());
    report.add(new Figure("polar-naca0012", "NACA 0012 and Ladson's measurements", lift, drag));
    return report;
  }

  private Report againstColdRuns(Cost polar) throws IOException {
    List<KeptRun> runs = new ArrayList<>();
    double seconds = 0;
    for (int alpha : ANGLES) {
      Cost one = single("naca0012", "cold" + alpha, "flow.alpha=" + alpha);
      runs.addAll(one.runs());
      seconds += one.seconds();
    }
    Cost cold = new Cost(runs, seconds);
    double difference = 0;
    for (String key : List.of("cl", "cd", "cm")) {
      for (int k = 0; k < ANGLES.length; k++) {
        difference = Math.max(difference, Math.abs(polar.each(key)[k] - cold.each(key)[k]));
      }
    }
    Report report = new Report();
    report.add(
        "The polar takes %s, and the ten runs %s, on %s. Their forces differ by at most %s."
            .formatted(
                polar.counts(),
                cold.counts(),
                Machine.describe(),
                gap(report, difference, polar, cold)));
    return report;
  }

  private Report fixedLift() throws IOException {
    Report report = new Report();
    MarkdownTable table =
        new MarkdownTable("Case", "cl", "Fixed lift", "Plain run", "Its error in cl");
    for (Lift lift : LIFTS) {
      String name = lift.caseName();
      Cost found = single(name, name + "-lift", "flow.alpha=0", "flow.target_cl=" + lift.cl());
      Cost plain = single(name, name + "-plain", "flow.alpha=" + found.total("alpha"));
      String error = gap(report, Math.abs(plain.total("cl") - lift.cl()), found, plain);
      table.add("`" + name + "`", Numbers.plain(lift.cl()), found.counts(), plain.counts(), error);
    }
    report.add(table);
    return report;
  }

  private static String gap(Report report, double gap, Cost one, Cost other) {
    boolean converged = one.converged() && other.converged();
    return report.checked(
        converged ? Numbers.scientific(gap) : "not converged", converged && gap <= CLOSE);
  }

  private Cost single(String caseName, String out, String... keys) throws IOException {
    List<String> flags = List.of(keys).stream().map(key -> "--set=" + key).toList();
    double seconds = launch("run", caseName, out, flags);
    return new Cost(List.of(kept(out)), seconds);
  }

  private double launch(String verb, String caseName, String out, List<String> flags)
      throws IOException {
    Path folder = results.resolve(out);
    Kept.delete(folder);
    List<String> command = new ArrayList<>(List.of(program.toString(), verb));
    command.addAll(List.of(Checkout.sharedCase(caseName).toString(), "--out=" + folder));
    command.addAll(flags);
    command.add("--kernels=" + kernels);
    settings.forEach(setting -> command.add("--set=solver." + setting));
    print(verb + " " + caseName + " " + String.join(" ", flags));
    Path log = Files.createDirectories(folder).resolve("log.txt");
    return Usage.of(new ProcessBuilder(command), log).seconds();
  }

  private KeptRun kept(String out) throws IOException {
    Path folder = results.resolve(out);
    return KeptRun.in(folder)
        .orElseThrow(
            () -> new BadInputException(folder + ": the run did not end; see its log.txt"));
  }
}
