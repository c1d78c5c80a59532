package dev.burnish.mesh.deform;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.geometry.LocalElement;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** The corner of a cell that a move has squeezed most. */
@API(status = API.Status.EXPERIMENTAL)
public final class Pinch {
  private final Mesh moved;

  /** The corner's vertex, and then its neighbours in the cell. */
  private int[] vertices = {};

  private double firstSpan;
  private double share = Double.POSITIVE_INFINITY;

  Pinch(Mesh mesh, Mesh moved) {
    this.moved = moved;
    LocalElement before = new LocalElement(mesh.dimension(), mesh.coordinates());
    LocalElement after = new LocalElement(mesh.dimension(), moved.coordinates());
    for (Elements cells : mesh.cells()) {
      List<int[]> corners = Tangles.corners(cells.shape());
      int size = cells.shape().corners();
      for (int first = 0; first < cells.corners().length; first += size) {
        before.load(cells.corners(), first, size);
        after.load(cells.corners(), first, size);
        double flat = Tangles.FLAT * before.volume(cells.shape());
        for (int[] corner : corners) {
          double span = Tangles.span(before, corner);
          double left = Tangles.span(after, corner) / span;
          if (Math.abs(span) >= flat && left < share) {
            int start = first;
            vertices = Arrays.stream(corner).map(k -> cells.corners()[start + k]).toArray();
            firstSpan = span;
            share = left;
          }
        }
      }
    }
  }

  /** Returns the area or volume that its edges span, over what they did; below 0 it is tangled. */
  public double share() {
    return share;
  }

  /** Returns the derivative of that share by each coordinate of the moved mesh. */
  public double[] byVertex() {
    int dim = moved.dimension();
    double[] x = moved.coordinates().clone();
    double[] slopes = new double[x.length];
    for (int vertex : vertices) {
      for (int at = dim * vertex; at < dim * (vertex + 1); at++) {
        // A span is linear in each coordinate, so a difference of any length is exact.
        x[at] += 1;
        slopes[at] = spanIn(x) / firstSpan - share;
        x[at] = moved.coordinates()[at];
      }
    }
    return slopes;
  }

  private double spanIn(double[] coordinates) {
    LocalElement corner = new LocalElement(moved.dimension(), coordinates);
    corner.load(vertices, 0, vertices.length);
    return Tangles.span(corner, Arrays.copyOf(new int[] {0, 1, 2, 3}, vertices.length));
  }
}
