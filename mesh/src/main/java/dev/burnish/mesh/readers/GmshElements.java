package dev.burnish.mesh.readers;

import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.Topology;
import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.repair.ElementGroups;
import dev.burnish.mesh.tokens.Limits;
import dev.burnish.mesh.tokens.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a Gmsh file's elements by physical group. Whether polygons are cells or faces is known only
 * at the end, so until then they are kept as both.
 */
final class GmshElements {
  private final Draft draft;
  private final ElementGroups polygons = new ElementGroups();
  private final Map<Long, String> names = new HashMap<>();
  private final Map<Long, ElementGroups> physical = new TreeMap<>();
  private final Map<Long, ElementGroups> ungrouped = new TreeMap<>();
  private final Map<Long, ElementGroups> byEntity = new HashMap<>();
  private final int[] previous = new int[Topology.MAX_CORNERS];
  private @Nullable Shape previousShape;

  GmshElements(Draft draft) {
    this.draft = draft;
  }

  /** Packs a dimension and a tag, whose sign only gives an orientation. */
  static long key(int dimension, int tag) {
    return (long) dimension << 32 | Math.abs((long) tag);
  }

  /** Returns the shape of an element type, or null for a point. */
  static @Nullable Shape shapeOf(int type, Numbers numbers) {
    return switch (type) {
      case 1 -> Shape.LINE;
      case 2 -> Shape.TRIANGLE;
      case 3 -> Shape.QUADRILATERAL;
      case 4 -> Shape.TETRAHEDRON;
      case 5 -> Shape.HEXAHEDRON;
      case 6 -> Shape.PRISM;
      case 7 -> Shape.PYRAMID;
      case 15 -> null;
      default ->
          throw numbers.error(
              type > 7 && type <= 140
                  ? "element type " + type + " is high-order; mesh again with gmsh -order 1"
                  : "element type " + type + " is unknown");
    };
  }

  void name(int dimension, int tag, String name) {
    names.put(key(dimension, tag), name);
  }

  /** Adds an element that lies on an entity, and is in these physical groups. */
  void add(Shape shape, int[] vertices, long mark, int entity, int[] groups) {
    if (shape == Shape.PRISM) {
      Topology.mirror(shape, vertices, 0);
    }
    // Version 2 repeats an element for each of its groups.
    int size = shape.corners();
    boolean repeat = shape == previousShape && Arrays.equals(vertices, 0, size, previous, 0, size);
    previousShape = shape;
    System.arraycopy(vertices, 0, previous, 0, size);
    if (!repeat && shape != Shape.LINE) {
      (shape.dimension() == 3 ? draft.cells : polygons).of(shape).add(vertices, mark);
    }
    if (shape.dimension() < 3) {
      byEntity
          .computeIfAbsent(key(shape.dimension(), entity), unused -> new ElementGroups())
          .of(shape)
          .add(vertices, mark);
      if (groups.length == 0) {
        group(ungrouped, key(shape.dimension(), entity)).of(shape).add(vertices, mark);
      }
      for (int tag : groups) {
        group(physical, key(shape.dimension(), tag)).of(shape).add(vertices, mark);
      }
    }
  }

  /** Puts the cells and boundaries in the draft. */
  void finish() {
    boolean solid = !draft.cells.filled().isEmpty();
    if (!solid && polygons.filled().isEmpty()) {
      throw draft.error(
          "the mesh has no cells; Gmsh saves only physical groups, so put the fluid in one");
    }
    if (!solid) {
      draft.cells.addAll(polygons);
    }
    int faceDimension = solid ? 2 : 1;
    String entity = solid ? "surface_" : "curve_";
    for (Map.Entry<Long, ElementGroups> group : physical.entrySet()) {
      long key = group.getKey();
      if (key >> 32 == faceDimension) {
        String name = names.getOrDefault(key, "");
        draft.boundary(name.isEmpty() ? "physical_" + (int) key : name).addAll(group.getValue());
      }
    }
    for (Map.Entry<Long, ElementGroups> group : ungrouped.entrySet()) {
      long key = group.getKey();
      if (key >> 32 == faceDimension) {
        draft.tentativeBoundary(entity + (int) key).addAll(group.getValue());
      }
    }
  }

  /** Takes two entities, of which the second is a periodic copy of the first. */
  void link(int dimension, int original, int copy) {
    if (dimension == draft.cells.filled().get(0).shape().dimension() - 1) {
      draft.periodic.add(verticesOn(key(dimension, original)), verticesOn(key(dimension, copy)));
    }
  }

  private IntStream verticesOn(long entity) {
    return byEntity.getOrDefault(entity, new ElementGroups()).filled().stream()
        .flatMapToInt(faces -> Arrays.stream(faces.corners()));
  }

  private ElementGroups group(Map<Long, ElementGroups> groups, long key) {
    if (groups.size() == Limits.MAX_PARTS && !groups.containsKey(key)) {
      throw draft.error("there are more groups than the limit of " + Limits.MAX_PARTS);
    }
    return groups.computeIfAbsent(key, unused -> new ElementGroups());
  }
}
