package dev.burnish.mesh.repair;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Shape;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The cells of a mesh being read, or the faces of one of its boundaries, grouped by shape. */
public final class ElementGroups {
  private final Map<Shape, ElementList> lists = new EnumMap<>(Shape.class);

  public ElementList of(Shape shape) {
    ElementList list = lists.get(shape);
    if (list == null) {
      list = new ElementList(shape);
      lists.put(shape, list);
    }
    return list;
  }

  public void addAll(ElementGroups other) {
    for (ElementList list : other.filled()) {
      ElementList own = of(list.shape());
      own.reserve(list.count());
      for (int element = 0; element < list.count(); element++) {
        own.addFrom(list, element);
      }
    }
  }

  /** Returns the lists that have elements, in the order of the shapes. */
  public List<ElementList> filled() {
    List<ElementList> filled = new ArrayList<>();
    for (ElementList list : lists.values()) {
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
