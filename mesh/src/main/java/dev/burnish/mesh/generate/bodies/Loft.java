package dev.burnish.mesh.generate.bodies;

import dev.burnish.mesh.generate.hybrid.Surface;
import dev.burnish.mesh.generate.hybrid.Triangle;
import dev.burnish.mesh.generate.hybrid.Vec3;
import java.util.Arrays;
import java.util.List;

/** The skin of a wing through placed {@link WingSection}s, and its rounded ends. */
final class Loft {
  /** The sine of a sweep that is clearly forward. */
  private static final double SWEPT_FORWARD = -0.1;

  private final Surface surface;
  private final String patch;
  private final int[][] loops;

  /** Adds the skin to a surface. Sections run from root to tip, as on a right wing. */
  Loft(Surface surface, String patch, List<List<Vec3>> sections) {
    this.surface = surface;
    this.patch = patch;
    loops = new int[sections.size()][];
    Arrays.setAll(loops, j -> sections.get(j).stream().mapToInt(surface::add).toArray());
    int round = loops[0].length;
    for (int j = 0; j + 1 < loops.length; j++) {
      Vec3 aft = sections.get(j).get(round / 2).minus(sections.get(j).get(0)).unit();
      for (int i = 0; i < round; i++) {
        int next = (i + 1) % round;
        Vec3 outward = sections.get(j + 1).get(i).minus(sections.get(j).get(i)).unit();
        // The shorter diagonal, on both sides.
        boolean alongBd = (i < round / 2) == (outward.dot(aft) > SWEPT_FORWARD);
        split(loops[j][i], loops[j][next], loops[j + 1][next], loops[j + 1][i], alongBd);
      }
    }
  }

  int[] root() {
    return loops[0];
  }

  /** Closes the tip with half a body of revolution, which bulges along the unit vector. */
  void closeTip(Vec3 outward, double fineness) {
    close(loops[loops.length - 1], outward, fineness);
  }

  /** Closes the root likewise. */
  void closeRoot(Vec3 outward, double fineness) {
    int[] loop = root();
    int[] reversed = new int[loop.length];
    Arrays.setAll(reversed, i -> loop[(loop.length - i) % loop.length]);
    close(reversed, outward, fineness);
  }

  private void close(int[] loop, Vec3 outward, double fineness) {
    int cells = 2 * (int) Math.max(2, Math.round(3 * fineness));
    int[] fore = arc(loop[0], loop[0], outward, cells);
    for (int i = 1; i <= loop.length / 2; i++) {
      int[] aft = arc(loop[i], loop[loop.length - i], outward, cells);
      for (int k = 0; k < cells; k++) {
        split(fore[k], aft[k], aft[k + 1], fore[k + 1], k < cells / 2);
      }
      fore = aft;
    }
  }

  private int[] arc(int from, int to, Vec3 outward, int cells) {
    int[] arc = new int[cells + 1];
    Arrays.fill(arc, from);
    arc[cells] = to;
    Vec3 half = surface.point(from).minus(surface.point(to)).times(0.5);
    Vec3 centre = surface.point(to).plus(half);
    for (int k = 1; k < cells && from != to; k++) {
      double angle = Math.PI * k / cells;
      Vec3 across = centre.plus(StrictMath.cos(angle), half);
      arc[k] = surface.add(across.plus(half.length() * StrictMath.sin(angle), outward));
    }
    return arc;
  }

  private void split(int a, int b, int c, int d, boolean alongBd) {
    surface.add(patch, alongBd ? new Triangle(a, b, d) : new Triangle(a, b, c));
    surface.add(patch, alongBd ? new Triangle(b, c, d) : new Triangle(a, c, d));
  }
}
