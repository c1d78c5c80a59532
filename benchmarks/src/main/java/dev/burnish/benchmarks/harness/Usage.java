package dev.burnish.benchmarks.harness;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * What one process took, from its start to its exit.
 *
 * @param peakBytes of resident memory; NaN where the system does not tell it as Linux does
 */
public record Usage(double seconds, double peakBytes, String machine) {
  public static final String FILE = "usage.json";

  private static final long POLL_MILLIS = 50;

  /** Runs a process to its end, with all that it prints going to the log. */
  public static Usage of(ProcessBuilder builder, Path log) throws IOException {
    builder.redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    // A run can take an hour, and must not outlive the command that started it.
    Thread hook = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(hook);
    double peak = 0;
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, Machine.peakResidentBytes(process.toHandle()));
      }
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("stopped while waiting for " + builder.command());
    }
    double seconds = 1e-9 * (double) (System.nanoTime() - start);
    Runtime.getRuntime().removeShutdownHook(hook);
    return new Usage(seconds, peak > 0 ? peak : Double.NaN, Machine.describe());
  }

  public static Optional<Usage> in(Path folder) throws IOException {
    return Kept.read(folder.resolve(FILE), Usage.class);
  }
}
