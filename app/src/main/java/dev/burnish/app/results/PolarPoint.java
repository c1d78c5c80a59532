package dev.burnish.app.results;

import dev.burnish.spi.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * One condition of a sweep.
 *
 * @param values by their keys in the case's {@code [flow]} table, the one that changes fastest last
 * @param name its subfolder, after the angle and whatever else is swept
 */
public record PolarPoint(Map<String, BigDecimal> values, String name) {
  public static final String ALPHA = "alpha";
  public static final String MACH = "mach";
  public static final String REYNOLDS = "reynolds";
  public static final String SIDESLIP = "sideslip";
  public static final String TARGET = "target_cl";

  private static final int MOST_NEIGHBOURS = 4;

  /** Returns every combination of the values. */
  public static List<PolarPoint> grid(Map<String, List<BigDecimal>> ranges) {
    List<PolarPoint> points = List.of(new PolarPoint(Map.of(), ""));
    boolean single = ranges.values().stream().allMatch(values -> values.size() == 1);
    for (Map.Entry<String, List<BigDecimal>> range : ranges.entrySet()) {
      String key = range.getKey();
      if (points.size() * range.getValue().size() > Range.MOST_POINTS) {
        throw new BadInputException("the sweep has more than " + Range.MOST_POINTS + " points");
      }
      boolean named =
          range.getValue().size() > 1 || isIncidence(key) || (single && !hasIncidence(ranges));
      List<PolarPoint> longer = new ArrayList<>();
      for (PolarPoint point : points) {
        range.getValue().forEach(value -> longer.add(point.with(key, value, named)));
      }
      points = longer;
    }
    return points;
  }

  /**
   * Returns the order to solve in: each run of angles from the one nearest 0 upward, and then
   * downward, so that separated flow is approached from attached flow.
   */
  public static List<PolarPoint> inSolvingOrder(List<PolarPoint> points) {
    List<PolarPoint> ordered = new ArrayList<>(points);
    ordered.sort(
        Comparator.comparingDouble((PolarPoint point) -> point.value(REYNOLDS))
            .thenComparingDouble(point -> point.value(MACH))
            .thenComparing(outward(points, point -> point.value(SIDESLIP)))
            .thenComparing(outward(points, PolarPoint::incidence)));
    return ordered;
  }

  private static Comparator<PolarPoint> outward(
      List<PolarPoint> points, Function<PolarPoint, Double> angle) {
    double easiest =
        points.stream().map(angle).min(Comparator.comparingDouble(Math::abs)).orElse(0.0);
    return Comparator.comparing((PolarPoint point) -> angle.apply(point) < easiest)
        .thenComparingDouble(point -> Math.abs(angle.apply(point) - easiest));
  }

  /** Returns a value, or 0 if the sweep leaves it to the case. */
  double value(String key) {
    return values.getOrDefault(key, BigDecimal.ZERO).doubleValue();
  }

  public List<String> overrides() {
    List<String> overrides = new ArrayList<>();
    values.forEach((key, value) -> overrides.add("flow." + key + "=" + value.doubleValue()));
    return overrides;
  }

  /** Returns whether the two share all but the angle of attack, and so a discretisation. */
  public boolean differsOnlyInAngle(PolarPoint other) {
    return values.containsKey(ALPHA) && differsOnlyIn(ALPHA, other);
  }

  /** Picks the points to start from, the nearest last: on one line through this, if any are. */
  public List<PolarPoint> neighbours(Collection<PolarPoint> solved) {
    for (String key : List.of(ALPHA, TARGET, SIDESLIP, MACH, REYNOLDS)) {
      List<PolarPoint> line =
          solved.stream()
              .filter(other -> differsOnlyIn(key, other))
              .sorted(Comparator.comparingDouble(other -> -Math.abs(other.value(key) - value(key))))
              .toList();
      if (!line.isEmpty()) {
        // Without the angle that a lift will take, there is nothing to extrapolate along.
        int count = key.equals(TARGET) ? 1 : MOST_NEIGHBOURS;
        return line.subList(Math.max(0, line.size() - count), line.size());
      }
    }
    return List.of();
  }

  private boolean differsOnlyIn(String key, PolarPoint other) {
    return values.keySet().stream().allMatch(k -> k.equals(key) || other.value(k) == value(k));
  }

  private double incidence() {
    return value(ALPHA) + value(TARGET);
  }

  private static boolean isIncidence(String key) {
    return key.equals(ALPHA) || key.equals(TARGET);
  }

  private static boolean hasIncidence(Map<String, ?> ranges) {
    return ranges.keySet().stream().anyMatch(PolarPoint::isIncidence);
  }

  private PolarPoint with(String key, BigDecimal value, boolean named) {
    Map<String, BigDecimal> more = new LinkedHashMap<>(values);
    more.put(key, value);
    StringJoiner longer = new StringJoiner("_");
    if (!name.isEmpty()) {
      longer.add(name);
    }
    if (named) {
      longer.add(key).add(value.toPlainString());
    }
    return new PolarPoint(more, longer.toString());
  }
}
