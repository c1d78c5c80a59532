package dev.burnish.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The top of a report: what was solved, how each run ended, and the forces. */
final class VerdictSection {
  /** A number of the summary. It is shown where the summary has it. */
  private record Figure(String key, String label, String format) {
    String of(RunResult run) {
      return run.summary().get(key) instanceof Number number
          ? String.format(Locale.ROOT, format, number.doubleValue())
          : "";
    }
  }

  private static final List<Figure> CONDITIONS =
      List.of(
          new Figure("mach", "Mach", "%s"),
          new Figure("alpha", "alpha", "%s°"),
          new Figure("sideslip", "sideslip", "%s°"),
          new Figure("reynolds_per_length", "Reynolds", "%.4g per mesh unit"),
          new Figure("vertices", "vertices", "%,.0f"),
          new Figure("threads", "threads", "%.0f"));
  private static final List<Figure> WORK =
      List.of(
          new Figure("time_steps", "time steps", "%,.0f"),
          new Figure("newton_steps", "steps", "%,.0f"),
          new Figure("krylov_vectors", "Krylov vectors", "%,.0f"),
          new Figure("seconds", "seconds", "%,.1f"),
          new Figure("residual_drop", "orders", "%.1f"));
  private static final List<Figure> FORCES =
      List.of(
          new Figure("ct", "ct", "%.7f"),
          new Figure("cq", "cq", "%.8f"),
          new Figure("cl", "cl", "%.6f"),
          new Figure("cd", "cd", "%.7f"),
          new Figure("cd_pressure", "cd, pressure", "%.7f"),
          new Figure("cd_viscous", "cd, friction", "%.7f"),
          new Figure("cm", "cm", "%.6f"),
          new Figure("c_side", "side force", "%.6f"),
          new Figure("c_roll", "roll", "%.6f"),
          new Figure("c_yaw", "yaw", "%.6f"));

  private VerdictSection() {}

  static void add(Html page, Map<String, RunResult> runs) {
    RunResult first = runs.values().iterator().next();
    page.element("p", "conditions", conditions(first));
    addTable(page, runs, present(WORK, first), true);
    runs.forEach(
        (name, run) -> {
          if (!run.succeeded()) {
            page.element("p", "diagnosis", name + " did not converge. " + diagnosis(run));
          }
        });
    page.element("h2", "Forces");
    addTable(page, runs, present(FORCES, first), false);
  }

  private static String conditions(RunResult run) {
    List<String> parts = new ArrayList<>();
    String equations = String.valueOf(run.summary().get("equations"));
    parts.add(Map.of("rans", "RANS", "euler", "Euler").getOrDefault(equations, equations));
    present(CONDITIONS, run).forEach(figure -> parts.add(figure.label() + " " + figure.of(run)));
    return String.join(" · ", parts);
  }

  private static void addTable(
      Html page, Map<String, RunResult> runs, List<Figure> figures, boolean withStatus) {
    page.open("div", "card").open("table", "figures").open("tr").element("th", "run");
    if (withStatus) {
      page.element("th", "status", "status");
    }
    figures.forEach(figure -> page.element("th", figure.label()));
    page.close("tr");
    runs.forEach(
        (name, run) -> {
          page.open("tr").element("td", "run", name);
          if (withStatus) {
            boolean roundOff = Boolean.TRUE.equals(run.summary().get("round_off"));
            String status = run.status() + (roundOff ? " to round-off" : "");
            page.open("td", "status").element("b", run.succeeded() ? "good" : "bad", status);
            page.close("td");
          }
          figures.forEach(figure -> page.element("td", figure.of(run)));
          page.close("tr");
        });
    page.close("table").close("div");
  }

  private static String diagnosis(RunResult run) {
    Map<String, Object> worst = run.flat("largest_residual");
    List<String> sentences = new ArrayList<>();
    if (worst.get("position") instanceof List<?> position) {
      sentences.add(
          String.format(
              "Its largest residual is in the %s equation at %s, nearest to the boundary \"%s\".",
              worst.get("equation"),
              Console.point(position.stream().map(x -> ((Number) x).doubleValue()).toList()),
              worst.get("nearest_boundary")));
    }
    Object limiter = run.summary().get("limited_by");
    if (limiter != null && !run.status().equals("interrupted")) {
      sentences.add("Its last steps were limited by " + limiter + ".");
    }
    return String.join(" ", sentences);
  }

  private static List<Figure> present(List<Figure> figures, RunResult run) {
    return figures.stream().filter(figure -> run.summary().containsKey(figure.key())).toList();
  }
}
