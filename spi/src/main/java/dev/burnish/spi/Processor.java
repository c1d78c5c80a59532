package dev.burnish.spi;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The threads and the kind of kernels that one solve computes with. One caller at a time may use
 * it, and that caller is itself thread 0.
 */
@API(status = API.Status.STABLE)
public final class Processor implements AutoCloseable {
  // Most loops last under a millisecond, and waking a parked thread costs a tenth of that.
  // Yielding is no middle way: on a busy machine it gives away a whole time slice.
  private static final long SPIN_NANOS = 200_000;

  private final Kernels kernels;
  private final Ranks ranks;
  private final Thread[] workers;
  private final @Nullable Throwable[] failures;
  private final AtomicInteger running = new AtomicInteger();

  /** The last round in which each number was taken. */
  private final AtomicLongArray taken;

  private IntConsumer task = thread -> {};
  private Thread caller = Thread.currentThread();
  private volatile long round;
  private volatile boolean closed;

  private Processor(int threads, Kernels kernels, Ranks ranks) {
    this.ranks = ranks;
    this.kernels = kernels;
    this.workers = new Thread[threads - 1];
    this.failures = new Throwable[threads];
    this.taken = new AtomicLongArray(threads);
  }

  /** Starts {@code threads - 1} daemon threads, which end on {@link #close}. */
  public static Processor start(int threads, Kernels kernels) {
    return start(threads, kernels, Ranks.alone());
  }

  /** The same, for one of several processes that share a solve. Closing it leaves them joined. */
  public static Processor start(int threads, Kernels kernels, Ranks ranks) {
    if (threads < 1) {
      throw new BadInputException("threads must be at least 1, not " + threads);
    }
    if (kernels == Kernels.VECTOR && Kernels.best() != Kernels.VECTOR) {
      throw new BadInputException(
          "vector kernels need a JVM started with --add-modules jdk.incubator.vector");
    }
    Processor processor = new Processor(threads, kernels, ranks);
    for (int t = 1; t < threads; t++) {
      Thread worker = new Thread(processor.new Worker(t), "burnish-" + t);
      worker.setDaemon(true);
      processor.workers[t - 1] = worker;
      worker.start();
    }
    return processor;
  }

  /** Returns the number of threads, the caller's included. */
  public int threads() {
    return workers.length + 1;
  }

  /** Returns the processes that share the solve. */
  public Ranks ranks() {
    return ranks;
  }

  /** Returns the kind of kernels to use. */
  public Kernels kernels() {
    return kernels;
  }

  /**
   * Runs the task once with each thread's number, and waits for all. The caller stands in for a
   * thread that has not started by the time that it is free, so tasks must not wait for each other.
   * What a task throws is thrown here. Calls do not nest.
   */
  public void onEachThread(IntConsumer work) {
    if (closed) {
      throw new IllegalStateException("the processor is closed");
    }
    task = work;
    caller = Thread.currentThread();
    running.set(workers.length);
    long next = round + 1;
    round = next;
    wakeWorkers();
    runTask(0);
    // A thread is late when the JIT or another program has its core.
    for (int thread = workers.length; thread > 0; thread--) {
      if (taken.compareAndSet(thread, next - 1, next)) {
        runTask(thread);
        running.decrementAndGet();
      }
    }
    await(() -> running.get() == 0);
    rethrowFailure();
  }

  @Override
  public void close() {
    closed = true;
    wakeWorkers();
  }

  private void wakeWorkers() {
    for (Thread worker : workers) {
      LockSupport.unpark(worker);
    }
  }

  private void runTask(int thread) {
    failures[thread] = null;
    try {
      task.accept(thread);
    } catch (RuntimeException | Error failure) {
      failures[thread] = failure;
    }
  }

  private void rethrowFailure() {
    for (Throwable failure : failures) {
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure instanceof Error error) {
        throw error;
      }
    }
  }

  private static void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park();
      }
    }
  }

  private final class Worker implements Runnable, BooleanSupplier {
    private final int thread;
    private long roundsDone;

    Worker(int thread) {
      this.thread = thread;
    }

    @Override
    public boolean getAsBoolean() {
      return round != roundsDone || closed;
    }

    @Override
    public void run() {
      for (await(this); round != roundsDone; await(this)) {
        roundsDone = round;
        if (taken.compareAndSet(thread, roundsDone - 1, roundsDone)) {
          runTask(thread);
          if (running.decrementAndGet() == 0) {
            LockSupport.unpark(caller);
          }
        }
      }
    }
  }
}
