package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.core.settings.TomlWriter;
import dev.burnish.flow.Design;
import dev.burnish.flow.Design.Variable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Reads a case's {@code [design]} table. */
public final class DesignTable {
  private static final List<String> VARIABLES = List.of("camber", "thickness", "twist");
  private static final List<String> FLIGHT = List.of("mach", "alpha", "target_cl", "reynolds");

  private DesignTable() {}

  public static Optional<Design> read(Table root) {
    return root.find("design").map(design -> read(design.table(), root));
  }

  private static Design read(Table table, Table root) {
    table.allowing(
        "minimize",
        "variables",
        "boundaries",
        "min_area_ratio",
        "min_thickness_ratio",
        "min_cm",
        "tolerance",
        "max_designs",
        "condition");
    table.get("minimize", "cd").oneOf(List.of("cd"));
    return new Design(
        variables(table),
        oneOrMore(table, "boundaries").stream().map(Setting::text).toList(),
        limit(table, "min_area_ratio", 0.01, 100),
        table.get("min_thickness_ratio", 0.5).between(0.01, 1),
        table.get("tolerance", 0.01).between(0, 1),
        table.get("max_designs", 30).whole(1, 10_000),
        conditions(table, root),
        table.origin());
  }

  private static Set<Variable> variables(Table table) {
    Set<Variable> variables = EnumSet.noneOf(Variable.class);
    for (Setting name : oneOrMore(table, "variables")) {
      variables.add(Variable.valueOf(name.oneOf(VARIABLES).toUpperCase(Locale.ROOT)));
    }
    return variables.isEmpty() ? EnumSet.allOf(Variable.class) : variables;
  }

  private static List<Design.Condition> conditions(Table design, Table root) {
    OptionalDouble minCm = minCm(design);
    List<Table> tables = oneOrMore(design, "condition").stream().map(Setting::table).toList();
    if (tables.isEmpty()) {
      return List.of(new Design.Condition(List.of(), 1, minCm));
    }
    double total = tables.stream().mapToDouble(DesignTable::weight).sum();
    return tables.stream()
        .map(
            table ->
                new Design.Condition(
                    assignments(table, root),
                    weight(table) / total,
                    table.find("min_cm").isPresent() ? minCm(table) : minCm))
        .toList();
  }

  /**
   * Checks a condition as the {@code [flow]} table that it makes, so that faults name its lines.
   */
  private static List<String> assignments(Table condition, Table root) {
    condition.allowing("weight", "mach", "alpha", "target_cl", "reynolds", "min_cm");
    Table changed = root.copy();
    List<String> assignments = new ArrayList<>();
    if (condition.find("alpha").isPresent()) {
      assignments.add("flow.target_cl=false");
    }
    for (String key : FLIGHT) {
      condition
          .find(key)
          .ifPresent(
              setting -> {
                changed.open("flow").entries().put(key, setting);
                assignments.add("flow." + key + "=" + TomlWriter.value(setting));
              });
    }
    Conditions.read(changed);
    return List.copyOf(assignments);
  }

  private static double weight(Table condition) {
    return condition.get("weight", 1).positive();
  }

  private static OptionalDouble minCm(Table table) {
    return limit(table, "min_cm", -1e6, 1e6);
  }

  private static OptionalDouble limit(Table table, String key, double least, double most) {
    return table.findUnlessOff(key).stream()
        .mapToDouble(setting -> setting.between(least, most))
        .findFirst();
  }

  /** A single item needs no brackets. */
  private static List<Setting> oneOrMore(Table table, String key) {
    Setting setting = table.findUnlessOff(key).orElse(null);
    if (setting == null) {
      return List.of();
    }
    List<Setting> items = setting.value() instanceof List ? setting.list() : List.of(setting);
    if (items.isEmpty()) {
      throw setting.refuse("is empty; leave it out for the default");
    }
    return items;
  }
}
