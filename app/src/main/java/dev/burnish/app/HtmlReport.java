package dev.burnish.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** {@code report.html}: one file that needs no other, and no network. */
final class HtmlReport {
  static final String FILE = "report.html";

  // The build unpacks these from uPlot's WebJar, which is not a module.
  private static final String UPLOT = "/META-INF/uplot/";

  private HtmlReport() {}

  /** Writes the report of a single run. */
  static void write(Path folder, String title, RunResult run) {
    write(folder, title, Map.of(String.valueOf(run.flat("stack").get("preset")), run));
  }

  /** Writes the report of one run or several, given by name and in the order to show them in. */
  static void write(Path folder, String title, Map<String, RunResult> runs) {
    Html body = new Html().element("h1", title);
    if (runs.isEmpty()) {
      body.element("p", "No run has ended.");
    } else {
      VerdictSection.add(body, runs);
      ConvergenceSection.add(body, runs);
      SolverSection.add(body, runs);
    }
    Path file = folder.resolve(FILE);
    try {
      Files.write(file, page(title, body).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(file, e);
    }
  }

  private static String page(String title, Html body) {
    return String.format(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
        style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <title>%s - Burnish</title>
        <style>%s
        %s</style>
        </head>
        <body>
        %s<script>/* uPlot
        %s*/
        %s</script>
        <script>%s</script>
        </body>
        </html>
        """,
        Html.escape(title),
        resource(UPLOT + "uPlot.min.css"),
        resource("report.css"),
        body,
        resource(UPLOT + "LICENSE"),
        resource(UPLOT + "uPlot.iife.min.js"),
        resource("report.js"));
  }

  private static String resource(String name) {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("this build lacks the resource " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
