package dev.burnish.spi;

import org.apiguardian.api.API;

/** A mistake in what the user gave. The message is complete: show it without a stack trace. */
@API(status = API.Status.STABLE)
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that says what is wrong, where, and what would be right. */
  public BadInputException(String message) {
    super(message);
  }

  /** Takes such a message, and the failure that revealed the mistake. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
