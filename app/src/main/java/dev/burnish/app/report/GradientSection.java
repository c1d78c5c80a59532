package dev.burnish.app.report;

import dev.burnish.app.results.Gradients;
import java.util.List;

/** The table of derivatives by the flight conditions in a report. */
public final class GradientSection {
  private GradientSection() {}

  public static void add(Html page, Gradients gradients) {
    List<List<String>> rows = gradients.table();
    page.element("h2", "Gradients").open("div", "card").open("table", "figures");
    page.row("", "th", rows.get(0));
    rows.stream().skip(1).forEach(row -> page.row("", "td", row));
    page.close("table").element("p", "Angles are in degrees.").close("div");
  }
}
