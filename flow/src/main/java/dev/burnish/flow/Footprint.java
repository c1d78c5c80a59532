package dev.burnish.flow;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Equations;
import java.util.Map;

/** The heap that a solve holds, from the size of its mesh. */
record Footprint(int unknowns, double vertices, double edges) {
  private static final double FIXED_BYTES = 10e6;
  private static final double GEOMETRY_BYTES_PER_EDGE = 100;
  private static final double COLLECTOR_MARGIN = 1.2;

  static Footprint of(Mesh mesh, Equations equations) {
    double edges = 0;
    for (Elements cells : mesh.cells()) {
      double edgesPerCell =
          switch (cells.shape()) {
            case LINE, TETRAHEDRON -> 1.2;
            case TRIANGLE -> 1.5;
            case QUADRILATERAL, PYRAMID, PRISM -> 2;
            case HEXAHEDRON -> 3;
          };
      edges += edgesPerCell * cells.count();
    }
    int unknowns = mesh.dimension() + (equations == Equations.RANS ? 3 : 2);
    return new Footprint(unknowns, mesh.vertices(), edges);
  }

  /** Is that of RANS on one of the built-in meshers' meshes. */
  static Footprint typical(int dimension, double vertices) {
    return new Footprint(dimension + 3, vertices, (dimension == 2 ? 2 : 4.3) * vertices);
  }

  long most() {
    return (long) (COLLECTOR_MARGIN * (FIXED_BYTES + bytes(225, 7) + 150 * edges));
  }

  long least(Map<String, Object> stack) {
    return (long) bytes(10, stack.containsKey("controller") ? 1 : 0);
  }

  private double bytes(double vectors, double matrices) {
    double vector = Double.BYTES * unknowns * vertices;
    double matrix = Float.BYTES * unknowns * unknowns * (vertices + 2 * edges);
    return GEOMETRY_BYTES_PER_EDGE * edges + vectors * vector + matrices * matrix;
  }
}
