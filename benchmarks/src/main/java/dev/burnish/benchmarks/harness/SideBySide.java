package dev.burnish.benchmarks.harness;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Runs small jobs a few at a time, which uses the cores better than threads within each. */
public final class SideBySide {
  private SideBySide() {}

  /** Starts the jobs in their order, and returns the results in it. */
  public static <T, R> List<R> map(List<T> jobs, int atOnce, Function<T, R> work) {
    ExecutorService pool = Executors.newFixedThreadPool(atOnce);
    try {
      List<CompletableFuture<R>> results =
          jobs.stream()
              .map(job -> CompletableFuture.supplyAsync(() -> work.apply(job), pool))
              .toList();
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }
}
