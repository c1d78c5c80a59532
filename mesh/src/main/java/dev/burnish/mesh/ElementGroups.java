package dev.burnish.mesh;

import java.util.ArrayList;
import java.util.List;

/** The cells of a mesh being read, or the faces of one of its boundaries, grouped by shape. */
final class ElementGroups {
  private final List<ElementList> lists = new ArrayList<>();

  ElementGroups() {
    for (Shape shape : Shape.values()) {
      lists.add(new ElementList(shape));
    }
  }

  ElementList of(Shape shape) {
    return lists.get(shape.ordinal());
  }

  void addAll(ElementGroups other) {
    for (ElementList list : other.filled()) {
      ElementList own = of(list.shape());
      own.reserve(list.count());
      for (int element = 0; element < list.count(); element++) {
        own.addFrom(list, element);
      }
    }
  }

  /** Returns the lists that have elements, in the order of the shapes. */
  List<ElementList> filled() {
    List<ElementList> filled = new ArrayList<>();
    for (ElementList list : lists) {
      if (list.count() > 0) {
        filled.add(list);
      }
    }
    return filled;
  }

  /** Returns the same groups as {@link #filled}, sharing their arrays. */
  List<Elements> elements() {
    List<Elements> elements = new ArrayList<>();
    for (ElementList list : filled()) {
      elements.add(new Elements(list.shape(), list.corners()));
    }
    return List.copyOf(elements);
  }
}
