package dev.burnish.mesh.repair;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Shape;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The cells of a mesh being read, or the faces of one of its boundaries, grouped by shape. */
public final class ElementGroups {
  private final Map<Shape, ElementList> lists = new EnumMap<>(Shape.class);

  public ElementList of(Shape shape) {
    return lists.computeIfAbsent(shape, ElementList::new);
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
    return lists.values().stream().filter(list -> list.count() > 0).toList();
  }

  /** Returns the same groups as {@link #filled}, sharing their arrays. */
  List<Elements> elements() {
    return filled().stream().map(list -> new Elements(list.shape(), list.corners())).toList();
  }
}
