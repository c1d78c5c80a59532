package dev.burnish.app.overlay;

import dev.burnish.app.terminal.Digits;
import dev.burnish.spi.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One file or folder to compare with.
 *
 * @param name for legends, without the folders above it
 */
record Overlay(String name, List<Zone> zones) {
  private static final int LONGEST_TITLE = 50;
  private static final Set<String> FAILURES =
      Set.of("stalled", "step-limit", "interrupted", "not-run");

  static Overlay read(Path path, String name) {
    List<Zone> zones = new ArrayList<>();
    for (Zone zone : Files.isDirectory(path) ? RunFolder.read(path) : TableFile.read(path)) {
      List<Map<String, Object>> rows = zone.rows().stream().filter(Overlay::counts).toList();
      if (!rows.isEmpty()) {
        Stream<Zone> parts = Stream.of(new Zone(zone.title(), rows));
        if (zone.is(Zone.Kind.WALL)) {
          for (String key :
              List.of(Heading.ALPHA, Heading.STATION, Heading.SECTION, Heading.CURVE)) {
            parts = parts.flatMap(part -> part.splitBy(key).stream());
          }
        }
        parts.forEach(zones::add);
      }
    }
    if (zones.isEmpty()) {
      throw new BadInputException(path + ": there is no row of numbers, or none that converged");
    }
    return new Overlay(name, zones);
  }

  /** The forces of a run that did not converge are no result. */
  static boolean counts(Map<String, Object> row) {
    return !FAILURES.contains(String.valueOf(row.get(Heading.STATUS)));
  }

  List<Zone> zonesOf(Zone.Kind kind) {
    return zones.stream().filter(zone -> zone.is(kind)).toList();
  }

  /** Returns what a legend calls one of the zones that are drawn together. */
  String label(Zone zone, List<Zone> drawn) {
    String title = zone.title();
    if (!title.isEmpty() && drawn.stream().anyMatch(other -> !other.title().equals(title))) {
      boolean cut = title.length() > LONGEST_TITLE;
      return name + ": " + (cut ? "…" + title.substring(title.length() - LONGEST_TITLE) : title);
    }
    return zone.is(Zone.Kind.WALL) && zone.has(Heading.ALPHA)
        ? name + ", alpha " + Digits.general(zone.first(Heading.ALPHA), 4) + "°"
        : name;
  }
}
