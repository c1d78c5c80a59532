package dev.burnish.flow.design.shapes;

import dev.burnish.mesh.Mesh;

/**
 * A multiple of what walls enclose: an area, a wing's volume, or that of a body of revolution.
 *
 * @param byVertex its derivative by each coordinate of the mesh
 */
record Enclosure(double size, double[] byVertex) {
  /** Sums the strips between each edge of the slices and the x axis, or the cones round that. */
  static Enclosure of(Walls walls, Mesh mesh, boolean revolved) {
    double[] byVertex = new double[mesh.coordinates().length];
    double size = 0;
    for (Curve slice : walls.slices()) {
      double side = Math.signum(slice.signedArea(mesh, walls.up()));
      double[] x = slice.coordinate(mesh, 0);
      double[] z = slice.coordinate(mesh, walls.up());
      for (int a = 0; a < x.length; a++) {
        int b = (a + 1) % x.length;
        double width = side * (x[a] - x[b]);
        double mean = revolved ? (z[a] * z[a] + z[a] * z[b] + z[b] * z[b]) / 3 : (z[a] + z[b]) / 2;
        size += width * mean;
        for (int end : new int[] {a, b}) {
          Curve.Node node = slice.nodes().get(end);
          double byHeight = revolved ? (z[a] + z[b] + z[end]) / 3 : 0.5;
          node.spread(end == a ? side * mean : -side * mean, byVertex, mesh.dimension(), 0);
          node.spread(width * byHeight, byVertex, mesh.dimension(), walls.up());
        }
      }
    }
    return new Enclosure(size, byVertex);
  }
}
