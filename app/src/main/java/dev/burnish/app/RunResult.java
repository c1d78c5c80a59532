package dev.burnish.app;

import java.nio.file.Path;
import java.util.Map;

/**
 * What a finished run leaves for tables and reports. It holds no flow, so many can be kept.
 *
 * @param summary the content of {@code summary.json}
 * @param history the run's {@code history.csv}
 */
record RunResult(Map<String, Object> summary, Path history) {
  String status() {
    return String.valueOf(summary.get("status"));
  }

  boolean converged() {
    return status().equals("converged");
  }
}
