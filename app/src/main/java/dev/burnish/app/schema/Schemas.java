package dev.burnish.app.schema;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Pieces of JSON Schema, with their keywords in a fixed order. */
final class Schemas {
  /** Takes any value. */
  static final Map<String, Object> ANYTHING = Map.of();

  private Schemas() {}

  /** Takes keywords and their values by turns. */
  static Map<String, Object> of(Object... pairs) {
    Map<String, Object> schema = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      schema.put(pairs[i].toString(), pairs[i + 1]);
    }
    return schema;
  }

  static Map<String, Object> anyOf(Collection<Map<String, Object>> forms) {
    if (forms.size() == 1) {
      return forms.iterator().next();
    }
    return forms.isEmpty() ? ANYTHING : of("anyOf", List.copyOf(forms));
  }

  /** Returns a table that has no keys but these. */
  static Map<String, Object> table(Map<String, ?> keys) {
    return of("type", "object", "properties", keys, "additionalProperties", false);
  }

  /** Returns what must hold of a table in which one key fits a schema. */
  static Map<String, Object> when(String key, Map<String, Object> fits, Map<String, Object> then) {
    return of("if", of("required", List.of(key), "properties", of(key, fits)), "then", then);
  }

  static Map<String, Object> onlyKeys(Collection<?> names) {
    return of("propertyNames", of("enum", List.copyOf(names)));
  }

  /** Writes whole numbers without a fraction. */
  static Number plain(double number) {
    return number == (int) number ? (Number) (int) number : (Number) number;
  }
}
