package dev.burnish.core.plugins;

import dev.burnish.spi.BadInputException;
import java.lang.reflect.InvocationTargetException;
import java.util.ServiceConfigurationError;

/**
 * A plugin that is not one of Burnish's own has failed, or cannot be loaded. The message names it
 * and its jar. The cause, if any, is what it threw, for its author.
 */
public final class PluginException extends BadInputException {
  private static final long serialVersionUID = 1;

  public PluginException(String culprit, String problem) {
    super(culprit + " " + problem);
  }

  public PluginException(String culprit, String problem, Throwable cause) {
    super(culprit + " " + problem, cause);
  }

  /** Words what a plugin's code threw. */
  static PluginException thrown(String culprit, Throwable thrown) {
    if (thrown instanceof PluginException named) {
      return named;
    }
    if (thrown instanceof OutOfMemoryError full) {
      throw full;
    }
    Throwable fault = thrown;
    while (isWrapper(fault) && fault.getCause() != null) {
      fault = fault.getCause();
    }
    return new PluginException(culprit, problem(fault), fault);
  }

  private static boolean isWrapper(Throwable fault) {
    return fault instanceof InvocationTargetException
        || fault instanceof ServiceConfigurationError
        || fault instanceof ExceptionInInitializerError;
  }

  private static String problem(Throwable fault) {
    if (fault instanceof BadInputException) {
      return "refuses: " + fault.getMessage();
    }
    if (fault instanceof UnsupportedClassVersionError) {
      return "was compiled for a newer Java than " + Runtime.version().feature();
    }
    if (fault instanceof NoClassDefFoundError || fault instanceof ClassNotFoundException) {
      return "needs the class %s, which is neither in it, nor in a jar beside it, nor in version %s of the SPI"
          .formatted(String.valueOf(fault.getMessage()).replace('/', '.'), SpiVersion.CURRENT);
    }
    if (fault instanceof IncompatibleClassChangeError) {
      return "was built for another version of the SPI than %s, or of one of its libraries: %s"
          .formatted(SpiVersion.CURRENT, fault);
    }
    StackTraceElement[] frames = fault.getStackTrace();
    return "failed: " + fault + (frames.length == 0 ? "" : ", in " + frames[0]);
  }
}
