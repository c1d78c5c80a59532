package dev.burnish.app.report;

import java.util.List;
import java.util.Map;

/** The case and its conventions in a report, in the terminal's words. */
final class CaseSection {
  private CaseSection() {}

  static void add(Html page, Map<String, List<String>> facts, List<String> notes) {
    page.element("h2", "Case and conventions").open("dl", "card facts");
    for (Map.Entry<String, List<String>> fact : facts.entrySet()) {
      page.element("dt", fact.getKey());
      for (String line : fact.getValue()) {
        page.element("dd", line);
      }
    }
    if (!notes.isEmpty()) {
      page.element("dt", "Notes");
      notes.forEach(note -> page.element("dd", note));
    }
    page.close("dl");
  }
}
