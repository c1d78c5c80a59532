package dev.burnish.app.schema;

import dev.burnish.core.settings.Refusal;
import dev.burnish.core.settings.Refusal.Fault;
import dev.burnish.flow.CaseFile;
import dev.burnish.spi.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A case to put to the real reader, to learn from its refusal what it would take. */
record Trial(Map<String, Object> tables) {
  /** It is valid, needs no file, and has a period for time steps to refer to. */
  static final Trial PLAIN =
      new Trial(
          Map.of(
              "mesh", Map.of("geometry", "box", "points", List.of(2, 2), "size", List.of(1, 1)),
              "flow", Map.of("mach", 0.5, "reynolds", 1e6),
              "motion", Map.of("pitch", Map.of("amplitude", 1, "reduced_frequency", 1))));

  private static final List<Object> FILLERS =
      List.of(
          2,
          "naca0012",
          List.of(2, 0, 2),
          List.of(2, 2),
          Map.of(),
          List.of(Map.of(), Map.of()),
          false);

  /** Returns the case with a dotted key set; under a list, in each of its tables. */
  Trial with(String key, Object value) {
    return new Trial(with(tables, key, value));
  }

  /** Returns the case with some value for a key that the reader does not object to, if any is. */
  Trial filled(String key) {
    for (Object filler : FILLERS) {
      Trial trial = with(key, filler);
      Optional<Refusal> refusal = trial.read().filter(found -> found.setting.key().equals(key));
      if (refusal.isEmpty()) {
        return trial;
      }
      if (refusal.get().fault == Fault.CHOICE) {
        return with(key, refusal.get().wanted.get(0));
      }
    }
    return with(key, FILLERS.get(0));
  }

  /** Returns the refusal of a value for a key, once nothing else is missing. */
  Optional<Refusal> refusalOf(String key, Object value) {
    return with(key, value).refusalOf(key);
  }

  /** A filler's type may be refused only after other keys have been filled. */
  private Optional<Refusal> refusalOf(String key) {
    Optional<Refusal> refusal = read();
    if (refusal.isEmpty() || refusal.get().setting.key().equals(key)) {
      return refusal;
    }
    String other = refusal.get().setting.key();
    Fault fault = refusal.get().fault;
    Trial fuller = fault == Fault.MISSING || fault == Fault.TYPE ? filled(other) : this;
    return fuller.equals(this) ? Optional.empty() : fuller.refusalOf(key);
  }

  private Optional<Refusal> read() {
    try {
      CaseFile.ofTables(tables);
      return Optional.empty();
    } catch (BadInputException e) {
      return e instanceof Refusal refusal ? Optional.of(refusal) : Optional.empty();
    }
  }

  private static Map<String, Object> with(Object table, String key, Object value) {
    Map<String, Object> copy = new LinkedHashMap<>();
    if (table instanceof Map<?, ?> entries) {
      entries.forEach((name, inner) -> copy.put(name.toString(), inner));
    }
    String[] names = key.split("\\.", 2);
    Object below = copy.getOrDefault(names[0], Map.of());
    if (names.length == 1) {
      copy.put(key, value);
    } else if (below instanceof List<?> items) {
      copy.put(names[0], items.stream().map(item -> with(item, names[1], value)).toList());
    } else {
      copy.put(names[0], with(below, names[1], value));
    }
    return copy;
  }
}
