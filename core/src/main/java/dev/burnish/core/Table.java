package dev.burnish.core;

import dev.burnish.spi.InvalidSettingException;
import dev.burnish.spi.Option;
import dev.burnish.spi.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One table of settings as the user wrote them.
 *
 * @param path its dotted key with a final dot, or empty for the solver's own table
 * @param entries its values and sub-tables
 */
record Table(String path, Map<?, ?> entries) {
  static final String TYPE = "type";

  /** Returns the solver's own table, which later changes to the caller's maps do not reach. */
  static Table copyOf(Map<?, ?> entries) {
    return new Table("", deepCopy(entries));
  }

  private static Map<Object, Object> deepCopy(Map<?, ?> entries) {
    Map<Object, Object> copy = new LinkedHashMap<>();
    entries.forEach((key, value) -> copy.put(key, copyOfValue(value)));
    return copy;
  }

  private static Object copyOfValue(Object value) {
    if (value instanceof Map<?, ?> table) {
      return deepCopy(table);
    }
    return value instanceof List<?> list ? new ArrayList<>(list) : value;
  }

  /** Sets a dotted key. Takes what this table resolves to, to tell whether a type changes. */
  Table with(String dotted, Object value, Map<?, ?> resolved) {
    String[] keys = dotted.split("\\.", 2);
    boolean retyped = dotted.equals(TYPE) && !value.equals(resolved.get(TYPE));
    Map<Object, Object> changed = new LinkedHashMap<>(retyped ? Map.of() : entries);
    Map<?, ?> below = resolved.get(keys[0]) instanceof Map<?, ?> table ? table : Map.of();
    changed.put(
        keys[0],
        keys.length == 1 ? copyOfValue(value) : child(keys[0]).with(keys[1], value, below).entries);
    return new Table(path, changed);
  }

  Table child(String key) {
    Object value = entries.get(key);
    if (value == null || value instanceof Map<?, ?>) {
      return new Table(path + key + ".", value == null ? Map.of() : (Map<?, ?>) value);
    }
    throw invalid(key, "must be a table; to choose a plugin, set " + key + "." + TYPE);
  }

  String word(String key, String fallback) {
    Object value = entries.get(key);
    if (value == null || value instanceof String) {
      return value == null ? fallback : (String) value;
    }
    throw invalid(key, "must be a name in quotes, not " + value);
  }

  <V> V value(Option<V> option) {
    Object given = entries.get(option.key());
    if (given == null) {
      return option.fallback();
    }
    String shown = given instanceof String ? "\"" + given + "\"" : given.toString();
    return option
        .parser()
        .apply(given)
        .orElseThrow(
            () -> invalid(option.key(), "must be " + option.expected() + ", not " + shown));
  }

  void allowOnly(Collection<String> keys, String owner) {
    for (Object entry : entries.keySet()) {
      String key = entry.toString();
      if (!keys.contains(key)) {
        throw invalid(key, "unknown key for " + owner + "; " + Spelling.suggest(key, keys));
      }
    }
  }

  /** Lays this table over a preset's, all of whose entries go if this names another type. */
  Table over(Table preset, String defaultType) {
    String presetType = preset.word(TYPE, defaultType);
    if (!word(TYPE, presetType).equals(presetType)) {
      return this;
    }
    Map<Object, Object> merged = new LinkedHashMap<>(preset.entries);
    merged.putAll(entries);
    return new Table(path, merged);
  }

  InvalidSettingException invalid(String key, String problem) {
    return new InvalidSettingException(path + key, problem);
  }
}
