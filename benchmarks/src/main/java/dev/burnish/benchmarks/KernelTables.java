package dev.burnish.benchmarks;

import dev.burnish.benchmarks.KernelRates.Variant;
import dev.burnish.benchmarks.kernels.Kernel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The kernels' targets and rates, from what a folder holds. */
record KernelTables(Path folder, String caseName) {
  /** Stands for the processor's own width. */
  static final int WIDEST = 0;

  static final List<Integer> WIDTHS = List.of(WIDEST, 256, 128);

  /** The JIT is at work during these. */
  static final int UNTIMED_STEPS = 3;

  static Path file(Path folder, Kernel kernel, int bits) {
    return folder.resolve(kernel.word() + (bits == WIDEST ? "" : "-" + bits) + ".json");
  }

  static Path stepsFolder(Path folder, int threads) {
    return folder.resolve("threads-" + threads);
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
    Optional<KeptRun> one = KeptRun.in(stepsFolder(folder, 1));
    Optional<KeptRun> two = KeptRun.in(stepsFolder(folder, 2));
    Optional<Spread> gain =
        one.flatMap(
            slow ->
                two.filter(fast -> fast.keys().equals(slow.keys()))
                    .map(fast -> Spread.of(seconds(slow) / seconds(fast))));
    targets.atLeast("Newton steps, two threads over one", gain, 1.7, "×", wantsAll);

    Report report = targets.report();
    addRates(report);
    if (gain.isPresent()) {
      report.add(
          "On one thread, %s. On two, %s."
              .formatted(describe(one.orElseThrow()), describe(two.orElseThrow())));
    }
    return report;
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

  private static String describe(KeptRun run) {
    return "steps %d to %s take %s s and %s Krylov vectors"
        .formatted(
            UNTIMED_STEPS + 1,
            Table.fixed(run.number("newton_steps"), 0),
            Table.fixed(seconds(run), 2),
            Table.fixed(timed(run.history().vectorsSoFar()), 0));
  }

  private static double seconds(KeptRun run) {
    return timed(run.history().column("seconds"));
  }

  private static double timed(double[] soFar) {
    int last = soFar.length - 1;
    return last > UNTIMED_STEPS ? soFar[last] - soFar[UNTIMED_STEPS] : Double.NaN;
  }
}
