package dev.burnish.app.commands;

import dev.burnish.core.Stack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A catalogue as a page of Markdown. */
final class ReferencePage {
  private static final String INTRODUCTION =
      """
      # Components and options

      `./burnish plugins --markdown` writes this page; without the flag it also gives each option's range.

      A case names a component as the `type` of a table under `[solver]`, and gives its options beside that. A key that
      ends in `.type` nests another component. Naming another `type` than the preset's restores the defaults below.

      ## The `[solver]` table
      """;

  private final List<String> lines = new ArrayList<>(INTRODUCTION.lines().toList());

  private ReferencePage() {}

  static List<String> of(Catalogue catalogue) {
    ReferencePage page = new ReferencePage();
    page.lines.add("");
    catalogue.solverKeys().forEach(key -> page.lines.add("- " + explained(key)));
    catalogue.components().forEach(page::kind);
    page.presets(catalogue);
    return page.lines;
  }

  /** Lists the components of one kind. An option that several have is explained at the first. */
  private void kind(String name, List<Catalogue.Component> components) {
    paragraph("## " + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "s");
    Map<String, String> explainedAt = new HashMap<>();
    for (Catalogue.Component component : components) {
      lines.add("- **" + code(component.name()) + "**: " + text(component.description()));
      Map<String, List<String>> repeated = new LinkedHashMap<>();
      for (Catalogue.Key key : component.keys()) {
        String first = explainedAt.putIfAbsent(key.name() + key.help(), component.name());
        if (first == null) {
          lines.add("  - " + explained(key));
        } else {
          repeated
              .computeIfAbsent(first, unused -> new ArrayList<>())
              .add(setting(key.name(), key.fallback()));
        }
      }
      repeated.forEach(
          (first, keys) -> lines.add("  - As for " + code(first) + ": " + String.join(", ", keys)));
    }
  }

  private void presets(Catalogue catalogue) {
    paragraph("## Presets");
    lines.add("Each is `default` with these keys of `[solver]`.");
    lines.add("");
    for (String preset : Stack.presets()) {
      List<String> changes = new ArrayList<>();
      catalogue.changes(preset).forEach((key, value) -> changes.add(setting(key, value)));
      if (!changes.isEmpty()) {
        lines.add("- **" + code(preset) + "**: " + String.join(", ", changes));
      }
    }
  }

  private void paragraph(String text) {
    lines.addAll(List.of("", text, ""));
  }

  private static String explained(Catalogue.Key key) {
    String choices = key.expected().startsWith("one of ") ? " (" + text(key.expected()) + ")" : "";
    return setting(key.name(), key.fallback()) + choices + ": " + text(key.help());
  }

  /** Spells a setting as {@code --set} takes it. */
  private static String setting(String key, String value) {
    return code(key + "=" + value);
  }

  private static String code(String text) {
    return "`" + text.replace('`', '\'').replace('\n', ' ') + "`";
  }

  private static String text(String text) {
    return text.replaceAll("[\\\\*<\\[`]", "\\\\$0").replace('\n', ' ');
  }
}
