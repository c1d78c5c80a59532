package dev.burnish.app.sections;

import dev.burnish.rans.geometry.Vec;

/** A point of a wall, a share of the way along an edge of the mesh. */
record Node(int from, int to, double share) {
  static Node at(int vertex) {
    return new Node(vertex, vertex, 0);
  }

  /** Returns one component of a field that has so many at each vertex. */
  double value(double[] field, int components, int component) {
    double first = field[components * from + component];
    return share == 0 ? first : first + share * (field[components * to + component] - first);
  }

  Vec vector(double[] field, int components) {
    return new Vec(
        value(field, components, 0),
        value(field, components, 1),
        components == 3 ? value(field, components, 2) : 0);
  }
}
