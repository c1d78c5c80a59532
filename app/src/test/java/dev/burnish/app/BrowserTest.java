package dev.burnish.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnish.app.report.HtmlReport;
import dev.burnish.app.results.Figure;
import dev.burnish.app.results.RunResult;
import dev.burnish.core.Outcome;
import dev.burnish.core.Plugins;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.mesh.Shape;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reports as Chromium shows them with no network. One page holds them all, to start it once. */
@SuppressWarnings("NullAway.Init") // JUnit sets the fields.
class BrowserTest {
  private static final List<String> REPORTS =
      List.of("airfoil", "plane", "space", "open", "time", "comparison", "polar", "lost");
  private static final String CANARY = "the console is heard";

  @TempDir static Path folder;
  private static JsonNode found;
  private static List<String> console;

  @BeforeAll
  static void writeAndOpen() throws IOException, InterruptedException {
    Tool.assumePresent(Tool.isOnThePath("chromium"), "chromium");
    writeReports();
    StringBuilder page = new StringBuilder("<!DOCTYPE html><meta charset='utf-8'><body>");
    for (String name : REPORTS) {
      String press = name.equals("plane") || name.equals("space") ? " data-press" : "";
      page.append(
          "<iframe width="
              + (press.isEmpty() ? 800 : 400)
              + " name="
              + name
              + " src="
              + name
              + "/report.html"
              + press);
      page.append("></iframe>");
    }
    page.append("<script>" + Tool.script("probe.js") + "</script>");
    page.append("<script>throw Error('" + CANARY + "')</script>");
    Tool chromium = open(Files.writeString(folder.resolve("all.html"), page));
    console = chromium.err().lines().filter(line -> line.contains(":CONSOLE")).toList();
    String dom = chromium.out();
    assertThat(dom).as(chromium.err()).contains("FOUND %7B");
    String json = dom.substring(dom.indexOf("FOUND %7B") + 6, dom.lastIndexOf(" END"));
    found = new ObjectMapper().readTree(URLDecoder.decode(json, UTF_8));
  }

  @Test
  void nothingIsLoggedOrFetched() {
    assertThat(console).singleElement().asString().contains(CANARY);
    assertThat(found.findValuesAsText("fetched")).hasSameSizeAs(REPORTS).containsOnly("0");
  }

  @ParameterizedTest
  @CsvSource({
    "airfoil,    15, cl against alpha",
    "plane,      14, Friction",
    "space,      24, Cf at η = 0.8  (y = 0.8)",
    "time,       17, cd against time",
    "polar,       6, cl against cd",
    "comparison,  9, Lift against seconds"
  })
  void everyFigureIsDrawn(String report, int count, String title) {
    JsonNode figures = found.get(report).get("figures");
    assertThat(figures.fieldNames()).toIterable().hasSize(count).contains(title);
    assertThat(figures.properties())
        .allSatisfy(figure -> assertThat(figure.getValue().asInt()).isGreaterThan(20));
  }

  @Test
  void aFlowWithNoWallsOrNoNumbersStillShowsItsMesh() {
    assertThat(found.at("/open/figures/Surface mesh").asInt()).isGreaterThan(1000);
    assertThat(found.at("/open/text").asText()).doesNotContain("Stations");
    assertThat(found.at("/lost/figures/Mesh").asInt()).isGreaterThan(1000);
    assertThat(found.at("/lost/text").asText()).contains("no value is a number");
  }

  @Test
  void plottedPressureAndFrictionAddUpToTheForces() throws IOException {
    JsonNode summary = new ObjectMapper().readTree(folder.resolve("airfoil/summary.json").toFile());
    assertThat(found.at("/airfoil/lift").asDouble())
        .isCloseTo(summary.get("cl").asDouble(), withinPercentage(2));
    assertThat(found.at("/airfoil/friction").asDouble())
        .isCloseTo(summary.get("cd_viscous").asDouble(), withinPercentage(5));
  }

  @Test
  void namesOfBoundariesStayText() {
    for (String report : List.of("plane", "space")) {
      assertThat(found.get(report).get("text").asText())
          .contains(
              Channel.FLOOR + " = wall", "\n" + Channel.FLOOR + "\t", "\n" + Channel.ROOF + "\t");
    }
  }

  @Test
  void overlaysAreNamedInTheLegendsAsText() {
    assertThat(found.at("/airfoil/text").asText()).contains("<b>.dat: <i>", "this run");
    assertThat(found.at("/polar/text").asText()).contains("<b>.dat", "this run");
  }

  private static void writeReports() throws IOException {
    String tables = "alpha,cl\n0,0.3\n2,0.5\n<i>\nx,cp\n0,1\n1,0\nother\n0,0.5\n";
    String overlay = "--overlay=" + Files.writeString(folder.resolve("<b>.dat"), tables);
    Channel.run(
        "run",
        Invocation.EXAMPLE,
        folder.resolve("airfoil"),
        overlay,
        "--set=mesh.fineness=0.2",
        "--set=solver.max_steps=12");
    Path plane = Channel.write(folder.resolve("square"), Shape.TRIANGLE, 6, "wall");
    Channel.run("run", plane, folder.resolve("plane"));
    Channel.run("run", plane, folder.resolve("time"), "--set=time={step=0.5, steps=3, cycles=2}");
    Channel.run("compare", plane, folder.resolve("comparison"), "--presets=default,rk");
    Channel.run("polar", plane, folder.resolve("polar"), "--alpha=0,2", overlay);
    Path space = Channel.write(folder.resolve("cube"), Shape.PRISM, 3, "wall");
    Channel.run("run", space, folder.resolve("space"));
    Path open = Channel.write(folder.resolve("empty"), Shape.HEXAHEDRON, 3, "farfield");
    Channel.run("run", open, folder.resolve("open"));
    writeReportWithNoNumbers(CaseFile.read(plane, List.of("solver.max_steps=1")));
  }

  private static void writeReportWithNoNumbers(CaseFile file) throws IOException {
    FlowCase flowCase = file.load();
    try (Processor processor = Processor.start(1, Kernels.SCALAR)) {
      FlowSolution solution =
          new FlowSolver(flowCase, file.stack(Plugins.discover()), processor)
              .solve((step, density, forces) -> true);
      solution.fields().forEach(field -> Arrays.fill(field.values(), Double.NaN));
      Path lost = Files.createDirectory(folder.resolve("lost"));
      String history =
          "step,seconds,residual,cfl,step_length,accepted,krylov_vectors,cl,cd,cm\n"
              + "0,1,NaN,0,0,1,0,NaN,NaN,NaN\n1,2,Infinity,1,0,0,3,NaN,1.0E300,0\n";
      RunResult run =
          Results.of(Outcome.Reason.STALLED, Map.of(Figure.LIFT, Double.NaN), history, "wall");
      HtmlReport.write(lost, "lost", run, flowCase, solution);
    }
  }

  private static Tool open(Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--enable-logging=stderr",
                "--dump-dom",
                page.toUri().toString()));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add(1, "--no-sandbox");
    }
    return Tool.run(folder, command);
  }
}
