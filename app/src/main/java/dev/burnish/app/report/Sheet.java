package dev.burnish.app.report;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.VtuWriter.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Segments or polygons for a report to draw, with values at their vertices.
 *
 * @param fields among them the coordinates, as {@link #POINTS}
 */
record Sheet(int vertices, List<Part> parts, Map<String, Values> fields) {
  static final String POINTS = "points";

  /** Elements of one shape, and the name of the boundary that they belong to. */
  record Part(String name, Elements elements) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Values(int components, float[] numbers) {}

  /** Takes from a mesh's fields the vertices that the parts use. */
  static Sheet select(int meshVertices, List<Part> parts, List<Field> fields) {
    int[] numberFromOne = new int[meshVertices];
    int[] kept = new int[meshVertices];
    int count = 0;
    List<Part> renumbered = new ArrayList<>();
    for (Part part : parts) {
      int[] corners = part.elements().corners().clone();
      for (int i = 0; i < corners.length; i++) {
        int vertex = corners[i];
        if (numberFromOne[vertex] == 0) {
          kept[count] = vertex;
          numberFromOne[vertex] = ++count;
        }
        corners[i] = numberFromOne[vertex] - 1;
      }
      renumbered.add(new Part(part.name(), new Elements(part.elements().shape(), corners)));
    }
    Map<String, Values> gathered = new LinkedHashMap<>();
    for (Field field : fields) {
      gathered.put(field.name(), gather(field, kept, count));
    }
    return new Sheet(count, renumbered, gathered);
  }

  Values points() {
    return Objects.requireNonNull(fields.get(POINTS));
  }

  Map<String, Object> json(Html page) {
    List<Object> groups = new ArrayList<>();
    for (Part part : parts) {
      groups.add(
          Map.of(
              "name", part.name(),
              "size", part.elements().shape().corners(),
              "corners", page.store(part.elements().corners())));
    }
    Map<String, Object> stored = new LinkedHashMap<>();
    for (Map.Entry<String, Values> field : fields.entrySet()) {
      stored.put(field.getKey(), page.store(field.getValue().numbers()));
    }
    return Map.of("vertices", vertices, "parts", groups, "fields", stored);
  }

  private static Values gather(Field field, int[] kept, int count) {
    int width = field.components();
    double[] values = field.values();
    float[] numbers = new float[width * count];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (float) values[width * kept[i / width] + i % width];
    }
    return new Values(width, numbers);
  }
}
