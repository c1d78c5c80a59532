package dev.burnish.benchmarks;

import dev.burnish.benchmarks.kernels.Kernel;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times each hot kernel beside its limit, and some Newton steps on one thread and on two. */
@Command(name = "kernels", description = "Time the hot kernels beside their limits, with JMH.")
final class KernelsCommand extends KeepingBenchmark {
  private static final String STEPS = "steps";

  @Option(
      names = "--bits",
      paramLabel = "128|256",
      description = "Narrow the vectors, and leave out the runs on one thread.")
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
    for (int threads = 2; threads > 0; threads--) {
      Path folder = KernelTables.stepsFolder(folder(), threads);
      List<String> keys = List.of("solver.max_steps=" + steps);
      perform(new Experiment(caseName, folder.getFileName().toString(), keys), threads, folder);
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
    Jmh.Rate two = jmh.rate(kernel, Kernels.VECTOR, 2);
    // Orthogonalisation reads its basis twice in a call.
    double workingSet = two.perCall() / (kernel == Kernel.ORTHOGONALISATION ? 2 : 1);
    Map<KernelRates.Variant, Spread> rates = new LinkedHashMap<>();
    rates.put(KernelRates.Variant.VECTOR, two.perSecond());
    rates.put(KernelRates.Variant.LIMIT, jmh.limit(kernel, 2, workingSet));
    if (!kernel.isBoundByMemory()) {
      rates.put(KernelRates.Variant.SCALAR, jmh.rate(kernel, Kernels.SCALAR, 2).perSecond());
    }
    if (bits == KernelTables.WIDEST) {
      rates.put(KernelRates.Variant.ONE_THREAD, jmh.rate(kernel, Kernels.VECTOR, 1).perSecond());
      if (kernel.isBoundByMemory()) {
        rates.put(KernelRates.Variant.ONE_THREAD_LIMIT, jmh.limit(kernel, 1, workingSet));
      }
    }
    int width =
        bits == KernelTables.WIDEST ? Kernel.vectorBits() : Math.min(bits, Kernel.vectorBits());
    Kept.write(file, new KernelRates(width, two.perCall(), rates, Machine.describe()));
  }
}
