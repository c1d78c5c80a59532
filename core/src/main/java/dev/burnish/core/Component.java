package dev.burnish.core;

import dev.burnish.spi.Factory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Resumable;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import dev.burnish.spi.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A chosen plugin with its validated options and nested components, ready to be built.
 *
 * @param key its dotted key in the solver's table
 */
record Component(
    String key,
    Factory<?, ?> factory,
    Map<String, Object> values,
    Map<String, Component> children) {

  static Component resolve(
      Plugins plugins, Class<?> service, String defaultType, Table given, Table preset) {
    Table table = given.over(preset, defaultType);
    String type = table.word(Table.TYPE, defaultType);
    String kind = Plugins.kindName(service);
    Map<String, Factory<?, ?>> available = plugins.byName(service);
    Factory<?, ?> factory = available.get(type);
    if (factory == null) {
      throw table.invalid(
          Table.TYPE,
          "no "
              + kind
              + " is named \""
              + type
              + "\"; "
              + Spelling.suggest(type, available.keySet()));
    }

    List<String> keys = new ArrayList<>(List.of(Table.TYPE));
    factory.options().forEach(option -> keys.add(option.key()));
    factory.slots().forEach(slot -> keys.add(slot.key()));
    table.allowOnly(keys, "the " + kind + " \"" + type + "\"");

    Map<String, Object> values = new LinkedHashMap<>();
    for (Option<?> option : factory.options()) {
      values.put(option.key(), table.value(option));
    }
    Table inherited =
        type.equals(preset.word(Table.TYPE, defaultType)) ? preset : new Table("", Map.of());
    Map<String, Component> children = new LinkedHashMap<>();
    for (Slot<?, ?> slot : factory.slots()) {
      String key = slot.key();
      children.put(
          key,
          resolve(plugins, slot.kind(), slot.fallback(), given.child(key), inherited.child(key)));
    }
    String path = given.path();
    return new Component(path.substring(0, path.length() - 1), factory, values, children);
  }

  /** Builds an instance, for a target of the type that the slot's factory interface takes. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Checked in resolve.
  <T, C> C create(T target, Stopwatch stopwatch) {
    List<Resumable> nested = new ArrayList<>();
    Settings settings =
        new Settings() {
          @Override
          public <V> V get(Option<V> option) {
            return (V) declared(values, option.key());
          }

          @Override
          public <U, D> D create(Slot<U, D> slot, U nestedTarget) {
            D child = declared(children, slot.key()).create(nestedTarget, stopwatch);
            if (child instanceof Resumable resumable) {
              nested.add(resumable);
            }
            return child;
          }
        };
    C instance = ((Factory<T, C>) factory).create(target, settings);
    return (C) Timed.wrap(factory, instance, stopwatch.account(key), nested);
  }

  /** Returns the settings as a table that resolves to this component again. */
  Map<String, Object> describe() {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put(Table.TYPE, factory.name());
    table.putAll(values);
    children.forEach((name, child) -> table.put(name, child.describe()));
    return table;
  }

  private <V> V declared(Map<String, V> map, String name) {
    V value = map.get(name);
    if (value == null) {
      throw new IllegalArgumentException(
          "the plugin \"" + factory.name() + "\" did not declare \"" + name + "\"");
    }
    return value;
  }
}
