package dev.burnish.app.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a finished run leaves for tables and reports. It holds no flow, so many can be kept.
 *
 * @param summary the content of {@code summary.json}
 * @param history the run's {@code history.csv}
 */
public record RunResult(Map<String, Object> summary, Path history) {
  public String status() {
    return String.valueOf(summary.get("status"));
  }

  /** Fixed cycles in each time step are all that such a run was asked for. */
  public boolean succeeded() {
    return status().equals("converged") || status().equals("completed");
  }

  public List<String> warnings() {
    return sentences("warnings");
  }

  /** Returns the warnings as one cell of a table, on one line. */
  String warningsCell() {
    return String.join(" | ", warnings()).replaceAll("\\R", " ");
  }

  public List<String> sentences(String key) {
    return summary.get(key) instanceof List<?> list
        ? list.stream().map(Object::toString).toList()
        : List.of();
  }

  /** Returns a table of the summary by dotted keys; an empty one if the summary has none. */
  public Map<String, Object> flat(String table) {
    Map<String, Object> flat = new LinkedHashMap<>();
    if (summary.get(table) instanceof Map<?, ?> entries) {
      flatten("", entries, flat);
    }
    return flat;
  }

  private static void flatten(String prefix, Map<?, ?> entries, Map<String, Object> flat) {
    entries.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> inner) {
            flatten(prefix + key + ".", inner, flat);
          } else {
            flat.put(prefix + key, value);
          }
        });
  }
}
