package dev.burnish.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final Map<String, ElementGroups> faceSections = new LinkedHashMap<>();
  private final BitSet assigned = new BitSet();
  private final int[] vertices = new int[Topology.MAX_CORNERS];

  CgnsSections(Draft draft, int dimension) {
    this.draft = draft;
    this.dimension = dimension;
  }

  void read(CgnsNode base, CgnsNode zone) {
    for (CgnsNode section : zone.labelled("Elements_t")) {
      readSection(section);
    }
    List<CgnsCondition> byVertex = new ArrayList<>();
    for (CgnsCondition condition : CgnsCondition.of(base, zone)) {
      CgnsNode node = condition.node();
      if (node.find("ElementList") != null || node.find("ElementRange") != null) {
        addListedFaces(condition, members(node, "Element"));
      } else if (!condition.location().equals("Vertex")) {
        addListedFaces(condition, members(node, "Point"));
      } else {
        byVertex.add(condition);
      }
    }
    // A section is exact, where vertices alone can also span a face of the next boundary.
    List<CgnsCondition> withoutSection = new ArrayList<>();
    for (CgnsCondition condition : byVertex) {
      ElementGroups section = faceSections.remove(condition.node().name());
      section = section == null ? faceSections.remove(condition.name()) : section;
      if (section == null) {
        withoutSection.add(condition);
      } else {
        draft.boundary(condition.name(), condition.kind()).addAll(section);
      }
    }
    for (CgnsCondition condition : withoutSection) {
      addSpannedFaces(condition, members(condition.node(), "Point"));
    }
    faceSections.forEach((name, section) -> copy(section, null, draft.tentativeBoundary(name)));
  }

  private void readSection(CgnsNode section) {
    int sectionType = section.integers(1)[0];
    if (sectionType == POLYGONS || sectionType == POLYHEDRA) {
      throw section.error("the cells are general polyhedra, which are not supported");
    }
    int[] range = section.child("ElementRange").integers(2);
    int[] data = section.child("ElementConnectivity").integers(0);
    if (range[0] < 1) {
      throw section.error("elements are numbered from 1, not " + range[0]);
    }
    ElementGroups faces = new ElementGroups();
    int at = 0;
    for (long element = range[0]; element <= range[1]; element++) {
      int type = sectionType == MIXED && at < data.length ? data[at++] : sectionType;
      Shape shape = type == NODE || at == data.length ? null : shapeOf(type, section);
      int size = shape == null ? 1 : shape.corners();
      if (at + size > data.length) {
        throw section.error("the data ends at element " + element + " of " + range[1]);
      }
      for (int corner = 0; corner < size; corner++) {
        vertices[corner] = data[at++] - 1;
      }
      if (shape == Shape.PRISM) {
        Topology.mirror(shape, vertices, 0);
      }
      if (shape != null && shape.dimension() > dimension) {
        throw section.error("a " + Topology.name(shape) + " cannot be in a 2D base");
      }
      if (shape != null && shape.dimension() >= dimension - 1) {
        (shape.dimension() == dimension ? draft.cells : faces).of(shape).add(vertices, element);
      }
    }
    if (!faces.filled().isEmpty()) {
      faceSections.put(section.name(), faces);
    }
  }

  private void addListedFaces(CgnsCondition condition, BitSet elements) {
    ElementGroups boundary = draft.boundary(condition.name(), condition.kind());
    for (ElementGroups section : faceSections.values()) {
      copy(section, elements, boundary);
    }
    assigned.or(elements);
  }

  /** Copies the faces with the wanted numbers or, given none, those that no condition lists. */
  private void copy(ElementGroups section, @Nullable BitSet wanted, ElementGroups boundary) {
    for (ElementList list : section.filled()) {
      for (int face = 0; face < list.count(); face++) {
        int number = (int) list.mark(face);
        if (wanted == null ? !assigned.get(number) : wanted.get(number)) {
          boundary.of(list.shape()).addFrom(list, face);
        }
      }
    }
  }

  private void addSpannedFaces(CgnsCondition condition, BitSet points) {
    ElementGroups boundary = draft.tentativeBoundary(condition.name());
    draft.boundary(condition.name(), condition.kind());
    for (ElementList list : draft.cells.filled()) {
      int[] corners = list.corners();
      int size = list.shape().corners();
      for (int cell = 0; cell < list.count(); cell++) {
        for (int[] face : Topology.faces(list.shape())) {
          boolean spanned = true;
          for (int i = 0; spanned && i < face.length; i++) {
            vertices[i] = corners[size * cell + face[i]];
            spanned = vertices[i] + 1 > 0 && points.get(vertices[i] + 1);
          }
          if (spanned) {
            boundary.of(Topology.faceShape(face)).add(vertices, list.mark(cell));
          }
        }
      }
    }
  }

  /** Returns the numbers in a condition's PointList or PointRange, or their Element forms. */
  private static BitSet members(CgnsNode condition, String prefix) {
    CgnsNode list = condition.find(prefix + "List");
    int[] numbers = list == null ? condition.child(prefix + "Range").integers(2) : list.integers(0);
    BitSet members = new BitSet();
    for (int number : numbers) {
      if (number < 1 || number > Limits.MAX_ITEMS) {
        throw condition.error("number " + number + " is out of range");
      }
      members.set(number);
    }
    if (list == null) {
      members.set(Math.min(numbers[0], numbers[1]), Math.max(numbers[0], numbers[1]));
    }
    return members;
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
