package dev.burnish.app.terminal;

import dev.burnish.flow.estimates.Estimates;
import dev.burnish.spi.BadInputException;
import java.io.PrintWriter;

/** How the process ends. */
public final class ExitStatus {
  public static final int SUCCESS = 0;
  static final int OUR_BUG = 1;
  public static final int BAD_INPUT = 2;
  public static final int NOT_CONVERGED = 3;

  private ExitStatus() {}

  /** Prints a failure after words that say where it happened, and returns its status. */
  public static int explain(Throwable failure, PrintWriter writer, String place) {
    Console errors = new Console(writer);
    // Guice and futures wrap what a component throws.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException) {
        errors.line("error: " + place + cause.getMessage());
        return BAD_INPUT;
      }
      if (cause instanceof OutOfMemoryError) {
        errors.format(
            "error: %sout of memory; Java may use %s here. `burnish check` tells what a case needs,"
                + " and BURNISH_JAVA_OPTS=-Xmx16g, for one, sets the limit.",
            place, Estimates.bytes(Runtime.getRuntime().maxMemory()));
        return BAD_INPUT;
      }
    }
    errors.line(
        place + "This is a bug in Burnish. Please report it, with the case and these lines:");
    failure.printStackTrace(writer);
    writer.flush();
    return OUR_BUG;
  }
}
