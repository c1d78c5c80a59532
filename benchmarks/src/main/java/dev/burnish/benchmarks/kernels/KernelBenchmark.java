package dev.burnish.benchmarks.kernels;

import com.sun.management.OperatingSystemMXBean;
import dev.burnish.flow.CaseFile;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Calls one kernel over and over. Its threads are the solver's own, and end with the JVM. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 1, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(800);
  private static final int MOST_WAITS = 60;

  /** The system counts a process's time in steps of 10 ms. */
  private static final long NOTABLE_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

  @Param public Kernel kernel = Kernel.ARITHMETIC;

  @Param public Kernels form = Kernels.VECTOR;

  @Param("2")
  public int threads;

  /** The working set of a stream. */
  @Param("0")
  public long bytes;

  @Param("case.toml")
  public String caseFile = "";

  private Workload workload = new Workload(() -> {}, 0);

  /** Has JMH report bytes or operations a second. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Counter {
    public double work;

    /** For JMH. */
    public Counter() {}
  }

  /** For JMH. */
  public KernelBenchmark() {}

  /** Builds the data, and gets the kernel compiled. */
  @Setup(Level.Trial)
  public void prepare() {
    Processor processor = Processor.start(threads, form);
    workload =
        switch (kernel) {
          case SWEEPS -> flow(processor).sweeps();
          case ORTHOGONALISATION -> flow(processor).orthogonalisation();
          case RESIDUAL -> flow(processor).residual();
          case PRODUCT -> flow(processor).product();
          case ONE_STREAM -> VectorLimits.reading(processor, bytes, false);
          case FOUR_STREAMS -> VectorLimits.reading(processor, bytes, true);
          case ARITHMETIC -> VectorLimits.arithmetic(processor);
        };
    runUntilCompiled(processor, Kernel.HOT.contains(kernel) ? QUIET_NANOS : QUIET_NANOS / 3);
  }

  /** One call. */
  @Benchmark
  public void call(Counter counter) {
    workload.call().run();
    counter.work += workload.work();
  }

  private FlowWorkloads flow(Processor processor) {
    return new FlowWorkloads(CaseFile.read(Path.of(caseFile), List.of()), processor);
  }

  /**
   * A vector flux kernel runs in its scalar form until the JIT is done, however long that takes.
   */
  private void runUntilCompiled(Processor processor, long quietNanos) {
    for (int call = 0; call < workload.coldCalls(); call++) {
      workload.call().run();
    }
    for (int wait = 0; wait < MOST_WAITS; wait++) {
      long before = backgroundNanos(processor);
      long start = System.nanoTime();
      while (System.nanoTime() - start < quietNanos) {
        workload.call().run();
      }
      if (backgroundNanos(processor) - before < NOTABLE_NANOS) {
        return;
      }
    }
    throw new IllegalStateException("the JIT or the collector never went quiet");
  }

  /** Returns the processor time of all threads but the kernel's own. */
  private static long backgroundNanos(Processor processor) {
    AtomicLong own = new AtomicLong();
    processor.onEachThread(
        thread -> own.addAndGet(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()));
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        - own.get();
  }
}
