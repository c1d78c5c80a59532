package dev.burnish.core.plugins;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which versions of the SPI this one can stand in for: within a major version it only grows. */
public final class SpiVersion {
  static final int MAJOR = 0;
  static final int MINOR = 1;
  public static final String CURRENT = MAJOR + "." + MINOR;

  private SpiVersion() {}

  static boolean serves(String builtFor) {
    Matcher parts = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})(\\D.*)?").matcher(builtFor);
    return parts.matches()
        && Integer.parseInt(parts.group(1)) == MAJOR
        && Integer.parseInt(parts.group(2)) <= MINOR;
  }
}
