package dev.burnish.app.run;

import dev.burnish.app.terminal.Console;
import java.util.concurrent.CompletableFuture;

/** Turns Ctrl-C and SIGTERM into a request, so that a run can still write its results. */
public final class Interruption implements AutoCloseable {
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();
  private static volatile boolean asked;

  private final Thread hook;
  private volatile boolean requested;

  Interruption(Console console) {
    this(console, () -> {});
  }

  Interruption(Console console, Runnable onSignal) {
    hook =
        new Thread(
            () -> {
              requested = true;
              onSignal.run();
              console.line("Stopping after this step.");
              Runtime.getRuntime().halt(STATUS.join());
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Ends the process. Once a signal has begun the shutdown, only its hook can set the status. */
  public static void exit(int status) {
    STATUS.complete(status);
    System.exit(status);
  }

  /** Makes the same request with no signal, or takes it back, in a process that lives on. */
  public static void ask(boolean toStop) {
    asked = toStop;
  }

  boolean requested() {
    return requested || asked;
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shutdownHasBegun) {
      requested = true;
    }
  }
}
