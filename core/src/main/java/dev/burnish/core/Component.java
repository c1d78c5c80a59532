package dev.burnish.core;

import dev.burnish.core.plugins.Guard;
import dev.burnish.core.plugins.Kind;
import dev.burnish.core.plugins.Plugin;
import dev.burnish.core.plugins.PluginException;
import dev.burnish.core.settings.Table;
import dev.burnish.core.timing.Timed;
import dev.burnish.spi.Factory;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Resumable;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A chosen plugin with its validated options and nested components, ready to be built.
 *
 * @param key its dotted key in the solver's table
 */
record Component(
    String key, Plugin plugin, Map<String, Object> values, Map<String, Component> children) {
  private static final int DEEPEST_NESTING = 32;

  static Component resolve(
      Plugins plugins, Kind kind, String defaultType, Table given, Table preset) {
    Table table = given.over(preset, defaultType);
    String type = table.word(Table.TYPE, defaultType);
    Map<String, Plugin> available = plugins.byName(kind);
    Plugin plugin = available.get(type);
    if (plugin == null) {
      throw table.invalid(
          Table.TYPE,
          "no %s is named \"%s\"; %s"
              .formatted(kind.words, type, Spelling.suggest(type, available.keySet())));
    }
    String path = given.key() + ".";
    if (path.length() - path.replace(".", "").length() > DEEPEST_NESTING) {
      throw new PluginException(plugin.culprit(), "nests itself without end");
    }

    Factory<?, ?> factory = plugin.factory();
    List<String> keys = new ArrayList<>(List.of(Table.TYPE));
    factory.options().forEach(option -> keys.add(option.key()));
    factory.slots().forEach(slot -> keys.add(slot.key()));
    table.allowOnly(keys, "the " + kind.words + " \"" + type + "\"");

    Map<String, Object> values = new LinkedHashMap<>();
    for (Option<?> option : factory.options()) {
      values.put(option.key(), table.value(blaming(plugin, option)));
    }
    Table inherited =
        type.equals(preset.word(Table.TYPE, defaultType)) ? preset : Table.of(Map.of());
    Map<String, Component> children = new LinkedHashMap<>();
    for (Slot<?, ?> slot : factory.slots()) {
      String key = slot.key();
      children.put(
          key,
          resolve(
              plugins,
              Kind.of(slot.kind()),
              slot.fallback(),
              given.child(key),
              inherited.child(key)));
    }
    return new Component(path.substring(0, path.length() - 1), plugin, values, children);
  }

  private static <V> Option<V> blaming(Plugin plugin, Option<V> option) {
    if (!plugin.foreign()) {
      return option;
    }
    return new Option<>(
        option.key(),
        option.fallback(),
        option.help(),
        option.expected(),
        given -> plugin.blaming(() -> option.parser().apply(given)));
  }

  /** Builds an instance, for a target of the type that the slot's factory interface takes. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  <T, C> C create(T target, Diagnostics diagnostics) {
    return create(target, diagnostics, new HashMap<>());
  }

  /**
   * The same, for one of several components that take turns.
   *
   * @param shared their preconditioners, which are most of a solve's memory. Burnish's own
   *     components factor theirs anew after another has had its turn, so equal ones are made once.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Checked in resolve.
  <T, C> C create(T target, Diagnostics diagnostics, Map<Object, Object> shared) {
    Family family = new Family(diagnostics, shared);
    Factory<T, C> factory = (Factory<T, C>) plugin.factory();
    Object instance =
        plugin.foreign()
            ? guarded(plugin.blaming(() -> factory.create(target, family)), target, diagnostics)
            : factory.create(target, family);
    if (instance instanceof Resumable head) {
      family.members.add(0, head);
    }
    return (C) Timed.wrap(plugin.kind(), instance, diagnostics.stopwatch(), key, family);
  }

  boolean isNone() {
    return plugin.name().equals(Stack.NONE);
  }

  /** Returns the settings as a table that resolves to this component again. */
  Map<String, Object> describe() {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put(Table.TYPE, plugin.name());
    table.putAll(values);
    children.forEach((name, child) -> table.put(name, child.describe()));
    return table;
  }

  private Object guarded(Object instance, Object target, Diagnostics diagnostics) {
    Object guarded = Guard.around(plugin, plugin.kind().component, instance);
    return plugin.kind() == Kind.SMOOTHER
        ? new FiniteSmoother(plugin, (Smoother) guarded, ((Residual) target).layout(), diagnostics)
        : guarded;
  }

  /** One instance and those that it nests, which it need not save itself. */
  private final class Family implements Settings, Resumable {
    private final Diagnostics diagnostics;
    private final Map<Object, Object> shared;
    private final List<Resumable> members = new ArrayList<>();

    Family(Diagnostics diagnostics, Map<Object, Object> shared) {
      this.shared = shared;
      this.diagnostics = diagnostics;
    }

    @Override
    @SuppressWarnings("unchecked") // The option's own parser made the value.
    public <V> V get(Option<V> option) {
      return (V) declared(values, option.key());
    }

    @Override
    @SuppressWarnings("unchecked") // The same settings make the same type.
    public <T, C> C create(Slot<T, C> slot, T target) {
      Component nested = declared(children, slot.key());
      C child =
          nested.plugin.kind() == Kind.PRECONDITIONER
                  && !plugin.foreign()
                  && !nested.plugin.foreign()
              ? (C)
                  shared.computeIfAbsent(
                      List.of(nested.describe(), target),
                      same -> nested.create(target, diagnostics))
              : nested.create(target, diagnostics);
      if (child instanceof Resumable member) {
        members.add(member);
      }
      return child;
    }

    @Override
    public void remember(Memory memory) {
      for (int k = 0; k < members.size(); k++) {
        members.get(k).remember(memory.within(k == 0 ? plugin.name() : "nested" + k));
      }
    }

    private <V> V declared(Map<String, V> map, String name) {
      V value = map.get(name);
      if (value == null) {
        throw new IllegalArgumentException(
            "the plugin \"" + plugin.name() + "\" did not declare \"" + name + "\"");
      }
      return value;
    }
  }
}
