package dev.burnish.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How memory and time grow with the mesh. */
final class SizeTables {
  static final List<String> RUNS = List.of("small", "large");

  private static final int ORDERS = 8;
  private static final int PAPER_VERTICES = 1_200_000;

  private record Sized(KeptRun run, Usage usage) {
    double vertices() {
      return run.number("vertices");
    }

    boolean converged() {
      return run.converged() && run.number("residual_drop") >= ORDERS;
    }

    double kilobytesEach() {
      return usage.peakBytes() / 1e3 / vertices();
    }

    /** Is NaN for a run that stopped early, whose time says nothing. */
    double microsecondsEach() {
      return converged() ? 1e6 * usage.seconds() / vertices() : Double.NaN;
    }

    double setUpPercent() {
      return 100 * run.history().column("seconds")[0] / usage.seconds();
    }

    String ending() {
      return Table.fixed(run.number("residual_drop"), 1) + " orders, " + run.status();
    }
  }

  private SizeTables() {}

  static Report report(Path results, boolean wantsAll) throws IOException {
    Map<String, Sized> kept = new LinkedHashMap<>();
    for (String name : RUNS) {
      Optional<KeptRun> run = KeptRun.in(results.resolve(name));
      Optional<Usage> usage = Usage.in(results.resolve(name));
      if (run.isPresent() && usage.isPresent()) {
        kept.put(name, new Sized(run.get(), usage.get()));
      }
    }
    Report report =
        targets(
            Optional.ofNullable(kept.get(RUNS.get(0))),
            Optional.ofNullable(kept.get(RUNS.get(1))),
            wantsAll);
    if (!kept.isEmpty()) {
      Map<String, KeptRun> runs = new LinkedHashMap<>();
      kept.forEach((name, sized) -> runs.put(name, sized.run()));
      report.add(table(kept));
      report.add(TimeShares.of(runs));
      report.add(Provenance.of(runs.values(), kept.values().stream().map(Sized::usage).toList()));
    }
    return report;
  }

  private static Report targets(Optional<Sized> small, Optional<Sized> large, boolean wantsAll) {
    Targets targets = new Targets();
    String target = Table.count(PAPER_VERTICES) + " vertices, " + ORDERS + " orders";
    large.ifPresentOrElse(
        run ->
            targets.add(
                "The large mesh",
                Table.fixed(run.vertices(), 0) + " vertices, " + run.ending(),
                target,
                run.vertices() >= PAPER_VERTICES && run.converged()),
        () -> targets.notRun("The large mesh", target, wantsAll));
    targets.atMost("Its memory a vertex", large.map(Sized::kilobytesEach), 8, " kB", wantsAll);
    targets.atMost(
        "Growth of the time a vertex",
        large.flatMap(l -> small.map(s -> l.microsecondsEach() / s.microsecondsEach())),
        2.5,
        "×",
        wantsAll);
    targets.atMost("Set-up, small mesh", small.map(Sized::setUpPercent), 10, "%", wantsAll);
    targets.atMost("Set-up, large mesh", large.map(Sized::setUpPercent), 10, "%", wantsAll);
    return targets.report();
  }

  private static Table table(Map<String, Sized> kept) {
    Table table =
        new Table(
            "Mesh",
            "Vertices",
            "End",
            "Steps / vectors",
            "Seconds",
            "µs a vertex",
            "Peak, MB",
            "kB a vertex");
    kept.forEach(
        (name, sized) ->
            table.add(
                name,
                Table.fixed(sized.vertices(), 0),
                sized.ending(),
                Table.fixed(sized.run().number("newton_steps"), 0)
                    + " / "
                    + Table.fixed(sized.run().number("krylov_vectors"), 0),
                Table.fixed(sized.usage().seconds(), 1),
                sized.converged() ? Table.fixed(sized.microsecondsEach(), 0) : "",
                Table.fixed(sized.usage().peakBytes() / 1e6, 0),
                Table.fixed(sized.kilobytesEach(), 2)));
    return table;
  }
}
