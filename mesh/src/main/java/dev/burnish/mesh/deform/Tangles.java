package dev.burnish.mesh.deform;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.LocalElement;
import dev.burnish.mesh.geometry.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Finds the cells that a move has turned inside out. */
@API(status = API.Status.INTERNAL)
public final class Tangles {
  /** A corner that spanned less than this share of its cell was flat, and may tip either way. */
  static final double FLAT = 0.1;

  private final Mesh mesh;
  private final LocalElement before;
  private final LocalElement after;

  /** Takes the coordinates after the move. */
  public Tangles(Mesh mesh, double[] moved) {
    this.mesh = mesh;
    before = new LocalElement(mesh.dimension(), mesh.coordinates());
    after = new LocalElement(mesh.dimension(), moved);
  }

  /** Returns the number of tangled cells. */
  public int count() {
    return count(new BitSet());
  }

  /** Returns their corners. */
  public BitSet vertices() {
    BitSet vertices = new BitSet();
    count(vertices);
    return vertices;
  }

  private int count(BitSet vertices) {
    int count = 0;
    for (Elements cells : mesh.cells()) {
      List<int[]> corners = corners(cells.shape());
      int size = cells.shape().corners();
      for (int first = 0; first < cells.corners().length; first += size) {
        before.load(cells.corners(), first, size);
        after.load(cells.corners(), first, size);
        if (!isSound(cells.shape(), corners)) {
          count++;
          Arrays.stream(cells.corners(), first, first + size).forEach(vertices::set);
        }
      }
    }
    return count;
  }

  private boolean isSound(Shape shape, List<int[]> corners) {
    double volume = before.volume(shape);
    boolean sound = after.volume(shape) * volume > 0;
    for (int[] corner : corners) {
      double spanned = span(before, corner);
      sound &= Math.abs(spanned) < FLAT * volume || span(after, corner) * spanned > 0;
    }
    return sound;
  }

  static double span(LocalElement cell, int[] corner) {
    return corner.length == 3
        ? cell.turn(corner[0], corner[1], corner[2])
        : cell.triple(corner[0], corner[1], corner[2], corner[3]);
  }

  /** Returns each corner but a pyramid's apex, followed by its neighbours. */
  static List<int[]> corners(Shape shape) {
    int[] ends = Topology.edges(shape);
    return IntStream.range(0, shape.corners())
        .mapToObj(
            corner ->
                IntStream.concat(
                        IntStream.of(corner),
                        IntStream.range(0, ends.length)
                            .filter(end -> ends[end] == corner)
                            .map(end -> ends[end ^ 1]))
                    .toArray())
        .filter(corner -> corner.length == shape.dimension() + 1)
        .toList();
  }
}
