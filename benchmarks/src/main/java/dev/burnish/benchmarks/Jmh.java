package dev.burnish.benchmarks;

import dev.burnish.benchmarks.kernels.Kernel;
import dev.burnish.benchmarks.kernels.KernelBenchmark;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times one kernel at a time, each in a JVM of its own with the launcher's flags. */
record Jmh(Path caseFile, int bits, Path log) {
  /** Bytes or operations, in a call and in each iteration's second. */
  record Rate(double perCall, List<Double> perSecond) {
    static Spread pooled(List<Rate> rates) {
      return Spread.of(
          rates.stream().flatMap(rate -> rate.perSecond().stream()).toList(), Double::doubleValue);
    }
  }

  Rate rate(Kernel kernel, Kernels form, int threads) {
    return run(kernel, form, threads, 0);
  }

  /**
   * Returns the peak arithmetic rate, or the best bandwidth on a working set of this many bytes.
   */
  Rate limit(Kernel kernel, int threads, double bytes) {
    return (kernel.isBoundByMemory()
            ? Stream.of(Kernel.ONE_STREAM, Kernel.FOUR_STREAMS)
            : Stream.of(Kernel.ARITHMETIC))
        .map(limit -> run(limit, Kernels.VECTOR, threads, Math.round(bytes)))
        .max(Comparator.comparingDouble(rate -> Rate.pooled(List.of(rate)).median()))
        .orElseThrow();
  }

  private Rate run(Kernel kernel, Kernels form, int threads, long bytes) {
    List<String> flags = new ArrayList<>();
    flags.add("--add-opens=dev.burnish.linalg/dev.burnish.linalg=ALL-UNNAMED");
    if (bits != KernelTables.WIDEST) {
      flags.add("-XX:MaxVectorSize=" + bits / Byte.SIZE);
    }
    RunResult result;
    try {
      result =
          new Runner(
                  new OptionsBuilder()
                      .include(Pattern.quote(KernelBenchmark.class.getName()))
                      .param("kernel", kernel.name())
                      .param("form", form.name())
                      .param("threads", "" + threads)
                      .param("bytes", "" + bytes)
                      .param("caseFile", caseFile.toString())
                      .jvmArgsAppend(flags.toArray(String[]::new))
                      .shouldFailOnError(true)
                      .output(log.toString())
                      .build())
              .runSingle();
    } catch (RunnerException e) {
      throw new BadInputException("JMH failed: " + e.getMessage() + "; see " + log, e);
    }
    List<IterationResult> iterations =
        List.copyOf(result.getAggregatedResult().getIterationResults());
    IterationResult first = iterations.get(0);
    return new Rate(
        work(first) / first.getPrimaryResult().getScore(),
        iterations.stream().map(Jmh::work).toList());
  }

  private static double work(IterationResult iteration) {
    return Objects.requireNonNull(iteration.getSecondaryResults().get("work")).getScore();
  }
}
