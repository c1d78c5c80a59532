package dev.burnish.benchmarks;

import dev.burnish.benchmarks.KernelRates.Variant;
import dev.burnish.benchmarks.kernels.Kernel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kernels' targets and rates, from what a folder holds. */
record KernelTables(Path folder, String caseName) {
  /** Stands for the processor's own width. */
  static final int WIDEST = 0;

  static final List<Integer> WIDTHS = List.of(WIDEST, 256, 128);

  /** The JIT is at work during these. */
  static final int UNTIMED_STEPS = 3;

  /** Runs that are compared alternate this many times. */
  static final int ROUNDS = 3;

  static Path file(Path folder, Kernel kernel, int bits) {
    return folder.resolve(kernel.word() + (bits == WIDEST ? "" : "-" + bits) + ".json");
  }

  static Path stepsFolder(Path folder, int threads, int round) {
    return folder.resolve("threads-" + threads + "-run-" + round);
  }

  Report report(boolean wantsAll) throws IOException {
    Targets targets = new Targets();
    targets.atLeast(
        "Block sweeps over memory bandwidth",
        over(Kernel.SWEEPS, Variant.LIMIT).map(share -> share.times(100)),
        70,
        "%",
        wantsAll);
    for (Kernel kernel : List.of(Kernel.RESIDUAL, Kernel.PRODUCT)) {
      String quantity = kernel.title() + " over its scalar twin";
      targets.atLeast(quantity, over(kernel, Variant.SCALAR), 2.5, "×", wantsAll);
    }
    List<KeptRun> one = steps(1);
    List<KeptRun> two = steps(2);
    boolean comparable =
        one.size() + two.size() == 2 * ROUNDS
            && Stream.concat(one.stream(), two.stream()).map(KeptRun::keys).distinct().count() == 1;
    Optional<Spread> gain =
        comparable ? Optional.of(seconds(one).over(seconds(two))) : Optional.empty();
    targets.atLeast("Newton steps, two threads over one", gain, 1.7, "×", wantsAll);

    Report report = targets.report();
    addRates(report);
    if (gain.isPresent()) {
      report.add("On one thread, %s. On two, %s.".formatted(describe(one), describe(two)));
    }
    return report;
  }

  private List<KeptRun> steps(int threads) throws IOException {
    List<KeptRun> runs = new ArrayList<>();
    for (int round = 1; round <= ROUNDS; round++) {
      KeptRun.in(stepsFolder(folder, threads, round)).ifPresent(runs::add);
    }
    return runs;
  }

  private Optional<Spread> over(Kernel kernel, Variant below) throws IOException {
    return kept(kernel, WIDEST).flatMap(rates -> rates.ratio(Variant.VECTOR, below));
  }

  private Optional<KernelRates> kept(Kernel kernel, int bits) throws IOException {
    return Kept.read(file(folder, kernel, bits), KernelRates.class);
  }

  private void addRates(Report report) throws IOException {
    Table table =
        new Table(
            "Kernel",
            "Bits",
            "Work a call",
            "ms",
            "Rate",
            "Limit",
            "Share",
            "Over scalar",
            "Over one thread",
            "The limit, over one thread");
    List<String> machines = new ArrayList<>();
    for (Kernel kernel : Kernel.HOT) {
      for (int bits : WIDTHS) {
        Optional<KernelRates> rates = kept(kernel, bits);
        if (rates.isPresent()) {
          addRow(table, kernel, rates.get());
          machines.add(rates.get().machine());
        }
      }
    }
    if (!machines.isEmpty()) {
      report.add(table);
      report.add(
          "Measured on `%s`, on %s."
              .formatted(caseName, String.join(" and ", machines.stream().distinct().toList())));
    }
  }

  private static void addRow(Table table, Kernel kernel, KernelRates rates) {
    String unit = kernel.isBoundByMemory() ? "B" : "op";
    Spread rate = rates.rate(Variant.VECTOR).orElseThrow();
    Spread limit = rates.rate(Variant.LIMIT).orElseThrow();
    table.add(
        kernel.title(),
        rates.bits(),
        Table.fixed(rates.perCall() / 1e6, 0) + " M" + unit,
        Table.fixed(1e3 * rates.perCall() / rate.median(), 2),
        rate.times(1e-9).format(1, " G" + unit + "/s"),
        limit.times(1e-9).format(1, " G" + unit + "/s"),
        Table.fixed(100 * rate.over(limit).median(), 0) + "%",
        times(rates.ratio(Variant.VECTOR, Variant.SCALAR)),
        times(rates.ratio(Variant.VECTOR, Variant.ONE_THREAD)),
        times(rates.ratio(Variant.LIMIT, Variant.ONE_THREAD_LIMIT)));
  }

  private static String times(Optional<Spread> ratio) {
    return ratio.map(spread -> Table.fixed(spread.median(), 2) + "×").orElse("");
  }

  private static String describe(List<KeptRun> runs) {
    KeptRun run = runs.get(0);
    return "steps %d to %s take %s and %s Krylov vectors"
        .formatted(
            UNTIMED_STEPS + 1,
            Table.fixed(run.number("newton_steps"), 0),
            seconds(runs).format(2, " s"),
            Table.fixed(timed(run.history().vectorsSoFar()), 0));
  }

  private static Spread seconds(List<KeptRun> runs) {
    return Spread.of(runs, run -> timed(run.history().column("seconds")));
  }

  private static double timed(double[] soFar) {
    int last = soFar.length - 1;
    return last > UNTIMED_STEPS ? soFar[last] - soFar[UNTIMED_STEPS] : Double.NaN;
  }
}
