package dev.burnish.testkit;

import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.function.Consumer;

/** Repeats a check under the conditions that a component must be ready for. */
final class Trials {
  private Trials() {}

  static void onModels(Consumer<ModelProblem> check) {
    onModel(1, 1, check);
    onModel(1, 5, check);
    onModel(2, 3, check);
  }

  static void onModel(int threads, int blockSize, Consumer<ModelProblem> check) {
    onThreads(
        threads,
        "block size " + blockSize + ", ",
        processor -> check.accept(ModelProblem.of(processor, blockSize)));
  }

  static void onThreads(int threads, String conditions, Consumer<Processor> check) {
    try (Processor processor = Processor.start(threads, Kernels.best())) {
      check.accept(processor);
    } catch (AssertionError failure) {
      throw new AssertionError(
          failure.getMessage() + " (" + conditions + "threads " + threads + ")", failure);
    }
  }
}
