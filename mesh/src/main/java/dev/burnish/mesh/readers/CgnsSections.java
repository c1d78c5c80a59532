package dev.burnish.mesh.readers;

import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.Topology;
import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.repair.ElementGroups;
import dev.burnish.mesh.repair.ElementList;
import dev.burnish.mesh.tokens.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The elements of an unstructured CGNS zone. Faces belong to the boundary condition that lists them
 * or their vertices; those that none lists form a boundary named after their section.
 */
final class CgnsSections {
  private static final int NODE = 2;
  private static final int MIXED = 20;
  private static final int POLYGONS = 22;
  private static final int POLYHEDRA = 23;

  private final Draft draft;
  private final int dimension;
  private final boolean version30;
  private final Map<String, List<Face>> faceSections = new LinkedHashMap<>();

  /** Keyed by the element's number above its order, since a faulty file may repeat a number. */
  private final NavigableMap<Long, Face> faces = new TreeMap<>();

  private final Set<String> sectionsWithCells = new HashSet<>();
  private final BitSet assigned = new BitSet();
  private final int[] vertices = new int[Topology.MAX_CORNERS];

  /** A face that a section lists; {@code order} counts the faces before it in the file. */
  private record Face(String section, long number, int order, int[] corners) {
    void addTo(ElementGroups boundary) {
      boundary.of(Topology.faceShape(corners)).add(corners, number);
    }
  }

  CgnsSections(Draft draft, int dimension, boolean version30) {
    this.draft = draft;
    this.dimension = dimension;
    this.version30 = version30;
  }

  void read(CgnsNode base, CgnsNode zone) {
    for (CgnsNode section : zone.labelled("Elements_t")) {
      readSection(section);
    }
    List<CgnsCondition> byVertex = new ArrayList<>();
    for (CgnsCondition condition : CgnsCondition.read(base, draft).getOrDefault(zone, List.of())) {
      CgnsNode node = condition.node();
      if (node.find("ElementList") != null || node.find("ElementRange") != null) {
        addListedFaces(condition, ranges(node, "Element"));
      } else if (!condition.location().equals("Vertex")) {
        addListedFaces(condition, ranges(node, "Point"));
      } else {
        byVertex.add(condition);
      }
    }
    // A section is exact, where vertices alone can also span a face of the next boundary.
    List<CgnsCondition> withoutSection = new ArrayList<>();
    for (CgnsCondition condition : byVertex) {
      List<Face> section = faceSections.remove(condition.node().name());
      section = section == null ? faceSections.remove(condition.name()) : section;
      if (section == null) {
        withoutSection.add(condition);
      } else {
        ElementGroups boundary = draft.boundary(condition.name(), condition.kind());
        section.forEach(face -> face.addTo(boundary));
      }
    }
    if (!withoutSection.isEmpty()) {
      addSpannedFaces(withoutSection);
    }
    faceSections.forEach(this::addUnlistedFaces);
    zone.labelled("ZoneGridConnectivity_t", "GridConnectivity_t").stream()
        .filter(CgnsBlocks::isPeriodic)
        .forEach(this::addPeriodic);
    draft.sectionOfMark = this::sectionOf;
  }

  private void readSection(CgnsNode section) {
    int sectionType = modern(section.integers(1)[0]);
    if (sectionType == POLYGONS || sectionType == POLYHEDRA) {
      throw section.error("the cells are general polyhedra, which are not supported");
    }
    int[] range = section.child("ElementRange").integers(2);
    int[] data = section.child("ElementConnectivity").integers(0);
    if (range[0] < 1) {
      throw section.error("elements are numbered from 1, not " + range[0]);
    }
    int cellsBefore = cells();
    int at = 0;
    for (long element = range[0]; element <= range[1]; element++) {
      int type = sectionType == MIXED && at < data.length ? modern(data[at++]) : sectionType;
      Shape shape = type == NODE || at == data.length ? null : shapeOf(type, section);
      int size = shape == null ? 1 : shape.corners();
      if (at + size > data.length) {
        throw section.error("the data ends at element " + element + " of " + range[1]);
      }
      for (int corner = 0; corner < size; corner++) {
        vertices[corner] = data[at++] - 1;
      }
      if (shape != null) {
        addElement(section, shape, element);
      }
    }
    if (cells() > cellsBefore) {
      sectionsWithCells.add(section.name());
    }
  }

  private int cells() {
    return draft.cells.filled().stream().mapToInt(ElementList::count).sum();
  }

  private void addElement(CgnsNode section, Shape shape, long number) {
    if (shape == Shape.PRISM) {
      Topology.mirror(shape, vertices, 0);
    }
    if (shape.dimension() > dimension) {
      throw section.error("a " + Topology.name(shape) + " cannot be in a 2D base");
    }
    if (shape.dimension() == dimension) {
      draft.cells.of(shape).add(vertices, number);
    } else if (shape.dimension() == dimension - 1) {
      int[] corners = Arrays.copyOf(vertices, shape.corners());
      Face face = new Face(section.name(), number, faces.size(), corners);
      faces.put(number << 32 | face.order, face);
      faceSections.computeIfAbsent(section.name(), name -> new ArrayList<>()).add(face);
    }
  }

  /** CGNS 3.0 put PYRA_13 at 13 and moved the next types up; 3.1 put them back. */
  private int modern(int type) {
    if (!version30 || type < 13 || type >= POLYGONS) {
      return type;
    }
    return type == 13 ? 21 : type - 1;
  }

  private Collection<Face> numbered(long first, long last) {
    return faces.subMap(first << 32, (last + 1) << 32).values();
  }

  private @Nullable String sectionOf(long number) {
    for (Face face : numbered(number, number)) {
      if (!sectionsWithCells.contains(face.section)) {
        return face.section;
      }
    }
    return null;
  }

  private void addListedFaces(CgnsCondition condition, List<int[]> ranges) {
    ElementGroups boundary = draft.boundary(condition.name(), condition.kind());
    Set<Face> listed = new TreeSet<>(Comparator.comparingInt(Face::order));
    ranges.forEach(range -> listed.addAll(numbered(range[0], range[1])));
    for (Face face : listed) {
      face.addTo(boundary);
      assigned.set(face.order);
    }
  }

  private void addUnlistedFaces(String name, List<Face> section) {
    ElementGroups boundary = draft.tentativeBoundary(name);
    section.stream().filter(face -> !assigned.get(face.order)).forEach(f -> f.addTo(boundary));
  }

  private void addSpannedFaces(List<CgnsCondition> conditions) {
    SpannedFaces spans = new SpannedFaces(draft.vertices());
    for (CgnsCondition condition : conditions) {
      spans.addSet(
          ranges(condition.node(), "Point").stream()
              .flatMapToInt(
                  range -> IntStream.range(range[0] - 1, Math.min(range[1], draft.vertices()))));
    }
    // A face that a section lists keeps that number, by which its section is found.
    Map<List<Integer>, Long> numbers = new HashMap<>();
    faces.values().forEach(face -> numbers.put(sorted(face.corners), face.number));
    List<ElementGroups> found =
        spans.find(draft.cells, (corners, cell) -> numbers.getOrDefault(sorted(corners), cell));
    for (int i = 0; i < conditions.size(); i++) {
      CgnsCondition condition = conditions.get(i);
      draft.tentativeBoundary(condition.name()).addAll(found.get(i));
      draft.boundary(condition.name(), condition.kind());
    }
  }

  /** Faces that no condition or section has become boundaries that are named after the join. */
  private void addPeriodic(CgnsNode join) {
    CgnsNode donors = join.find("PointListDonor");
    List<int[]> theirs =
        Arrays.stream(donors == null ? new int[0] : donors.integers(0))
            .mapToObj(number -> new int[] {number, number})
            .toList();
    int[] own = verticesOf(join, ranges(join, "Point"));
    int[] other = verticesOf(join, theirs);
    draft.periodic.add(Arrays.stream(own), Arrays.stream(other));
    SpannedFaces spans = new SpannedFaces(draft.vertices());
    spans.addSet(Arrays.stream(own));
    spans.addSet(Arrays.stream(other));
    List<ElementGroups> found = spans.find(draft.cells, (corners, cell) -> cell);
    draft.tentativeBoundary(join.name()).addAll(found.get(0));
    draft.tentativeBoundary(join.name() + "_donor").addAll(found.get(1));
  }

  private int[] verticesOf(CgnsNode join, List<int[]> ranges) {
    boolean byVertex = join.textOf("GridLocation_t", "Vertex").equals("Vertex");
    return ranges.stream()
        .flatMapToInt(
            range ->
                byVertex
                    ? IntStream.range(range[0] - 1, Math.min(range[1], draft.vertices()))
                    : numbered(range[0], range[1]).stream()
                        .flatMapToInt(f -> Arrays.stream(f.corners)))
        .filter(vertex -> vertex >= 0 && vertex < draft.vertices())
        .toArray();
  }

  private static List<Integer> sorted(int[] corners) {
    return Arrays.stream(corners).sorted().boxed().toList();
  }

  /**
   * Returns the first and last of each run in a PointList or PointRange, or their Element forms.
   */
  private static List<int[]> ranges(CgnsNode condition, String prefix) {
    CgnsNode list = condition.find(prefix + "List");
    int[] numbers = list == null ? condition.child(prefix + "Range").integers(2) : list.integers(0);
    for (int number : numbers) {
      if (number < 1 || number > Limits.MAX_ITEMS) {
        throw condition.error("number " + number + " is out of range");
      }
    }
    return list == null
        ? List.of(new int[] {Math.min(numbers[0], numbers[1]), Math.max(numbers[0], numbers[1])})
        : Arrays.stream(numbers).mapToObj(number -> new int[] {number, number}).toList();
  }

  private static Shape shapeOf(int type, CgnsNode section) {
    return switch (type) {
      case 3 -> Shape.LINE;
      case 5 -> Shape.TRIANGLE;
      case 7 -> Shape.QUADRILATERAL;
      case 10 -> Shape.TETRAHEDRON;
      case 12 -> Shape.PYRAMID;
      case 14 -> Shape.PRISM;
      case 17 -> Shape.HEXAHEDRON;
      default ->
          throw section.error(
              "element type " + type + " is high-order or unknown; export a first-order mesh");
    };
  }
}
