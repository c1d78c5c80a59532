package dev.burnish.app.overlay;

import dev.burnish.app.results.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Rows of a table that belong together.
 *
 * @param rows at least one, each with its cells by their {@link Heading}'s name
 */
record Zone(String title, List<Map<String, Object>> rows) {
  /** What a table can be laid over. */
  enum Kind {
    WALL,
    SPAN,
    FORCES;

    static Optional<Kind> of(Collection<String> names) {
      if (count(names, Heading.X, Heading.SHARE) > 0 && count(names, "cp", "cf") > 0) {
        return Optional.of(WALL);
      }
      if (names.contains(Heading.STATION) && count(names, "cl", "load") > 0) {
        return Optional.of(SPAN);
      }
      long forces = Figure.FORCES.stream().filter(force -> names.contains(force.key)).count();
      return forces > 0 && forces + count(names, Heading.ALPHA, "sideslip", "mach") > 1
          ? Optional.of(FORCES)
          : Optional.empty();
    }

    private static long count(Collection<String> names, String... wanted) {
      return Stream.of(wanted).filter(names::contains).count();
    }
  }

  boolean is(Kind kind) {
    return Kind.of(rows.get(0).keySet()).equals(Optional.of(kind));
  }

  boolean has(String name) {
    return Arrays.stream(numbers(name)).anyMatch(Double::isFinite);
  }

  /** Returns NaN for each row that lacks it. */
  double[] numbers(String name) {
    return rows.stream().mapToDouble(row -> number(row, name)).toArray();
  }

  double first(String name) {
    return number(rows.get(0), name);
  }

  /** Returns a zone for each value that a column has. */
  List<Zone> splitBy(String name) {
    Map<Object, List<Map<String, Object>>> groups = new LinkedHashMap<>();
    for (Map<String, Object> row : rows) {
      groups.computeIfAbsent(row.getOrDefault(name, ""), unused -> new ArrayList<>()).add(row);
    }
    return groups.values().stream().map(group -> new Zone(title, group)).toList();
  }

  Zone titled(String other) {
    return new Zone(other, rows);
  }

  static double number(Map<String, Object> row, String name) {
    return row.get(name) instanceof Double number ? number : Double.NaN;
  }
}
