package dev.burnish.core.settings;

import dev.burnish.spi.InvalidSettingException;
import dev.burnish.spi.Option;
import dev.burnish.spi.Spelling;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Named settings, in the order given. Those of a case are refused with their origins; those of a
 * solver, which a program may give as maps, with an {@link InvalidSettingException}.
 *
 * @param key the dotted key, empty for the whole case
 * @param entries the settings by their last name; changed only while a case is being put together
 * @param origin where the table starts
 */
public record Table(String key, Map<String, Setting> entries, String origin) {
  public static final String TYPE = "type";

  public Table(String key, String origin) {
    this(key, new LinkedHashMap<>(), origin);
  }

  /** Copies nested maps and lists, which have no origins. */
  public static Table of(Map<?, ?> entries) {
    return Setting.of("", entries).table();
  }

  public String keyOf(String name) {
    return key.isEmpty() ? name : key + "." + name;
  }

  public void put(String name, Object value, String from) {
    entries.put(name, new Setting(keyOf(name), value, from));
  }

  /** Returns the table of that name to write into, which is added if there is none. */
  public Table open(String name) {
    Table inner = table(name);
    entries.putIfAbsent(name, new Setting(keyOf(name), inner, origin));
    return inner;
  }

  /** Refuses any key but these. */
  public Table allowing(String... names) {
    List<String> valid = List.of(names);
    for (Map.Entry<String, Setting> entry : entries.entrySet()) {
      if (!valid.contains(entry.getKey())) {
        String problem = "is not a key; " + Spelling.suggest(entry.getKey(), valid);
        throw new Refusal(entry.getValue(), problem, Refusal.Fault.UNKNOWN_KEY, valid);
      }
    }
    return this;
  }

  public Optional<Setting> find(String name) {
    return Optional.ofNullable(entries.get(name));
  }

  /** Finds a setting that {@code false} turns off, since {@code --set} cannot remove one. */
  public Optional<Setting> findUnlessOff(String name) {
    return find(name).filter(setting -> !setting.value().equals(false));
  }

  /** Returns a copy that overrides can change. */
  public Table copy() {
    Table copy = new Table(key, origin);
    entries.forEach(
        (name, setting) ->
            copy.entries.put(
                name,
                setting.value() instanceof Table inner
                    ? new Setting(setting.key(), inner.copy(), setting.origin())
                    : setting));
    return copy;
  }

  public Setting require(String name, String advice) {
    Setting setting = entries.get(name);
    if (setting == null) {
      throw new Refusal(get(name, ""), "is missing; " + advice, Refusal.Fault.MISSING, List.of());
    }
    return setting;
  }

  /** Returns the setting, or a default that is read and checked like one. */
  public Setting get(String name, Object byDefault) {
    return entries.getOrDefault(name, new Setting(keyOf(name), byDefault, origin));
  }

  /** Returns the table of that name, empty if there is none. */
  public Table table(String name) {
    return get(name, new Table(keyOf(name), origin)).table();
  }

  /** Returns where a dotted key was given, or else the nearest table that would hold it. */
  public String originOf(String dottedKey) {
    for (Map.Entry<String, Setting> entry : entries.entrySet()) {
      String name = entry.getKey();
      if (dottedKey.equals(name) || dottedKey.startsWith(name + ".")) {
        return !dottedKey.equals(name) && entry.getValue().value() instanceof Table inner
            ? inner.originOf(dottedKey.substring(name.length() + 1))
            : entry.getValue().origin();
      }
    }
    return origin;
  }

  /** Returns the settings as nested maps and lists, without origins. */
  public Map<String, Object> bare() {
    Map<String, Object> bare = new LinkedHashMap<>();
    entries.forEach((name, setting) -> bare.put(name, setting.bare()));
    return bare;
  }

  /**
   * Returns a copy with a dotted key set. Takes what this resolves to, to tell if a type changes.
   */
  public Table with(String dotted, Object value, Map<?, ?> resolved) {
    String[] names = dotted.split("\\.", 2);
    boolean retyped = dotted.equals(TYPE) && !value.equals(resolved.get(TYPE));
    Table changed = retyped ? new Table(key, origin) : copy();
    Map<?, ?> below = resolved.get(names[0]) instanceof Map<?, ?> table ? table : Map.of();
    Object inner = names.length == 1 ? value : child(names[0]).with(names[1], value, below);
    changed.entries.put(names[0], Setting.of(keyOf(names[0]), inner));
    return changed;
  }

  /** Lays this table over a preset's, all of whose entries go if this names another type. */
  public Table over(Table preset, String defaultType) {
    String presetType = preset.word(TYPE, defaultType);
    Table merged = new Table(key, origin);
    if (word(TYPE, presetType).equals(presetType)) {
      merged.entries.putAll(preset.entries);
    }
    merged.entries.putAll(entries);
    return merged;
  }

  /** Returns the table of a component, empty if there is none. */
  public Table child(String name) {
    if (get(name, new Table(keyOf(name), origin)).value() instanceof Table table) {
      return table;
    }
    throw invalid(name, "must be a table; to choose a plugin, set " + name + "." + TYPE);
  }

  public String word(String name, String fallback) {
    Object value = get(name, fallback).bare();
    if (value instanceof String word) {
      return word;
    }
    throw invalid(name, "must be a name in quotes, not " + value);
  }

  public <V> V value(Option<V> option) {
    if (find(option.key()).isEmpty()) {
      return option.fallback();
    }
    Object given = get(option.key(), "").bare();
    String shown = given instanceof String ? "\"" + given + "\"" : given.toString();
    return option
        .parser()
        .apply(given)
        .orElseThrow(
            () -> invalid(option.key(), "must be " + option.expected() + ", not " + shown));
  }

  /** Refuses any key of a component but these. */
  public void allowOnly(Collection<String> names, String owner) {
    for (String name : entries.keySet()) {
      if (!names.contains(name)) {
        throw invalid(name, "unknown key for " + owner + "; " + Spelling.suggest(name, names));
      }
    }
  }

  public InvalidSettingException invalid(String name, String problem) {
    return new InvalidSettingException(keyOf(name), problem);
  }

  /** Returns the values that are no tables, by their dotted keys. */
  public Map<String, Object> flat() {
    Map<String, Object> flat = new LinkedHashMap<>();
    for (Setting setting : entries.values()) {
      flat.putAll(
          setting.value() instanceof Table inner
              ? inner.flat()
              : Map.of(setting.key(), setting.bare()));
    }
    return flat;
  }
}
