package dev.burnish.flow.design.shapes;

import dev.burnish.mesh.Mesh;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An airfoil's coordinates as a file has them: from the tail over the top and back. */
public final class Selig {
  private Selig() {}

  /** Returns the rows for a moved mesh, in its units, if the walls are one closed outline. */
  public static Optional<String> rows(Walls walls, Mesh moved) {
    List<Curve> outlines = moved.dimension() == 2 ? walls.outlines() : List.of();
    if (outlines.size() != 1 || !outlines.get(0).isClosed()) {
      return Optional.empty();
    }
    Curve outline = outlines.get(0);
    double[] x = outline.coordinate(moved, 0);
    double[] y = outline.coordinate(moved, 1);
    int points = x.length - 1;
    int tail = 0;
    for (int i = 0; i < points; i++) {
      tail = x[i] > x[tail] ? i : tail;
    }
    int way = outline.signedArea(moved, 1) > 0 ? 1 : -1;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= points; i++) {
      int at = Math.floorMod(tail + way * i, points);
      text.append(String.format(Locale.ROOT, "%.10f %13.10f\n", x[at], y[at]));
    }
    return Optional.of(text.toString());
  }
}
