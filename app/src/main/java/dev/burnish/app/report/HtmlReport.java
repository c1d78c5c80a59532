package dev.burnish.app.report;

import dev.burnish.app.overlay.Overlays;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.results.RunResult;
import dev.burnish.app.results.Shareable;
import dev.burnish.app.sections.Sections;
import dev.burnish.app.terminal.CaseFacts;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.files.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** {@code report.html}: one file that needs no other, and no network. The browser draws it. */
public final class HtmlReport {

  // The build unpacks these from uPlot's WebJar, which is not a module.
  private static final String UPLOT = "/META-INF/uplot/";

  private static final List<String> SCRIPTS =
      List.of(
          "page.js",
          "plots.js",
          "walls.js",
          "raster.js",
          "pictures.js",
          "push.js",
          "errors.js",
          "report.js");

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
      style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      """;

  private HtmlReport() {}

  /** Writes the report of a single run. */
  public static void write(
      Path folder, String title, RunResult run, FlowCase flowCase, FlowSolution solution) {
    write(
        folder,
        title,
        run,
        flowCase,
        solution,
        new Sections(flowCase, solution, List.of()),
        Overlays.NONE,
        page -> {});
  }

  /** Does the same, with overlays and a command's own section below the verdict. */
  public static void write(
      Path folder,
      String title,
      RunResult run,
      FlowCase flowCase,
      FlowSolution solution,
      Sections sections,
      Overlays overlays,
      Consumer<Html> section) {
    Map<String, RunResult> runs = Map.of(String.valueOf(run.stack().get("preset")), run);
    Html body = new Html().element("h1", title);
    VerdictSection.add(body, run, flowCase, solution);
    section.accept(body);
    FlowSection.add(body, flowCase, solution, sections, overlays);
    PolarSection.addAmong(body, run, overlays);
    OpeningsSection.add(body, flowCase, solution);
    ForcesSection.add(body, run, flowCase, solution);
    TimeSection.add(body, runs);
    ConvergenceSection.add(body, runs);
    CaseSection.add(body, CaseFacts.of(flowCase), run.notes());
    SolverSection.add(body, runs);
    save(folder, title, body);
  }

  /** Writes the report of a comparison, whose runs are given by name and in the order to show. */
  public static void writeComparison(
      Path folder, String title, FlowCase flowCase, Map<String, RunResult> runs) {
    Html body = new Html().element("h1", title);
    if (runs.isEmpty()) {
      body.element("p", "No run has ended.");
    } else {
      RunsSection.addComparison(body, flowCase, runs);
      ConvergenceSection.add(body, runs);
      TimeSection.add(body, runs);
      CaseSection.add(body, CaseFacts.of(flowCase), Shareable.texts(flowCase.notes()));
      SolverSection.add(body, runs);
    }
    save(folder, title, body);
  }

  /** Writes the report of a sweep, whose points are given by their subfolders, in any order. */
  public static void writePolar(
      Path folder,
      String title,
      FlowCase flowCase,
      Map<String, RunResult> points,
      Overlays overlays) {
    Html body = new Html().element("h1", title);
    if (points.isEmpty()) {
      body.element("p", "No point has ended.");
    } else {
      PolarSection.add(body, flowCase, points, overlays);
      RunResult first = points.values().iterator().next();
      CaseSection.add(body, CaseFacts.ofAnyFreestream(flowCase), Shareable.texts(flowCase.notes()));
      SolverSection.addSettings(body, first);
    }
    save(folder, title, body);
  }

  private static void save(Path folder, String title, Html body) {
    WholeFile.write(ResultFile.REPORT.in(folder), out -> writePage(title, body, out));
  }

  private static void writePage(String title, Html body, OutputStream out) throws IOException {
    out.write(Html.bytes(HEAD + "<title>" + Html.escape(title) + " - Burnish</title>\n<style>"));
    copy(UPLOT + "uPlot.min.css", out);
    copy("report.css", out);
    out.write(Html.bytes("</style>\n</head>\n<body>\n"));
    body.writeTo(out);
    out.write(Html.bytes("<script>/* uPlot\n"));
    copy(UPLOT + "LICENSE", out);
    out.write(Html.bytes("*/\n"));
    copy(UPLOT + "uPlot.iife.min.js", out);
    out.write(Html.bytes("</script>\n<script>\n\"use strict\";\n"));
    for (String script : SCRIPTS) {
      copy(script, out);
    }
    out.write(Html.bytes("</script>\n</body>\n</html>\n"));
  }

  private static void copy(String resource, OutputStream out) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException("this build lacks the resource " + resource);
      }
      in.transferTo(out);
    }
  }
}
