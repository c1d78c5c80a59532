package dev.burnish.app.schema;

import dev.burnish.core.settings.Refusal.Fault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the keys of a table, by giving it one that cannot be. Other keys may hang on a choice, as
 * on a boundary's type, or on a key's presence, as on {@code mesh.wing}.
 */
final class TableProbe {
  private final Trial empty;
  private final String prefix;
  private final Map<String, Set<Map<String, Object>>> forms = new LinkedHashMap<>();
  private final List<Map<String, Object>> rules = new ArrayList<>();
  private final Set<List<String>> seen = new HashSet<>();

  /** Takes a case that has the table, and its dotted key; that of the whole case is empty. */
  TableProbe(Trial empty, String key) {
    this.empty = empty;
    prefix = key.isEmpty() ? "" : key + ".";
  }

  Map<String, Object> schema() {
    List<String> names = keysIn(empty);
    if (names.isEmpty()) {
      Map<String, Object> each = Schemas.anyOf(ValueProbe.forms(empty, prefix + "name"));
      return Schemas.of("type", "object", "additionalProperties", each);
    }
    describe(empty, names);
    // Each rule is tried from the empty table, which the whole case cannot be.
    for (String name : prefix.isEmpty() ? List.<String>of() : names) {
      addRules(name, names);
    }
    Map<String, Object> keys = new LinkedHashMap<>();
    forms.forEach((name, found) -> keys.put(name, Schemas.anyOf(found)));
    Map<String, Object> schema = Schemas.table(keys);
    if (!rules.isEmpty()) {
      schema.put("allOf", rules);
    }
    return schema;
  }

  private void addRules(String name, List<String> usual) {
    List<?> choices =
        empty
            .refusalOf(prefix + name, ValueProbe.NONSENSE)
            .filter(refusal -> refusal.fault == Fault.CHOICE)
            .<List<?>>map(refusal -> refusal.wanted)
            .orElse(List.of());
    Map<Map<String, Object>, Trial> variants = new LinkedHashMap<>();
    choices.forEach(
        word -> variants.put(Schemas.of("const", word), empty.with(prefix + name, word)));
    if (choices.isEmpty()) {
      variants.put(Schemas.ANYTHING, empty.filled(prefix + name));
    }
    if (variants.values().stream()
        .map(this::keysIn)
        .allMatch(k -> k.isEmpty() || k.equals(usual))) {
      return;
    }
    variants.forEach(
        (condition, trial) -> {
          List<String> names = keysIn(trial);
          if (!names.isEmpty()) {
            rules.add(Schemas.when(name, condition, Schemas.onlyKeys(names)));
            describe(trial, names);
          }
        });
  }

  private void describe(Trial trial, List<String> names) {
    if (!seen.add(names)) {
      return;
    }
    for (String name : names) {
      List<Map<String, Object>> found = ValueProbe.forms(trial, prefix + name);
      // Some keys are read only beside another.
      for (int k = 0; found.isEmpty() && k < names.size(); k++) {
        found = ValueProbe.forms(trial.filled(prefix + names.get(k)), prefix + name);
      }
      forms.computeIfAbsent(name, unused -> new LinkedHashSet<>()).addAll(found);
    }
  }

  private List<String> keysIn(Trial trial) {
    return trial
        .refusalOf(prefix + ValueProbe.NONSENSE, 2)
        .filter(refusal -> refusal.fault == Fault.UNKNOWN_KEY)
        .map(refusal -> refusal.wanted.stream().map(String::valueOf).toList())
        .orElse(List.of());
  }
}
