package dev.burnish.flow.design.shapes;

import dev.burnish.flow.Design.Variable;
import dev.burnish.flow.walls.ChordLine;
import dev.burnish.flow.walls.Facets;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.rans.geometry.Vec;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A wing, or a connected wall in 2D, in a box of its own.
 *
 * @param places of its vertices, by their numbers in the mesh
 * @param sections the points of evenly spaced sections, from root to tip
 */
record Part(Box box, Map<Integer, Place> places, List<List<Place>> sections) {
  /** An open wall has no thickness, and its chord joins its ends. */
  static Part ofOutline(Mesh mesh, Curve outline, Set<Variable> kinds) {
    int[] vertices = outline.nodes().stream().mapToInt(Curve.Node::from).toArray();
    List<Vec> points =
        Arrays.stream(vertices).mapToObj(v -> Vec.of(mesh.coordinates(), 2 * v, 2)).toList();
    ChordLine line = new ChordLine(points.get(0), points.get(points.size() - 1));
    Set<Variable> possible = EnumSet.of(Variable.CAMBER);
    if (outline.isClosed()) {
      line = ChordLine.of(facetsOf(mesh, vertices), 1);
      possible.add(Variable.THICKNESS);
    }
    possible.retainAll(kinds);
    Vec chord = line.tail().minus(line.nose());
    Vec rise = new Vec(0, 0, 1).cross(chord);
    Map<Integer, Place> places = new TreeMap<>();
    for (int i = 0; i < vertices.length; i++) {
      Vec offset = points.get(i).minus(line.nose()).times(1 / chord.dot(chord));
      places.put(vertices[i], new Place(offset.dot(chord), offset.dot(rise), 0, rise));
    }
    List<Place> section = Arrays.stream(vertices).mapToObj(places::get).toList();
    return new Part(Box.ofSection(possible), places, List.of(section));
  }

  private static Facets facetsOf(Mesh mesh, int[] vertices) {
    int[] corners = IntStream.range(1, 2 * vertices.length - 1).map(i -> vertices[i / 2]).toArray();
    return new Facets(mesh, List.of(new Boundary("", List.of(new Elements(Shape.LINE, corners)))));
  }
}
