package dev.burnish.mesh.generate.profile;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The NACA 6- and 6A-series sections (NACA Reports 824 and 903). */
public final class SixSeries {
  /**
   * As in 64(2)-415 a=0.5. The subscript, which tells the range of low drag, changes no ordinate.
   * Two digits after it name the thickness of a form that is then stretched.
   */
  private static final Pattern NAME =
      Pattern.compile(
          "(?<family>6[0-9])(_?[0-9]|(?<=67),1|\\([0-9]\\)|\\([0-9]?(?<form>[0-9]{2})\\))?"
              + "(?<mark>[-_ ]|-?a-?)?(?<lift>[0-9])(?<thickness>[0-9]{2})"
              + "([,_ ]*a *= *(?<load>[0-9]*\\.?[0-9]+))?");

  /** The mean line of the 6A sections is that of a = 0.8, scaled, and straight near its end. */
  private static final double MODIFIED_LOAD = 0.8;

  private static final double MODIFIED_SCALE = 0.97948;
  private static final double MODIFIED_TAIL_SLOPE = 0.24521;
  private static final double MODIFIED_STRAIGHT_FROM = 0.86;

  /** A mean line is vertical at the very nose, so the thickness is laid off as if from here. */
  private static final double NOSE = 0.003;

  private static final double MOST_THICKNESS = 0.4;

  private final String name;
  private final SixSeriesForm form;
  private final double stretch;
  private final double lift;
  private final boolean modified;

  /** The share of the chord over which the load is uniform. */
  private final double load;

  public SixSeries(String code) {
    name = NacaSection.digitsOf(code);
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      throw NacaSection.refusal(code, "write one of the 6-series as in naca63-412");
    }
    boolean straight = String.valueOf(parts.group("mark")).contains("a");
    String family = parts.group("family") + (straight ? "a" : "");
    if (!SixSeriesForm.FAMILIES.contains(family)) {
      throw NacaSection.refusal(code, "the 6-series has the families 63 to 67, and 63A to 65A");
    }
    double thickness = Integer.parseInt(parts.group("thickness")) / 100.0;
    double own =
        parts.group("form") == null ? thickness : Integer.parseInt(parts.group("form")) / 100.0;
    if (Math.min(thickness, own) == 0 || Math.max(thickness, own) > MOST_THICKNESS) {
      throw NacaSection.refusal(code, "a 6-series section is 1% to 40% thick");
    }
    modified = straight && parts.group("load") == null;
    load =
        parts.group("load") != null
            ? Double.parseDouble(parts.group("load"))
            : modified ? MODIFIED_LOAD : 1;
    if (load > 1) {
      throw NacaSection.refusal(code, "its mean line's a must be from 0 to 1");
    }
    lift = Integer.parseInt(parts.group("lift")) / 10.0;
    form = new SixSeriesForm(family, own);
    stretch = thickness / own;
  }

  /** Tells whether a text is written as a name of this series, and is no five-digit section. */
  public static boolean isCode(String code) {
    String name = NacaSection.digitsOf(code);
    return NAME.matcher(name).matches() && !NacaSection.hasFiveDigitMeanLine(name);
  }

  public Profile profile(boolean closed) {
    return NacaSection.wrapped(
        name.toUpperCase(Locale.ROOT).replace("A=", "a="),
        x -> stretch * form.halfThickness(x, closed),
        this::camber,
        x -> {
          double near = Math.min(StrictMath.cbrt(x * x * x + NOSE * NOSE * NOSE), 1 - 2e-6);
          return (camber(near + 1e-6) - camber(near - 1e-6)) / 2e-6;
        });
  }

  private double camber(double x) {
    if (!modified) {
      return lift * meanLine(x);
    }
    return lift
        * (x > MODIFIED_STRAIGHT_FROM
            ? MODIFIED_TAIL_SLOPE * (1 - x)
            : MODIFIED_SCALE * meanLine(x));
  }

  /** For a design lift of 1: the line of thin-airfoil theory, less its chord. */
  private double meanLine(double x) {
    return (loaded(x) - (1 - x) * loaded(0) - x * loaded(1)) / (2 * Math.PI * (1 + load));
  }

  private double loaded(double x) {
    double falling = load == 1 ? -xLogX(1 - x) : (ramp(load - x) - ramp(1 - x)) / (1 - load);
    return falling - xLogX(x);
  }

  private static double ramp(double x) {
    return x * (xLogX(x) / 2 - x / 4);
  }

  private static double xLogX(double x) {
    return x == 0 ? 0 : x * StrictMath.log(Math.abs(x));
  }
}
