package dev.burnish.core;

import dev.burnish.spi.InvalidSettingException;
import dev.burnish.spi.Option;
import dev.burnish.spi.Spelling;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One table of settings as the user wrote them.
 *
 * @param path its dotted key with a final dot, or empty for the solver's own table
 * @param entries its values and sub-tables
 */
record Table(String path, Map<?, ?> entries) {
  static final String TYPE = "type";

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
