package dev.burnish.mesh.generate.profile;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Side;
import dev.burnish.mesh.generate.curves.Spline;
import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** The four- and five-digit NACA sections (NACA Reports 460 and 537). */
public final class NacaSection {
  private static final int INTERVALS_PER_SIDE = 200;

  /** Where the thickness law, continued past the standard trailing edge, reaches zero. */
  private static final double THICKNESS_ZERO = 1.008930411365;

  // Five-digit mean lines for a design lift of 0.3, by the second digit: r, k1 and k2/k1.
  private static final double[][] SIMPLE = {
    {0.0580, 361.400, 0},
    {0.1260, 51.640, 0},
    {0.2025, 15.957, 0},
    {0.2900, 6.643, 0},
    {0.3910, 3.230, 0}
  };
  private static final double[][] REFLEXED = {
    {0.1300, 51.990, 0.000764},
    {0.2170, 15.793, 0.00677},
    {0.3180, 6.520, 0.0303},
    {0.4410, 3.191, 0.1355}
  };

  private final String digits;

  public NacaSection(String code) {
    digits = digitsOf(code);
    if (!isCode(code)) {
      throw refusal(code, "give four or five digits, as in naca2412 or naca23012, or naca63-412");
    }
    if (thickness() == 0) {
      throw refusal(code, "its last two digits, the thickness, are zero");
    }
    if (digits.length() == 4 && digit(0) > 0 && digit(1) == 0) {
      throw refusal(code, "it has camber, so its second digit, the camber's place, cannot be 0");
    }
    if (digits.length() == 5 && !hasFiveDigitMeanLine(digits)) {
      throw refusal(
          code,
          "the second and third of five digits are 10, 20, 30, 40, 50, 21, 31, 41 or 51;"
              + " write the 6-series as in naca63-412, and give others as a coordinate file");
    }
  }

  public static boolean isCode(String code) {
    return digitsOf(code).matches("[0-9]{4,5}");
  }

  static boolean hasFiveDigitMeanLine(String digits) {
    return digits.matches("[0-9]([1-5]0|[2-5]1)[0-9]{2}");
  }

  public Profile profile(boolean closed) {
    return wrapped(
        digits,
        x -> closed ? closedHalfThickness(x) : halfThickness(x),
        this::camber,
        x -> (camber(x + 1e-6) - camber(x - 1e-6)) / 2e-6);
  }

  /** Lays a thickness off on both sides of a mean line, square to it. */
  static Profile wrapped(
      String digits,
      DoubleUnaryOperator halfThickness,
      DoubleUnaryOperator camber,
      DoubleUnaryOperator camberSlope) {
    int count = 2 * INTERVALS_PER_SIDE + 1;
    double[] knots = new double[count];
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      // The surface is a smooth function of ±√x, even at the nose.
      knots[i] = (i - INTERVALS_PER_SIDE) / (double) INTERVALS_PER_SIDE;
      double x = knots[i] * knots[i];
      double half = Math.signum(knots[i]) * halfThickness.applyAsDouble(x);
      double slope = camberSlope.applyAsDouble(x);
      points.add(
          new Point(x, camber.applyAsDouble(x)).plus(new Point(-slope, 1).unit().times(half)));
      if (i > 0 && x > 0.01 && (knots[i - 1] + knots[i]) * advance(points, slope) < 0) {
        throw refusal(digits, "it is too thick for its camber, and its surface folds over itself");
      }
    }
    Spline spline = new Spline(knots, points);
    return new Profile("NACA " + digits, new Side(spline, 0, 1), new Side(spline, 0, -1));
  }

  /** Returns how far the newest point has moved along a mean line of this slope. */
  private static double advance(List<Point> points, double slope) {
    int last = points.size() - 1;
    return points.get(last).minus(points.get(last - 1)).dot(new Point(1, slope));
  }

  private double closedHalfThickness(double x) {
    return x == 1 ? 0 : halfThickness(x * THICKNESS_ZERO) / THICKNESS_ZERO;
  }

  private double halfThickness(double x) {
    double polynomial = x * (-0.1260 + x * (-0.3516 + x * (0.2843 - x * 0.1015)));
    return 5 * thickness() * (0.2969 * Math.sqrt(x) + polynomial);
  }

  private double camber(double x) {
    if (digit(0) == 0) {
      return 0;
    }
    return digits.length() == 4 ? fourDigitCamber(x) : fiveDigitCamber(x);
  }

  private double fourDigitCamber(double x) {
    double crest = digit(1) / 10.0;
    double offset = (x - crest) / (x < crest ? crest : 1 - crest);
    return digit(0) / 100.0 * (1 - offset * offset);
  }

  private double fiveDigitCamber(double x) {
    double[] line = digit(2) == 0 ? SIMPLE[digit(1) - 1] : REFLEXED[digit(1) - 2];
    double joint = line[0];
    double reflex = line[2];
    double cubic = (x < joint ? 1 : reflex) * cube(x - joint);
    double linear = cube(joint) * (1 - x) - reflex * cube(1 - joint) * x;
    return digit(0) / 2.0 * line[1] / 6 * (cubic + linear);
  }

  private double thickness() {
    return Integer.parseInt(digits.substring(digits.length() - 2)) / 100.0;
  }

  private int digit(int place) {
    return digits.charAt(place) - '0';
  }

  private static double cube(double value) {
    return value * value * value;
  }

  static String digitsOf(String code) {
    return code.strip().toLowerCase(Locale.ROOT).replaceFirst("^naca[ _-]*", "");
  }

  static BadInputException refusal(String code, String cause) {
    return new BadInputException("\"" + code + "\" is not a NACA section: " + cause);
  }
}
