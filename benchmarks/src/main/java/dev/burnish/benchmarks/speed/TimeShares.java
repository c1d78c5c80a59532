package dev.burnish.benchmarks.speed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where the time of some runs went, a column for each. */
final class TimeShares {
  private static final double LEAST_SHARE_SHOWN = 0.02;

  private TimeShares() {}

  static MarkdownTable of(List<String> names, List<KeptRun> runs) {
    MarkdownTable table =
        new MarkdownTable(
            Stream.concat(Stream.of("Share of Burnish's whole run"), names.stream())
                .toArray(String[]::new));
    List<Map<String, Double>> columns = runs.stream().map(TimeShares::shares).toList();
    double[] rest = new double[columns.size()];
    Arrays.fill(rest, 1);
    for (String part : columns.stream().flatMap(c -> c.keySet().stream()).distinct().toList()) {
      double[] row = columns.stream().mapToDouble(c -> c.getOrDefault(part, 0.0)).toArray();
      if (Arrays.stream(row).anyMatch(share -> share >= LEAST_SHARE_SHOWN)) {
        add(table, part, row);
        Arrays.setAll(rest, column -> rest[column] - row[column]);
      }
    }
    add(table, "The rest", rest);
    return table;
  }

  private static Map<String, Double> shares(KeptRun run) {
    double whole = run.number("seconds");
    Map<String, Double> shares = new LinkedHashMap<>();
    JsonNode phases = run.summary().path("seconds_by_phase");
    shares.put("Starting and reading", phases.path("read").asDouble() / whole);
    shares.put("Discretising", phases.path("setup").asDouble() / whole);
    shares.put("Writing", phases.path("write").asDouble() / whole);
    for (Map.Entry<String, JsonNode> account :
        run.summary().path("seconds_by_component").properties()) {
      shares.put("`" + account.getKey() + "`", account.getValue().asDouble() / whole);
    }
    return shares;
  }

  private static void add(MarkdownTable table, String part, double[] shares) {
    Stream<String> cells = Arrays.stream(shares).mapToObj(s -> Numbers.fixed(100 * s, 0) + "%");
    table.add(Stream.concat(Stream.of(part), cells).toArray());
  }
}
