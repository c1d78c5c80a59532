package dev.burnish.app.commands;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.core.settings.Table;
import dev.burnish.spi.Factory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Slot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the solver and its components say of themselves, worded for a case file. */
final class Catalogue {
  /** A key, with its default as TOML, and its valid values worded to follow "must be". */
  record Key(String name, String fallback, String expected, String help) {}

  record Component(String name, String description, List<Key> keys) {}

  private final Plugins plugins;

  Catalogue(Plugins plugins) {
    this.plugins = plugins;
  }

  List<Key> solverKeys() {
    List<Key> keys = new ArrayList<>();
    String presets = "one of " + String.join(", ", Stack.presets());
    keys.add(new Key("preset", toml("default"), presets, "The stack that the other keys change."));
    Stack.options().forEach(option -> keys.add(key(option)));
    return keys;
  }

  /** Returns the components under the name of their kind. */
  Map<String, List<Component>> components() {
    Map<String, List<Component>> kinds = new LinkedHashMap<>();
    plugins
        .catalogue()
        .forEach((kind, all) -> kinds.put(kind, all.stream().map(this::component).toList()));
    return kinds;
  }

  /** Returns the keys that turn the default stack into a preset's, with their values as TOML. */
  Map<String, String> changes(String preset) {
    Map<String, Object> wanted = flat(Stack.resolve(plugins, Map.of("preset", preset)));
    Stack stack = Stack.resolve(plugins, Map.of());
    Map<String, String> changes = new LinkedHashMap<>();
    for (Map.Entry<String, Object> setting : wanted.entrySet()) {
      String key = setting.getKey();
      if (!key.equals("preset") && !setting.getValue().equals(flat(stack).get(key))) {
        stack = stack.with(key, setting.getValue());
        changes.put(key, toml(setting.getValue()));
      }
    }
    return changes;
  }

  private static Map<String, Object> flat(Stack stack) {
    return Table.of(stack.settings()).flat();
  }

  private Component component(Factory<?, ?> factory) {
    List<Key> keys = new ArrayList<>();
    factory.options().forEach(option -> keys.add(key(option)));
    for (Slot<?, ?> slot : factory.slots()) {
      keys.add(new Key(slot.key() + ".type", toml(slot.fallback()), expected(slot), slot.help()));
    }
    return new Component(factory.name(), factory.description(), keys);
  }

  private String expected(Slot<?, ?> slot) {
    return plugins.catalogue().entrySet().stream()
        .filter(kind -> kind.getValue().stream().anyMatch(slot.kind()::isInstance))
        .map(kind -> "the name of a " + kind.getKey())
        .findFirst()
        .orElse("the name of a component");
  }

  private static Key key(Option<?> option) {
    return new Key(option.key(), toml(option.fallback()), option.expected(), option.help());
  }

  private static String toml(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Catalogue::toml).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Double real && Double.isFinite(real)) {
      BigDecimal digits = BigDecimal.valueOf(real).stripTrailingZeros();
      return Math.abs(digits.scale()) > 5
          ? digits.toString().replace('E', 'e')
          : digits.toPlainString();
    }
    return value instanceof String word ? '"' + word + '"' : value.toString();
  }
}
