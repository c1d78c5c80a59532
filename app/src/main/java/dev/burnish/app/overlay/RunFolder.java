package dev.burnish.app.overlay;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.burnish.app.results.ResultFile;
import dev.burnish.mesh.TextInput;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the tables that another run or polar left in its folder. */
final class RunFolder {
  private static final int MOST_BYTES = 1 << 24;

  private RunFolder() {}

  static List<Zone> read(Path folder) {
    if (Files.exists(ResultFile.POLAR.in(folder))) {
      return polar(folder);
    }
    if (!Files.exists(ResultFile.SUMMARY.in(folder))) {
      throw new BadInputException(folder + ": this folder holds no finished run and no polar");
    }
    Map<String, Object> figures = figures(ResultFile.SUMMARY.in(folder));
    List<Zone> zones = new ArrayList<>(List.of(new Zone("", List.of(figures))));
    // A run of an earlier release has no sections.
    boolean plane = !figures.containsKey("c_side");
    boolean uncut = plane && !Files.exists(ResultFile.SECTIONS.in(folder));
    zones.addAll(tables(folder, uncut ? ResultFile.SURFACE : ResultFile.SECTIONS, figures));
    zones.addAll(tables(folder, ResultFile.SPAN, figures));
    return zones;
  }

  private static List<Zone> polar(Path folder) {
    List<Zone> table = TableFile.read(ResultFile.POLAR.in(folder));
    List<Zone> zones = new ArrayList<>(table);
    for (Map<String, Object> point :
        table.stream().flatMap(zone -> zone.rows().stream()).toList()) {
      if (point.get(Heading.FOLDER) instanceof String name
          && name.matches("[a-z][\\w.-]*")
          && Overlay.counts(point)) {
        for (Zone zone : tables(folder.resolve(name), ResultFile.SECTIONS, point)) {
          zones.add(zone.titled(name));
        }
      }
    }
    return zones;
  }

  private static List<Zone> tables(Path folder, ResultFile file, Map<String, Object> figures) {
    List<Zone> zones = Files.exists(file.in(folder)) ? TableFile.read(file.in(folder)) : List.of();
    double alpha = Zone.number(figures, Heading.ALPHA);
    zones.forEach(zone -> zone.rows().forEach(row -> row.put(Heading.ALPHA, alpha)));
    return zones;
  }

  private static Map<String, Object> figures(Path summary) {
    Map<String, Object> figures = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(TextInput.read(summary, MOST_BYTES))) {
      json.nextToken();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        JsonToken value = json.nextToken();
        if (value != null && value.isNumeric()) {
          figures.put(key, json.getDoubleValue());
        } else if (key.equals(Heading.STATUS)) {
          figures.put(key, json.getText());
        }
        json.skipChildren();
      }
    } catch (IOException e) {
      throw new BadInputException(summary + ": this is not the JSON that a run writes", e);
    }
    return figures;
  }
}
