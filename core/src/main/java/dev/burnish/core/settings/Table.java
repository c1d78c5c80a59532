package dev.burnish.core.settings;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Named settings, in the order given.
 *
 * @param key the dotted key, empty for the whole case
 * @param entries the settings by their last name; changed only while a case is being put together
 * @param origin where the table starts
 */
public record Table(String key, Map<String, Setting> entries, String origin) {
  public Table(String key, String origin) {
    this(key, new LinkedHashMap<>(), origin);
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
        throw entry.getValue().refuse("is not a key; " + Spelling.suggest(entry.getKey(), valid));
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
      throw new BadInputException(origin + ": " + keyOf(name) + " is missing; " + advice);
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
}
