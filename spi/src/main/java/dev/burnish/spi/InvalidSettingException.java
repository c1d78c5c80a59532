package dev.burnish.spi;

import org.apiguardian.api.API;

/** A solver setting that is unknown or out of range. */
@API(status = API.Status.STABLE)
public final class InvalidSettingException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final String key;
  private final String problem;

  /** Takes the setting's dotted key, relative to the solver's table, and what is wrong with it. */
  public InvalidSettingException(String key, String problem) {
    super(key + ": " + problem);
    this.key = key;
    this.problem = problem;
  }

  /** Returns the dotted key, by which a caller can find the line that set it. */
  public String key() {
    return key;
  }

  /** Returns what is wrong, without the key. */
  public String problem() {
    return problem;
  }
}
