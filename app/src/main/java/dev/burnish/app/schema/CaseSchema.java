package dev.burnish.app.schema;

import com.google.common.base.CaseFormat;
import com.google.common.base.Splitter;
import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.rans.Turbulence;
import dev.burnish.rans.TurbulenceModel;
import dev.burnish.spi.Factory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Slot;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The JSON Schema of a case. It lists no key itself: plugins describe their options, and the rest
 * is {@linkplain Trial found from the reader}, so a new key needs no work here.
 */
public final class CaseSchema {
  private static final String TYPE = "type";
  private static final String ONE_OF = "one of ";

  private final Plugins plugins;
  private final Map<String, Object> definitions = new LinkedHashMap<>();

  private CaseSchema(Plugins plugins) {
    this.plugins = plugins;
  }

  public static Map<String, Object> of(Plugins plugins) {
    return new CaseSchema(plugins).schema();
  }

  private Map<String, Object> schema() {
    Map<String, Object> keys = new LinkedHashMap<>();
    if (new TableProbe(Trial.PLAIN, "").schema().get("properties") instanceof Map<?, ?> found) {
      found.forEach((name, schema) -> keys.put(name.toString(), schema));
    }
    keys.put("turbulence", turbulence());
    keys.put("solver", solver());
    Map<String, Object> schema =
        Schemas.of("$schema", "http://json-schema.org/draft-07/schema#", "title", "A Burnish case");
    schema.putAll(Schemas.table(keys));
    schema.put("definitions", definitions);
    return schema;
  }

  /** It holds the switches that go with any model, and the options of the one that it names. */
  private Map<String, Object> turbulence() {
    Map<String, Object> switches = new LinkedHashMap<>();
    for (RecordComponent part : Turbulence.class.getRecordComponents()) {
      if (part.getType() == boolean.class) {
        String key = CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, part.getName());
        switches.put(key, Schemas.anyOf(ValueProbe.forms(Trial.PLAIN, "turbulence." + key)));
      }
    }
    List<Factory<?, ?>> models =
        plugins.catalogue().values().stream()
            .flatMap(List::stream)
            .filter(TurbulenceModel.class::isInstance)
            .filter(model -> Trial.PLAIN.refusalOf("turbulence.model", model.name()).isEmpty())
            .toList();
    return choice("model", models, switches);
  }

  private Map<String, Object> solver() {
    Map<String, Object> keys =
        Schemas.of("preset", Schemas.of("enum", List.copyOf(Stack.presets())));
    Stack.options().forEach(option -> keys.put(option.key(), option(option)));
    Stack.resolve(plugins, Map.of())
        .settings()
        .forEach(
            (key, value) -> {
              if (value instanceof Map<?, ?> component) {
                keys.put(key, kindOf(factory -> factory.name().equals(component.get(TYPE))));
              }
            });
    return Schemas.table(keys);
  }

  /** Refers to the definition of the kind that has such a factory, and adds it if it is new. */
  private Map<String, Object> kindOf(Predicate<Factory<?, ?>> member) {
    for (Map.Entry<String, List<Factory<?, ?>>> kind : plugins.catalogue().entrySet()) {
      if (kind.getValue().stream().anyMatch(member)) {
        String name = kind.getKey().replace(' ', '-');
        // A kind may nest itself.
        if (definitions.putIfAbsent(name, Schemas.ANYTHING) == null) {
          definitions.put(name, choice(TYPE, kind.getValue(), Map.of()));
        }
        return Schemas.of("$ref", "#/definitions/" + name);
      }
    }
    return Schemas.of(TYPE, "object");
  }

  /** Returns a table in which one key picks a factory. Another name may be a plugin's. */
  private Map<String, Object> choice(
      String key, List<Factory<?, ?>> all, Map<String, Object> shared) {
    List<Map<String, Object>> names = new ArrayList<>();
    all.forEach(
        one -> names.add(Schemas.of("const", one.name(), "description", one.description())));
    names.add(Schemas.of(TYPE, "string"));
    Map<String, Object> keys = Schemas.of(key, Schemas.anyOf(names));
    keys.putAll(shared);
    List<String> common = List.copyOf(keys.keySet());
    List<Map<String, Object>> rules = new ArrayList<>();
    for (Factory<?, ?> factory : all) {
      Map<String, Object> own = new LinkedHashMap<>();
      factory.options().forEach(option -> own.put(option.key(), option(option)));
      for (Slot<?, ?> slot : factory.slots()) {
        own.put(slot.key(), kindOf(slot.kind()::isInstance));
      }
      own.forEach((name, schema) -> keys.merge(name, schema, CaseSchema::either));
      List<String> allowed = new ArrayList<>(common);
      allowed.addAll(own.keySet());
      rules.add(Schemas.when(key, Schemas.of("const", factory.name()), Schemas.onlyKeys(allowed)));
    }
    rules.add(
        Schemas.of(
            "if", Schemas.of("required", List.of(key)), "else", Schemas.onlyKeys(keys.keySet())));
    return Schemas.of(TYPE, "object", "properties", keys, "allOf", rules);
  }

  /** Joins what two components say of a key of the same name. */
  private static Object either(Object earlier, Object later) {
    List<Object> forms = new ArrayList<>(List.of(earlier));
    if (earlier instanceof Map<?, ?> schema && schema.get("anyOf") instanceof List<?> several) {
      forms = new ArrayList<>(several);
    }
    if (forms.contains(later)) {
      return earlier;
    }
    forms.add(later);
    return Schemas.of("anyOf", forms);
  }

  private static Map<String, Object> option(Option<?> option) {
    Object fallback = option.fallback();
    String expected = option.expected();
    Map<String, Object> schema =
        Schemas.of("description", option.help() + " Must be " + expected + ".");
    if (fallback instanceof String && expected.startsWith(ONE_OF)) {
      schema.put("enum", Splitter.on(", ").splitToList(expected.substring(ONE_OF.length())));
    } else if (fallback instanceof Number) {
      schema.put(TYPE, fallback instanceof Integer ? "integer" : "number");
    } else if (fallback instanceof Boolean || fallback instanceof List) {
      schema.put(TYPE, fallback instanceof List ? "array" : "boolean");
    }
    schema.put("default", fallback);
    return schema;
  }
}
