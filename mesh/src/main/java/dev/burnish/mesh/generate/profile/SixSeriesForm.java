package dev.burnish.mesh.generate.profile;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Spline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A thickness form of the NACA 6-series: a circle, bent by Theodorsen's functions ε and ψ, and
 * mapped by Joukowski's transformation (NASA TM 4741). Both functions are scaled to give the
 * thickness.
 */
final class SixSeriesForm {
  static final List<String> FAMILIES = List.of("63", "64", "65", "66", "67", "63a", "64a", "65a");

  // For each family, in units of 1e-5 at every 9 degrees from the nose (Carmichael, AIAA
  // 2001-5235).
  private static final String[] EPSILON = {
    "0 1367 1661 1884 2268 2801 3465 4237 5098 6011 6832"
        + " 7464 7848 7938 7685 7070 6103 4834 3333 1698 0",
    "0 2035 2812 3090 3538 4250 5208 6395 7808 9462 11125"
        + " 12386 13182 13459 13166 12261 10735 8645 6052 3113 0",
    "0 1515 1943 1715 1821 2211 2772 3510 4404 5467 6653"
        + " 7771 8614 9017 8982 8427 7368 5228 2939 1302 0",
    "0 1340 1940 1450 1350 1530 1890 2390 3020 3770 4670"
        + " 5730 7020 8180 8850 8940 8390 7190 5290 2810 0",
    "0 1591 2259 2126 1979 1997 2135 2386 2752 3232 3849"
        + " 4622 5610 6814 8009 8659 8602 6908 4301 2049 0",
    "0 1405 1751 1813 2134 2569 3125 3759 4496 5243 5921"
        + " 6422 6714 6720 6441 5896 5152 3959 2589 1279 0",
    "0 1507 1899 1846 2010 2306 2749 3295 3984 4772 5554"
        + " 6147 6508 6586 6376 5881 5168 3997 2630 1304 0",
    "0 1413 1804 1642 1545 1708 2075 2522 3122 3806 4610"
        + " 5356 5931 6227 6254 5948 5343 4234 2847 1430 0"
  };
  private static final String[] PSI = {
    "15066 14497 13753 13576 13547 13511 13414 13194 12808 12160 11218"
        + " 10029 8657 7153 5591 4065 2682 1527 680 169 0",
    "25269 24730 23325 22818 22730 22751 22736 22584 22203 21449 19966"
        + " 17950 15596 13024 10338 7671 5193 3051 1385 353 0",
    "17464 16808 15523 15235 15350 15536 15678 15731 15653 15393 14779"
        + " 13680 12154 10353 8401 6385 4422 2590 1154 289 0",
    "16457 16037 14604 14236 14366 14601 14790 14917 14961 14908 14725"
        + " 14360 13615 12108 10180 7989 5733 3566 1705 439 0",
    "18028 17403 16085 15278 15048 14982 15002 15046 15095 15110 15076"
        + " 14945 14628 13974 12560 10386 7840 4935 2327 615 0",
    "15517 14634 13753 13521 13468 13420 13322 13131 12792 12228 11416"
        + " 10395 9221 7941 6650 5441 4315 3186 2464 2248 2243",
    "15365 14473 13407 13038 12949 12942 12925 12841 12652 12281 11554"
        + " 10568 9416 8147 6848 5604 4450 3288 2524 2266 2243",
    "14761 13785 12892 12219 12279 12387 12472 12502 12448 12266 11859"
        + " 11122 10107 8921 7622 6275 4985 3695 2763 2341 2242"
  };

  private static final int INTERVALS = 20;
  private static final int SAMPLES = 200;

  /** From here a 6A form is straight. */
  private static final double STRAIGHT_FROM = 0.85;

  /** Its standard trailing edge is open by this share of its thickness. */
  private static final double OPENING = 0.0042;

  private final boolean straightTail;
  private final double thickness;

  /** By √x, in which the nose is smooth. */
  private final Spline surface;

  SixSeriesForm(String family, double thickness) {
    this.thickness = thickness;
    straightTail = family.endsWith("a");
    Spline bending = bending(FAMILIES.indexOf(family));
    double scale = 1;
    for (int pass = 0; pass < 20; pass++) {
      double half = mapped(bending, scale).stream().mapToDouble(Point::y).max().orElseThrow();
      scale *= thickness / (2 * half);
    }
    List<Point> points = mapped(bending, scale);
    surface = new Spline(points.stream().mapToDouble(p -> Math.sqrt(p.x())).toArray(), points);
  }

  double halfThickness(double x, boolean closed) {
    if (straightTail && x > STRAIGHT_FROM) {
      double tail = closed ? 0 : OPENING * thickness / 2;
      return tail + (halfThickness(STRAIGHT_FROM, closed) - tail) * (1 - x) / (1 - STRAIGHT_FROM);
    }
    return x == 1 ? 0 : surface.at(Math.sqrt(x)).y();
  }

  /** Returns (ε, ψ) by the angle. About the nose and the tail, ε is odd and ψ is even. */
  private static Spline bending(int family) {
    double[] epsilon = numbers(EPSILON[family]);
    double[] psi = numbers(PSI[family]);
    List<Point> points = new ArrayList<>();
    for (int k = -INTERVALS; k <= 2 * INTERVALS; k++) {
      int mirrored = k > INTERVALS ? 2 * INTERVALS - k : Math.abs(k);
      points.add(new Point(k == mirrored ? epsilon[k] : -epsilon[mirrored], psi[mirrored]));
    }
    IntStream steps = IntStream.rangeClosed(-INTERVALS, 2 * INTERVALS);
    return new Spline(steps.mapToDouble(k -> Math.PI * k / INTERVALS).toArray(), points);
  }

  private static List<Point> mapped(Spline bending, double scale) {
    List<Point> points = new ArrayList<>();
    for (int k = 0; k <= SAMPLES; k++) {
      double angle = Math.PI * k / SAMPLES;
      Point bend = bending.at(angle).times(scale);
      points.add(
          new Point(
              -StrictMath.cosh(bend.y()) * StrictMath.cos(angle - bend.x()),
              StrictMath.sinh(bend.y()) * StrictMath.sin(angle - bend.x())));
    }
    Point nose = points.get(0);
    double chord = points.get(SAMPLES).x() - nose.x();
    return points.stream().map(point -> point.minus(nose).times(1 / chord)).toList();
  }

  private static double[] numbers(String row) {
    return Stream.of(row.split(" ", -1)).mapToDouble(n -> 1e-5 * Integer.parseInt(n)).toArray();
  }
}
