package dev.burnish.core.settings;

import dev.burnish.spi.BadInputException;
import java.util.List;

/** A complaint about one setting, which also tells a program what was wanted. */
public final class Refusal extends BadInputException {
  private static final long serialVersionUID = 1;

  /** What is wrong with a setting. */
  public enum Fault {
    MISSING,
    /** The key is not among the wanted ones. */
    UNKNOWN_KEY,
    /** The value is not of the one wanted type, which is named as in JSON Schema. */
    TYPE,
    /** The number is not between the two wanted ones. */
    RANGE,
    FRACTION,
    /** The word is not among the wanted ones. */
    CHOICE,
    /** The value has a form that its key does not take. */
    FORM,
    OTHER
  }

  public final transient Setting setting;
  public final Fault fault;
  public final transient List<?> wanted;

  Refusal(Setting setting, String problem, Fault fault, List<?> wanted) {
    super(setting.origin() + ": " + setting.key() + " " + problem);
    this.setting = setting;
    this.fault = fault;
    this.wanted = wanted;
  }
}
