package dev.burnish.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.sun.management.ThreadMXBean;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.report.Spread;
import dev.burnish.core.Outcome;
import dev.burnish.core.Plugins;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolver;
import dev.burnish.rans.Equations;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Guards the default stack's work. The kernels are scalar, so the counts are the same on every
 * processor, and no vector is boxed while the JIT is behind.
 */
class CountsTest {
  private static final int BYTES_OF_A_KRYLOV_ENTRY = Double.BYTES + Float.BYTES;
  private static final ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  // The most steps, Krylov vectors, and kB allocated for each vector in the median step, besides
  // the Krylov space itself; then the case.
  // The JIT may remove allocations, so set those bounds under -XX:-DoEscapeAnalysis.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          16 | 110 | 110 | flow.mach=0.75 flow.alpha=2 flow.reynolds=6e6
          19 | 150 | 110 | flow.mach=0.15 flow.alpha=10 flow.reynolds=6e6
          18 | 106 | 135 | flow.mach=0.5 flow.alpha=3 flow.reynolds=3e6 mesh.cells=triangles
           7 |  92 | 110 | flow.mach=0.8 flow.alpha=1.25 flow.equations=euler
          """)
  void theDefaultStackDoesNoMoreWork(int steps, int vectors, int kilobytes, String keys) {
    CaseFile file =
        CaseFile.read(Checkout.AIRFOIL_CASE, List.of(("mesh.fineness=0.35 " + keys).split(" ")));
    List<Long> totals = new ArrayList<>();
    FlowCase flow = file.load();
    int unknowns = flow.mesh().vertices() * (flow.equations() == Equations.RANS ? 5 : 4);
    long[] krylovBytes = {0};
    List<Integer> counts = new ArrayList<>();
    Outcome outcome;
    try (Processor processor = Processor.start(2, Kernels.SCALAR)) {
      long[] threads = solvingThreads();
      assertThat(threads).hasSizeGreaterThan(1);
      outcome =
          new FlowSolver(flow, file.stack(Plugins.discover()), processor)
              .solve(
                  (step, density, forces) -> {
                    long space = (long) step.krylovVectors() * unknowns * BYTES_OF_A_KRYLOV_ENTRY;
                    krylovBytes[0] = Math.max(krylovBytes[0], space);
                    counts.add(step.krylovVectors());
                    return totals.add(allocated(threads) - krylovBytes[0]);
                  })
              .outcome();
    }
    List<Long> byStep =
        IntStream.range(1, totals.size())
            .mapToObj(step -> (totals.get(step) - totals.get(step - 1)) / counts.get(step))
            .toList();

    assertSoftly(
        softly -> {
          softly.assertThat(outcome.converged()).as("converged").isTrue();
          softly.assertThat(outcome.steps()).as("steps").isBetween(1, steps);
          softly.assertThat(outcome.krylovVectors()).as("Krylov vectors").isBetween(1, vectors);
          softly
              .assertThat(Spread.of(byStep, bytes -> bytes / 1e3).median())
              .as("kB allocated for a vector")
              .isPositive()
              .isLessThanOrEqualTo(kilobytes);
        });
  }

  /** Asks by name, since the caller may run the share of a worker that is late. */
  private static long[] solvingThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(one -> one.equals(Thread.currentThread()) || one.getName().matches("burnish-\\d+"))
        .mapToLong(Thread::getId)
        .toArray();
  }

  private static long allocated(long[] threads) {
    return Arrays.stream(THREADS.getThreadAllocatedBytes(threads)).sum();
  }
}
