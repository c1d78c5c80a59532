package dev.burnish.mesh.generate.hybrid;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Until it is closed, turns the end of the JVM, as by Ctrl-C, into an interrupt of the thread that
 * made it, and gives that thread time to clean up.
 */
final class ShutdownGuard {
  private static final int PATIENCE_SECONDS = 5;

  private final Thread owner = Thread.currentThread();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::interruptAndWait);

  ShutdownGuard() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      owner.interrupt();
    }
  }

  void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      closed.countDown();
    }
  }

  private void interruptAndWait() {
    owner.interrupt();
    try {
      closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
