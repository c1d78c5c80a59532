package dev.burnish.mesh.repair;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.BoundaryData;
import dev.burnish.mesh.BoundaryDetails;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.geometry.Topology;
import dev.burnish.mesh.tokens.Limits;
import dev.burnish.spi.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** A mesh as a reader found it, before it is checked and repaired. */
public final class Draft {
  public final ElementGroups cells = new ElementGroups();
  final Map<String, ElementGroups> boundaries = new LinkedHashMap<>();
  final Map<String, BoundaryKind> kinds = new LinkedHashMap<>();
  public final Map<String, BoundaryData> data = new LinkedHashMap<>();
  public final List<String> notes = new ArrayList<>();
  public final PeriodicSides periodic = new PeriodicSides();

  /** Boundaries that were dropped for having no faces. */
  final Set<String> empty = new HashSet<>();

  /** Gives the section of a boundary face from its mark, in a format that has sections. */
  public @Nullable LongFunction<@Nullable String> sectionOfMark;

  /** Boundaries that the file did not mean as such: their faces inside the mesh are dropped. */
  final Set<String> tentative = new HashSet<>();

  /** Of the coordinates, which for a flat mesh may be 3 until it is repaired. */
  public int dimension;

  public double[] coordinates = new double[0];
  public double alphaOffset;
  public double sideslipOffset;
  public boolean turning;

  /** The number that the file gives its first vertex. */
  public int firstVertexNumber;

  /** How many vertices the reader merged into others, and so left unused on purpose. */
  public int mergedVertices;

  private final Path path;
  private final String markUnit;
  private @Nullable LongFunction<String> markNames;

  /** Takes the file, and what the marks of its elements count, such as "line". */
  public Draft(Path path, String markUnit) {
    this.path = path;
    this.markUnit = markUnit;
  }

  /** For formats in which a place is more than a number. */
  public void nameMarks(LongFunction<String> names) {
    markNames = names;
  }

  public int vertices() {
    return coordinates.length / dimension;
  }

  public double distance(int a, int b) {
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double step = coordinates[dimension * a + axis] - coordinates[dimension * b + axis];
      sum += step * step;
    }
    return Math.sqrt(sum);
  }

  /** Returns the faces of a boundary, which is made if it is new. */
  public ElementGroups boundary(String name) {
    if (boundaries.size() == Limits.MAX_PARTS && !boundaries.containsKey(name)) {
      throw error("there are more boundaries than the limit of " + Limits.MAX_PARTS);
    }
    return boundaries.computeIfAbsent(name, unused -> new ElementGroups());
  }

  /** Returns the faces of a boundary, and records its kind if the file gives one. */
  public ElementGroups boundary(String name, @Nullable BoundaryKind kind) {
    if (kind != null) {
      kinds.put(name, kind);
    }
    return boundary(name);
  }

  /** Returns the faces of a boundary that, if it is new, is {@link #tentative}. */
  public ElementGroups tentativeBoundary(String name) {
    if (!boundaries.containsKey(name)) {
      tentative.add(name);
    }
    return boundary(name);
  }

  /** Returns every list of faces, in the order in which {@link #mesh} has them. */
  List<ElementList> faceLists() {
    return boundaries.values().stream().flatMap(faces -> faces.filled().stream()).toList();
  }

  Mesh mesh() {
    List<Boundary> named = new ArrayList<>();
    boundaries.forEach((name, faces) -> named.add(new Boundary(name, faces.elements())));
    return new Mesh(dimension, coordinates, cells.elements(), List.copyOf(named));
  }

  MeshFile toFile() {
    kinds.keySet().retainAll(boundaries.keySet());
    data.keySet().retainAll(boundaries.keySet());
    return new MeshFile(
        mesh(),
        Collections.unmodifiableMap(kinds),
        List.copyOf(notes),
        alphaOffset,
        sideslipOffset,
        new BoundaryDetails(
            Collections.unmodifiableMap(data),
            Collections.unmodifiableSet(empty),
            sectionOfMark == null ? List.of() : SectionNames.group(this, sectionOfMark),
            Collections.unmodifiableMap(periodic.among(boundaries.keySet()))),
        turning);
  }

  /** Notes a repair, such as "Dropped 3 unused vertices.", unless there was none. */
  public void note(String verb, int count, String one, String many) {
    if (count > 0) {
      notes.add(verb + " " + count + " " + (count == 1 ? one : many) + ".");
    }
  }

  String place(long mark) {
    return markNames == null ? markUnit + " " + mark : markNames.apply(mark);
  }

  public BadInputException error(String cause) {
    return new BadInputException(path + ": " + cause + ".");
  }

  public BadInputException error(long mark, String cause) {
    return new BadInputException(path + ", " + place(mark) + ": " + cause + ".");
  }

  /** Returns an error that begins "the hexahedron at (x, y, z)", at the element's place. */
  BadInputException error(ElementList list, int element, String predicate) {
    int size = list.shape().corners();
    String centre = centre(list.corners(), size * element, size);
    return error(
        list.mark(element),
        "the " + Topology.name(list.shape()) + " at " + centre + " " + predicate);
  }

  /** Returns the mean of some vertices as "(x, y, z)". */
  public String centre(int[] vertices, int first, int count) {
    StringBuilder text = new StringBuilder("(");
    for (int axis = 0; axis < dimension; axis++) {
      double mean = 0;
      for (int i = 0; i < count; i++) {
        mean += coordinates[dimension * vertices[first + i] + axis] / count;
      }
      text.append(axis == 0 ? "" : ", ").append(brief(mean));
    }
    return text.append(')').toString();
  }

  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(8)).stripTrailingZeros();
    return rounded.scale() < 0 && rounded.scale() > -8
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
