package dev.burnish.app.report;

import dev.burnish.mesh.Elements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds the size of a sheet by merging vertices that share an edge and a box of a grid. Only what
 * is smaller than a box is lost, and the two sides of a thin wing stay apart. The boxes double in
 * size with the distance from the body.
 */
final class Thinning {
  private static final double FINEST = 1.0 / 4096;
  private static final double GROWTH = 1.3;

  private final Sheet sheet;
  private final double[] centre;
  private final double size;

  /** The lowest vertex that each is known to be merged with. */
  private final int[] parent;

  private Thinning(Sheet sheet, Sheet body) {
    this.sheet = sheet;
    parent = new int[sheet.vertices()];
    centre = new double[body.points().components()];
    float[] points = body.points().numbers();
    double largest = Double.MIN_NORMAL;
    for (int k = 0; k < centre.length; k++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = k; i < points.length; i += centre.length) {
        least = Math.min(least, points[i]);
        most = Math.max(most, points[i]);
      }
      centre[k] = (least + most) / 2;
      largest = Math.max(largest, most - least);
    }
    size = largest;
  }

  /** Returns the sheet with at most so many vertices, unless it has more separate pieces. */
  static Sheet thin(Sheet sheet, Sheet body, int mostVertices) {
    Thinning thinning = new Thinning(sheet, body.vertices() > 0 ? body : sheet);
    double box = FINEST;
    while (thinning.merge(box) > mostVertices && box < 1) {
      box *= GROWTH;
    }
    return thinning.merged();
  }

  /** Returns how many vertices remain, with boxes of this share of the body's size. */
  private int merge(double box) {
    long[] boxes = new long[parent.length];
    float[] points = sheet.points().numbers();
    for (int vertex = 0; vertex < parent.length; vertex++) {
      parent[vertex] = vertex;
      boxes[vertex] = boxOf(points, vertex, box);
    }
    int remaining = parent.length;
    for (Sheet.Part part : sheet.parts()) {
      int[] corners = part.elements().corners();
      int sides = part.elements().shape().corners();
      for (int i = 0; i < corners.length; i++) {
        int next = corners[(i + 1) % sides == 0 ? i + 1 - sides : i + 1];
        if (boxes[corners[i]] == boxes[next]) {
          int a = root(corners[i]);
          int b = root(next);
          parent[Math.max(a, b)] = Math.min(a, b);
          remaining -= a == b ? 0 : 1;
        }
      }
    }
    return remaining;
  }

  private long boxOf(float[] points, int vertex, double box) {
    double distance = size / 2;
    for (int k = 0; k < centre.length; k++) {
      distance = Math.max(distance, Math.abs(points[vertex * centre.length + k] - centre[k]));
    }
    int level = Math.getExponent(1.5 * distance / size) + 1;
    double width = Math.scalb(box * size, level);
    long key = level;
    for (int k = 0; k < centre.length; k++) {
      double offset = points[vertex * centre.length + k] - centre[k];
      key = (key << 16) + (long) Math.floor(offset / width);
    }
    return key;
  }

  private int root(int vertex) {
    int at = vertex;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private Sheet merged() {
    int[] number = new int[parent.length];
    int[] members = new int[parent.length];
    int count = 0;
    for (int vertex = 0; vertex < parent.length; vertex++) {
      number[vertex] = root(vertex) == vertex ? count++ : number[root(vertex)];
      members[number[vertex]]++;
    }
    List<Sheet.Part> parts = new ArrayList<>();
    for (Sheet.Part part : sheet.parts()) {
      parts.add(new Sheet.Part(part.name(), survivors(part.elements(), number)));
    }
    Map<String, Sheet.Values> fields = new LinkedHashMap<>();
    for (Map.Entry<String, Sheet.Values> field : sheet.fields().entrySet()) {
      fields.put(field.getKey(), means(field.getValue(), number, Arrays.copyOf(members, count)));
    }
    return new Sheet(count, parts, fields);
  }

  private static Sheet.Values means(Sheet.Values values, int[] number, int[] members) {
    int width = values.components();
    double[] sums = new double[width * members.length];
    for (int i = 0; i < values.numbers().length; i++) {
      sums[width * number[i / width] + i % width] += values.numbers()[i];
    }
    float[] means = new float[sums.length];
    for (int i = 0; i < means.length; i++) {
      means[i] = (float) (sums[i] / members[i / width]);
    }
    return new Sheet.Values(width, means);
  }

  /** Returns the elements that still have a length, or an area. */
  private static Elements survivors(Elements elements, int[] number) {
    int sides = elements.shape().corners();
    int[] corners = elements.corners();
    int[] kept = new int[corners.length];
    int end = 0;
    for (int start = 0; start < corners.length; start += sides) {
      int distinct = 0;
      for (int i = 0; i < sides; i++) {
        kept[end + i] = number[corners[start + i]];
        distinct += kept[end + i] == number[corners[start + (i + 1) % sides]] ? 0 : 1;
      }
      end += distinct >= Math.min(sides, 3) ? sides : 0;
    }
    return new Elements(elements.shape(), Arrays.copyOf(kept, end));
  }
}
