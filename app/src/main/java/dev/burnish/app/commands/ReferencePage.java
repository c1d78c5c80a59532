package dev.burnish.app.commands;

import dev.burnish.core.Stack;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A catalogue as a page of Markdown. */
final class ReferencePage {
  private static final String INTRODUCTION =
      """
      # Components and options

      `./burnish plugins --markdown > docs/components.md` writes this page from the components themselves.

      A case names a component as the `type` of a table under `[solver]`, and gives its options beside that. A key that
      ends in `.type` nests another component, whose options go in that sub-table. The defaults below hold where the
      preset gives no value, and naming another `type` than the preset's drops the preset's options for that component.

      ## The `[solver]` table""";

  private final List<String> lines = new ArrayList<>(INTRODUCTION.lines().toList());

  private ReferencePage() {}

  static List<String> of(Catalogue catalogue) {
    ReferencePage page = new ReferencePage();
    page.keys(catalogue.solverKeys());
    catalogue.components().forEach(page::kind);
    page.presets(catalogue);
    return page.lines;
  }

  private void kind(String name, List<Catalogue.Component> components) {
    paragraph("## " + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "s");
    for (Catalogue.Component component : components) {
      paragraph("### " + code(component.name()));
      paragraph(text(component.description()));
      if (!component.keys().isEmpty()) {
        keys(component.keys());
      }
    }
  }

  private void keys(List<Catalogue.Key> keys) {
    header(List.of("Key", "Default", "Must be", "Meaning"));
    for (Catalogue.Key key : keys) {
      row(List.of(code(key.name()), code(key.fallback()), text(key.expected()), text(key.help())));
    }
  }

  private void presets(Catalogue catalogue) {
    paragraph("## Presets");
    paragraph("Every setting of each preset, by the table under `[solver]` that holds it.");
    for (String preset : Stack.presets()) {
      paragraph("### " + code(preset));
      Map<String, List<String>> tables = new LinkedHashMap<>();
      catalogue
          .settings(preset)
          .forEach(
              (key, value) -> {
                String path = "solver." + key;
                int dot = path.lastIndexOf('.');
                tables
                    .computeIfAbsent(path.substring(0, dot), unused -> new ArrayList<>())
                    .add(code(path.substring(dot + 1) + " = " + value));
              });
      header(List.of("Table", "Settings"));
      tables.forEach((table, settings) -> row(List.of(code(table), String.join(", ", settings))));
    }
  }

  private void paragraph(String text) {
    lines.addAll(List.of("", text));
  }

  private void header(List<String> names) {
    lines.add("");
    row(names);
    lines.add("|---".repeat(names.size()) + "|");
  }

  private void row(List<String> cells) {
    lines.add("| " + String.join(" | ", cells) + " |");
  }

  private static String code(String text) {
    return "`" + text.replace("|", "\\|").replace('`', '\'').replace('\n', ' ') + "`";
  }

  private static String text(String text) {
    return text.replaceAll("[\\\\|*<\\[`]", "\\\\$0").replace('\n', ' ');
  }
}
