package dev.burnish.app.schema;

import dev.burnish.core.settings.Refusal;
import dev.burnish.core.settings.Refusal.Fault;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Finds the forms of one key's value, by giving it one of each type. A type is left out only if the
 * reader refuses it as such, so the schema errs toward taking too much.
 */
final class ValueProbe {
  /** It is no key, no choice and no file. */
  static final String NONSENSE = "?";

  /** A bound so far out only keeps the arithmetic finite. */
  private static final double UNBOUNDED = 1e30;

  private static final Set<Fault> OF_FORM = EnumSet.of(Fault.TYPE, Fault.FORM);

  private final Trial trial;
  private final String key;

  /** Makes the key's value from that of an item of its list, or else leaves it. */
  private final UnaryOperator<Object> wrap;

  private final boolean ofItems;

  private ValueProbe(Trial trial, String key, boolean ofItems) {
    this.trial = trial;
    this.key = key;
    this.ofItems = ofItems;
    wrap = value -> ofItems ? List.of(value, value, value) : value;
  }

  /** Returns none if, in this case, the reader does not come to the key. */
  static List<Map<String, Object>> forms(Trial trial, String key) {
    return new ValueProbe(trial, key, false).forms();
  }

  private List<Map<String, Object>> forms() {
    Map<String, Optional<Refusal>> answers = new LinkedHashMap<>();
    answers.put("number", refusal(2));
    answers.put("string", refusal(NONSENSE));
    answers.put("boolean", refusal(true));
    answers.put("object", refusal(Map.of(NONSENSE, 2)));
    if (answers.values().stream().noneMatch(ValueProbe::rejects)) {
      return List.of();
    }
    List<Object> asked = new ArrayList<>();
    answers.values().stream()
        .flatMap(Optional::stream)
        .filter(refusal -> refusal.fault == Fault.TYPE)
        .forEach(refusal -> asked.addAll(refusal.wanted));
    List<Map<String, Object>> forms = new ArrayList<>();
    answers.forEach(
        (type, answer) -> {
          if (!rejects(answer) || asked.contains(type)) {
            forms.add(form(type, answer));
          }
        });
    if (!ofItems && (asked.contains("array") || takesLists())) {
      forms.add(
          Schemas.of(
              "type", "array", "items", Schemas.anyOf(new ValueProbe(trial, key, true).forms())));
    }
    if (!forms.contains(Schemas.of("type", "boolean")) && !rejects(refusal(false))) {
      forms.add(Schemas.of("const", false));
    }
    return forms;
  }

  private boolean takesLists() {
    return !rejects(
        refusal(List.of(2, 2, 2)).filter(found -> found.setting.value() instanceof List));
  }

  private Map<String, Object> form(String type, Optional<Refusal> answer) {
    return switch (type) {
      case "number" -> number();
      case "object" -> new TableProbe(trial.with(key, wrap.apply(Map.of())), key).schema();
      default ->
          answer
              .filter(refusal -> refusal.fault == Fault.CHOICE)
              .map(refusal -> Schemas.of("enum", refusal.wanted))
              .orElse(Schemas.of("type", type));
    };
  }

  /** A number may be checked against one range after another. */
  private Map<String, Object> number() {
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.MAX_VALUE;
    for (Optional<Refusal> range = fault(most, Fault.RANGE);
        range.isPresent() && (Double) range.get().wanted.get(1) < most;
        range = fault(most, Fault.RANGE)) {
      least = Math.max(least, (Double) range.get().wanted.get(0));
      most = (Double) range.get().wanted.get(1);
    }
    boolean whole = fault(Math.max(least, 0) + 0.5, Fault.FRACTION).isPresent();
    Map<String, Object> schema = Schemas.of("type", whole ? "integer" : "number");
    if (least > 0 && least <= 1 / UNBOUNDED * 2) {
      schema.put("exclusiveMinimum", 0);
    } else if (least > -UNBOUNDED) {
      schema.put("minimum", Schemas.plain(least));
    }
    if (most < UNBOUNDED) {
      schema.put("maximum", Schemas.plain(most));
    }
    return schema;
  }

  private Optional<Refusal> fault(double value, Fault fault) {
    return refusal(value).filter(refusal -> refusal.fault == fault);
  }

  private Optional<Refusal> refusal(Object value) {
    return trial.refusalOf(key, wrap.apply(value));
  }

  private static boolean rejects(Optional<Refusal> answer) {
    return answer.filter(refusal -> OF_FORM.contains(refusal.fault)).isPresent();
  }
}
