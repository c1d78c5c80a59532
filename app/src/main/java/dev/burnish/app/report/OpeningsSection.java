package dev.burnish.app.report;

import dev.burnish.app.terminal.OpeningFacts;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import java.util.List;

/** The table of what passes through the openings in a report. */
final class OpeningsSection {
  private OpeningsSection() {}

  static void add(Html page, FlowCase flowCase, FlowSolution solution) {
    List<List<String>> rows = OpeningFacts.table(flowCase, solution);
    if (rows.isEmpty()) {
      return;
    }
    page.element("h2", "Openings").open("div", "card").open("table", "figures");
    page.row("", "th", rows.get(0));
    rows.stream().skip(1).forEach(row -> page.row("", "td", row));
    page.close("table");
    OpeningFacts.disks(flowCase, solution).forEach(sentence -> page.element("p", sentence));
    page.close("div");
  }
}
