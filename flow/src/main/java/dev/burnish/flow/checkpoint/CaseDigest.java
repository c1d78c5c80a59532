package dev.burnish.flow.checkpoint;

import dev.burnish.core.Stack;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Turbulence;
import dev.burnish.rans.TurbulenceModels;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;

/**
 * What tells one case from another, as texts under the keys that a user knows them by. It walks the
 * case's records, so a new component counts unless it is excused here. Checkpoints store the keys:
 * when a component is renamed, keep its key in {@link #KEYS}.
 */
public final class CaseDigest {
  static final String MESH = "mesh";

  /** What may change while a run goes on. The mesh and the model are compared on their own. */
  private static final Set<String> EXCUSED =
      Set.of(
          "FlowCase.mesh",
          "FlowCase.checkpointing",
          "FlowCase.partitions",
          "FlowCase.notes",
          "Freestream.pressure",
          "Turbulence.name",
          "Turbulence.options",
          "Turbulence.qcr",
          "CaseBoundary.name",
          "CaseBoundary.type",
          "Timing.convectiveSize",
          "Timing.writeEvery",
          "TimeSteps.count",
          "TimeSteps.cycles");

  /** The keys that are not their component's name in snake case. An empty one adds no level. */
  private static final Map<String, String> KEYS =
      Map.ofEntries(
          Map.entry("FlowCase.freestream", ""),
          Map.entry("FlowCase.timing", "time"),
          Map.entry("FlowCase.targetLift", "target_cl"),
          Map.entry("Freestream.reynoldsPerLength", "reynolds"),
          Map.entry("CaseBoundary.condition", ""),
          Map.entry("Reference.x", "moment_center.x"),
          Map.entry("Reference.y", "moment_center.y"),
          Map.entry("Reference.z", "moment_center.z"),
          Map.entry("Oscillation.frequency", "reduced_frequency"),
          Map.entry("Timing.steps", ""),
          Map.entry("TimeSteps.size", "step"),
          Map.entry("TimeSteps.order", "scheme"));

  static final String OFF = "off";
  static final String ON = "on";

  private final Map<String, String> texts = new TreeMap<>();

  private CaseDigest() {}

  static Map<String, String> of(FlowCase flowCase, Stack stack) {
    CaseDigest digest = new CaseDigest();
    digest.add("", flowCase);
    Turbulence turbulence = flowCase.freestream().turbulence();
    TurbulenceModels models = TurbulenceModels.among(stack.plugins().catalogue());
    // An option counts even where the case leaves it at its default.
    digest.add(
        "turbulence",
        (models.has(turbulence.name()) ? models.complete(turbulence) : turbulence).options());
    String model = turbulence.name().toUpperCase(Locale.ROOT).replace('-', '_');
    digest.add("turbulence.model", model + (turbulence.qcr() ? " with QCR" : ""));
    digest.add("solver.residual", stack.settings().getOrDefault("residual", Map.of()));
    if (flowCase.targetLift().isPresent()) {
      // It is only a first guess.
      digest.texts.remove("alpha");
    }
    return digest.texts;
  }

  /**
   * Returns the keys whose values differ. One that only one side has is of another release, or lies
   * below a key that differs itself.
   */
  static List<String> differences(Map<String, String> saved, Map<String, String> now) {
    return now.keySet().stream()
        .filter(key -> saved.containsKey(key) && !saved.get(key).equals(now.get(key)))
        .toList();
  }

  /** Returns a hash of how the vertices are joined. */
  public static int ofCells(Mesh mesh) {
    int hash = 0;
    for (Elements cells : mesh.cells()) {
      hash = 31 * hash + Arrays.hashCode(cells.corners());
    }
    return hash;
  }

  /** Returns a hash of which boundary each face is in, whatever the order of faces and corners. */
  static int ofBoundaries(Mesh mesh) {
    int hash = 0;
    for (Boundary boundary : mesh.boundaries()) {
      int name = boundary.name().hashCode();
      for (Elements faces : boundary.faces()) {
        for (int corner : faces.corners()) {
          hash += Long.hashCode((((long) name << 32) + corner) * 0x9E3779B97F4A7C15L);
        }
      }
    }
    return hash;
  }

  /** Gives the bits, as the decimals of a number differ between releases of Java. */
  public static String exact(double value) {
    return Long.toHexString(Double.doubleToLongBits(value + 0.0));
  }

  /** Undoes {@link #exact}. */
  static double number(String bits) {
    return Double.longBitsToDouble(Long.parseUnsignedLong(bits, 16));
  }

  private void add(String key, Object value) {
    if (value instanceof Number number) {
      texts.put(key, exact(number.doubleValue()));
    } else if (value instanceof Enum<?> constant) {
      texts.put(key, constant.name());
    } else if (value instanceof OptionalDouble number) {
      texts.put(key, number.isPresent() ? exact(number.getAsDouble()) : OFF);
    } else if (value instanceof Optional<?> optional) {
      texts.put(key, optional.isPresent() ? ON : OFF);
      optional.ifPresent(present -> add(key, present));
    } else if (value instanceof Motion.Triple vector) {
      texts.put(key, String.join(" ", exact(vector.x()), exact(vector.y()), exact(vector.z())));
    } else if (value instanceof double[] numbers) {
      texts.put(key, Integer.toHexString(Arrays.hashCode(numbers)));
    } else if (value instanceof Record) {
      addRecord(key, value);
    } else if (value instanceof List<?> items) {
      addItems(key, items);
    } else if (value instanceof Map<?, ?> table) {
      table.forEach((name, entry) -> add(key + "." + name, entry));
    } else if (value instanceof String || value instanceof Boolean) {
      texts.put(key, value.toString());
    } else {
      throw new IllegalStateException(key + " is a " + value.getClass() + ", which has no digest");
    }
  }

  private void addRecord(String key, Object value) {
    Class<?> type = value.getClass();
    if (Arrays.stream(type.getInterfaces()).anyMatch(Class::isSealed)) {
      texts.put(key, type.getSimpleName());
    }
    for (RecordComponent component : type.getRecordComponents()) {
      String name = type.getSimpleName() + "." + component.getName();
      if (!EXCUSED.contains(name)) {
        String last = KEYS.getOrDefault(name, snakeCase(component.getName()));
        String dot = key.isEmpty() || last.isEmpty() ? "" : ".";
        try {
          add(key + dot + last, component.getAccessor().invoke(value));
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException(name + " cannot be read", e);
        }
      }
    }
  }

  private void addItems(String key, List<?> items) {
    texts.put(key, Integer.toString(items.size()));
    for (int at = 0; at < items.size(); at++) {
      Object item = items.get(at);
      add(key + "." + (item instanceof CaseBoundary boundary ? boundary.name() : at + 1), item);
    }
  }

  private static String snakeCase(String name) {
    return name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
  }
}
