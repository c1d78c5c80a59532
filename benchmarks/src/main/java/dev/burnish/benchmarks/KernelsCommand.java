package dev.burnish.benchmarks;

import dev.burnish.benchmarks.KernelRates.Variant;
import dev.burnish.benchmarks.kernels.Kernel;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times each hot kernel beside its limit, and some Newton steps on one thread and on two. */
@Command(name = "kernels", description = "Time the hot kernels beside their limits, with JMH.")
final class KernelsCommand extends KeepingBenchmark {
  private static final String STEPS = "steps";

  @Option(
      names = "--bits",
      paramLabel = "128|256",
      description = "Narrow the vectors, and time each kernel on two threads only.")
  int bits = KernelTables.WIDEST;

  @Option(names = "--steps", paramLabel = "N", description = "Newton steps to run. Default: 10.")
  int steps = 10;

  @Option(names = "--case", paramLabel = "NAME", description = "Default: onera-m6.")
  String caseName = "onera-m6";

  KernelsCommand() {
    super("speed.out/kernels");
  }

  @Override
  void measure() throws IOException {
    if (!KernelTables.WIDTHS.contains(bits)) {
      throw new BadInputException("--bits must be 128 or 256, but is " + bits);
    }
    if (steps <= KernelTables.UNTIMED_STEPS) {
      throw new BadInputException("--steps must be above " + KernelTables.UNTIMED_STEPS);
    }
    if (!settings.isEmpty() || kernels != Kernels.VECTOR) {
      throw new BadInputException("kernels times the defaults, so it takes no --set or --kernels");
    }
    List<String> names = new ArrayList<>(Kernel.HOT.stream().map(Kernel::word).toList());
    if (bits == KernelTables.WIDEST) {
      names.add(STEPS);
    }
    for (String name : chosen(names, name -> name)) {
      attempt(
          name, name.equals(STEPS) ? this::solve : () -> time(Kernel.HOT.get(names.indexOf(name))));
    }
  }

  @Override
  void publishKept() throws IOException {
    boolean wantsAll = runsEverything() && bits == KernelTables.WIDEST;
    publish(DocsPage.SPEED, "kernels", new KernelTables(folder(), caseName).report(wantsAll));
  }

  private Path folder() {
    return results.resolve(caseName);
  }

  private void solve() throws IOException {
    List<String> keys = List.of("solver.max_steps=" + steps);
    for (int round = 1; round <= KernelTables.ROUNDS; round++) {
      for (int threads = 2; threads > 0; threads--) {
        Path folder = KernelTables.stepsFolder(folder(), threads, round);
        perform(new Experiment(caseName, folder.getFileName().toString(), keys), threads, folder);
      }
    }
  }

  private void time(Kernel kernel) throws IOException {
    Path file = KernelTables.file(folder(), kernel, bits);
    if (reuse && Files.exists(file)) {
      print(kernel.word() + ": kept");
      return;
    }
    Path log = Files.createDirectories(folder()).resolve("jmh.txt");
    print(kernel.word() + ": running; see " + log);
    Jmh jmh = new Jmh(Checkout.sharedCase(caseName), bits, log);
    Map<Variant, List<Jmh.Rate>> runs = runInTurn(jmh, kernel);
    Map<Variant, Spread> rates = new EnumMap<>(Variant.class);
    runs.forEach((variant, all) -> rates.put(variant, Jmh.Rate.pooled(all)));
    int width =
        bits == KernelTables.WIDEST ? Kernel.vectorBits() : Math.min(bits, Kernel.vectorBits());
    Kept.write(file, new KernelRates(width, perCall(runs), rates, Machine.describe()));
  }

  /** A shared core changes its speed within a minute, so all that is compared alternates. */
  private Map<Variant, List<Jmh.Rate>> runInTurn(Jmh jmh, Kernel kernel) {
    // Orthogonalisation reads its basis twice in a call.
    int passes = kernel == Kernel.ORTHOGONALISATION ? 2 : 1;
    Map<Variant, List<Jmh.Rate>> runs = new EnumMap<>(Variant.class);
    for (int round = 0; round < KernelTables.ROUNDS; round++) {
      for (Variant variant : variants(kernel)) {
        Jmh.Rate rate =
            switch (variant) {
              case VECTOR -> jmh.rate(kernel, Kernels.VECTOR, 2);
              case SCALAR -> jmh.rate(kernel, Kernels.SCALAR, 2);
              case LIMIT -> jmh.limit(kernel, 2, perCall(runs) / passes);
              case ONE_THREAD -> jmh.rate(kernel, Kernels.VECTOR, 1);
              case ONE_THREAD_LIMIT -> jmh.limit(kernel, 1, perCall(runs) / passes);
            };
        runs.computeIfAbsent(variant, any -> new ArrayList<>()).add(rate);
      }
    }
    return runs;
  }

  private List<Variant> variants(Kernel kernel) {
    boolean widest = bits == KernelTables.WIDEST;
    return Stream.of(Variant.values())
        .filter(
            variant ->
                switch (variant) {
                  case VECTOR, LIMIT -> true;
                  case SCALAR -> !kernel.isBoundByMemory();
                  case ONE_THREAD -> widest;
                  case ONE_THREAD_LIMIT -> widest && kernel.isBoundByMemory();
                })
        .toList();
  }

  private static double perCall(Map<Variant, List<Jmh.Rate>> runs) {
    return Objects.requireNonNull(runs.get(Variant.VECTOR)).get(0).perCall();
  }
}
