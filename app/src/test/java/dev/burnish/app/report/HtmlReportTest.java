package dev.burnish.app.report;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.burnish.app.Invocation;
import dev.burnish.app.Results;
import dev.burnish.app.overlay.Overlays;
import dev.burnish.app.results.Figure;
import dev.burnish.app.results.RunResult;
import dev.burnish.core.Outcome;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  private static final String HEADER =
      "time_step,step,seconds,residual,cfl,accepted,krylov_vectors,cl,cd,cm,step_length";
  private static final String NEWTON =
      HEADER + "\n0,0,1,8,0,1,0,0,0,0,1\n0,1,2,8,10,0,7,0,0,0,0\n0,2,3,2,1,1,5,0.5,0,0,1\n";
  private static final String SMOOTHER =
      HEADER + "\n0,0,1,8,0,1,0,0,0,0,1\n0,1,2,4,0,1,0,0.1,0,0,1\n";
  private static final String ROTOR =
      HEADER
          + """
          ,ct,cq
          1,0,1,8,0,1,0,0,0,0,1,1,0
          1,1,2,4,10,1,7,0,0,0,1,2,0
          1,2,3,1,15,1,5,0,0,0,1,3,0
          2,0,3,6,0,1,0,0,0,0,1,4,0
          2,1,4,1,20,1,3,0,0,0,1,5,0
          """;

  private static final FlowCase CASE =
      CaseFile.read(Path.of(Invocation.EXAMPLE), List.of("mesh.fineness=0.2")).load();

  @TempDir Path folder;

  @Test
  void runWritesAReportThatNeedsNoOtherFile() throws IOException {
    Invocation.of(
        "run",
        Invocation.EXAMPLE,
        "--set=mesh.fineness=0.2",
        "--set=solver.max_steps=2",
        "--out=" + folder);
    String page = Files.readString(folder.resolve("report.html"));
    assertThat(page)
        .contains("<h1>transonic-airfoil</h1>", ">step-limit<", "limited by", "smoother.updates")
        .containsPattern("<p>The smoother ran .* of the solving time")
        .contains("var uPlot=", "Permission is hereby granted")
        .doesNotContain(" src=", " href=");
    assertThat(plots(page)).hasSize(9);
    assertThat(values(plots(page), "Lift against steps", 0, "x")).isEqualTo("[0.0,1.0,2.0]");
  }

  @Test
  void rejectedStepsAreMarkedAndCounted() throws IOException {
    Map<String, JsonNode> plots = plots(report(Map.of("paper", run(NEWTON))));
    assertThat(values(plots, "Residual against Krylov vectors", 0, "x"))
        .isEqualTo("[0.0,7.0,12.0]");
    assertThat(values(plots, "CFL by step (× rejected)", 0, "y")).isEqualTo("[10.0,1.0]");
    assertThat(values(plots, "CFL by step (× rejected)", 1, "x")).isEqualTo("[1.0]");
  }

  @Test
  void smootherAloneHasNoVectorsAndNoCfl() throws IOException {
    assertThat(plots(report(Map.of("rk", run(SMOOTHER)))).keySet())
        .containsExactly(
            "Residual against steps",
            "Residual against seconds",
            "Lift against steps",
            "Drag against steps",
            "Moment against steps");

    Map<String, RunResult> both = new LinkedHashMap<>();
    both.put("rk", run(SMOOTHER));
    both.put("paper", run(NEWTON));
    Map<String, JsonNode> plots = plots(report(both));
    assertThat(values(plots, "Lift against steps", 1, "colour")).isEqualTo("1");
    assertThat(values(plots, "Lift against Krylov vectors", 0, "colour")).isEqualTo("1");
  }

  @Test
  void rotorShowsThrustOverAllTimeSteps() throws IOException {
    Map<String, JsonNode> plots = plots(report(Map.of("paper", run(ROTOR))));
    assertThat(plots).doesNotContainKey("Lift against steps");
    assertThat(values(plots, "Thrust against steps", 0, "x")).isEqualTo("[0.0,1.0,2.0,2.0,3.0]");
    assertThat(values(plots, "Residual against Krylov vectors", 0, "x"))
        .isEqualTo("[0.0,7.0,12.0,12.0,15.0]");
  }

  @Test
  void longHistoryIsThinnedButKeepsItsPeaks() throws IOException {
    StringBuilder history = new StringBuilder(HEADER + "\n");
    for (int step = 0; step <= 20_000; step++) {
      history.append("0," + step + ",1,1,0,1,0," + (step == 12_345 ? 7 : 0) + ",0,0,1\n");
    }
    String page = report(Map.of("rk", run(history.toString())));
    assertThat(page.length()).isLessThan(250_000);
    assertThat(values(plots(page), "Lift against steps", 0, "y")).contains(",7.0,");
    assertThat(values(plots(page), "Lift against steps", 0, "x")).endsWith(",20000.0]");
  }

  @Test
  void usersTextStaysText() throws IOException {
    String text = "</script><!--<i>&%s";
    RunResult stalled = Results.of(Outcome.Reason.STALLED, Map.of(), NEWTON, text);
    HtmlReport.writeComparison(folder, text, CASE, Map.of(text, stalled));
    String page = Files.readString(folder.resolve("report.html"));
    assertThat(page)
        .doesNotContain("<i>", "<!--")
        .contains("boundary &quot;&lt;/script&gt;&lt;!--&lt;i&gt;&amp;%s&quot;");
    assertThat(values(plots(page), "Lift against steps", 0, "name")).isEqualTo('"' + text + '"');
  }

  @Test
  void polarHasACurveForEachMachNumberAndCrossesForFailures() throws IOException {
    Map<String, RunResult> points = new LinkedHashMap<>();
    points.put("a 4#", point(4, 0.3, Outcome.Reason.CONVERGED));
    points.put("b", point(-2, 0.3, Outcome.Reason.CONVERGED));
    points.put("c", point(8, 0.3, Outcome.Reason.STALLED));
    points.put("d", point(4, 0.2, Outcome.Reason.CONVERGED));
    HtmlReport.writePolar(folder, "case", CASE, points, Overlays.NONE);
    String page = Files.readString(folder.resolve("report.html"));
    Map<String, JsonNode> plots = plots(page);
    assertThat(values(plots, "cl against alpha", 0, "name")).isEqualTo("\"Mach 0.2\"");
    assertThat(values(plots, "cl against alpha", 1, "x")).isEqualTo("[-2.0,4.0]");
    assertThat(values(plots, "cl against cd", 1, "y")).isEqualTo("[-0.25,0.5]");
    assertThat(values(plots, "cl against alpha", 2, "x")).isEqualTo("[8.0]");
    assertThat(values(plots, "cl against alpha", 2, "style")).isEqualTo("\"crosses\"");
    assertThat(values(plots, "cl against cd, where it is low", 1, "x"))
        .isEqualTo("[0.0625,0.0625]");
    assertThat(values(plots, "cl against cd, where it is low", 2, "x")).contains("NaN");
    assertThat(page).contains("3 of 4 converged", "href=\"./a%204%23/");
  }

  @Test
  void polarAtFixedLiftsRunsAlongTheAnglesFound() throws IOException {
    Map<String, RunResult> points = new LinkedHashMap<>();
    for (double mach : new double[] {0.5, 0.75}) {
      for (double lift : new double[] {0.5, 0.25}) {
        Map<Figure, Number> figures =
            Map.of(Figure.MACH, mach, Figure.TARGET, lift, Figure.ALPHA, lift * mach);
        points.put(mach + "_" + lift, Results.of(Outcome.Reason.CONVERGED, figures, "", "wall"));
      }
    }
    HtmlReport.writePolar(folder, "case", CASE, points, Overlays.NONE);
    Map<String, JsonNode> plots = plots(Files.readString(folder.resolve("report.html")));
    assertThat(values(plots, "cl against alpha", 0, "x")).isEqualTo("[0.125,0.25]");
    assertThat(values(plots, "cl against alpha", 1, "name")).isEqualTo("\"Mach 0.75\"");
  }

  private static RunResult point(double alpha, double mach, Outcome.Reason reason) {
    Map<Figure, Number> figures = new EnumMap<>(Map.of(Figure.ALPHA, alpha, Figure.MACH, mach));
    figures.put(Figure.LIFT, alpha / 8);
    figures.put(Figure.DRAG, alpha > 4 ? 0.5 : 0.0625);
    return Results.of(reason, figures, "", "wall");
  }

  private static RunResult run(String history) {
    return Results.of(Outcome.Reason.CONVERGED, Map.of(), history, "wall");
  }

  private String report(Map<String, RunResult> runs) throws IOException {
    HtmlReport.writeComparison(folder, "case", CASE, runs);
    return Files.readString(folder.resolve("report.html"));
  }

  private static Map<String, JsonNode> plots(String page) throws IOException {
    List<String> arrays =
        Pattern.compile("class=\"array\">([^<]*)")
            .matcher(page)
            .results()
            .map(m -> m.group(1))
            .toList();
    Matcher figure =
        Pattern.compile("(?s)<figcaption>(.*?)</figcaption>\\s*<script[^>]*>(.*?)</script>")
            .matcher(page);
    Map<String, JsonNode> plots = new LinkedHashMap<>();
    while (figure.find()) {
      JsonNode plot = new ObjectMapper().readTree(figure.group(2));
      for (JsonNode series : plot.get("series")) {
        for (String key : List.of("x", "y")) {
          byte[] bytes = Base64.getDecoder().decode(arrays.get(series.get(key).asInt()));
          FloatBuffer numbers = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN).asFloatBuffer();
          ArrayNode decoded = ((ObjectNode) series).putArray(key);
          while (numbers.hasRemaining()) {
            decoded.add(numbers.get());
          }
        }
      }
      plots.put(figure.group(1), plot);
    }
    return plots;
  }

  private static String values(Map<String, JsonNode> plots, String title, int series, String key) {
    assertThat(plots).containsKey(title);
    return plots.get(title).requiredAt("/series/" + series + "/" + key).toString();
  }
}
