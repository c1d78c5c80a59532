package dev.burnish.mesh.generate.profile;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.profile.CoordinateFile.Entry;
import java.util.ArrayList;
import java.util.List;

/** Parts a coordinate file into the elements that it holds, which is most often one. */
public final class ElementFile {
  /** MSES ends an element with this point. */
  private static final Point SEPARATOR = new Point(999, 999);

  private static final int FEWEST_POINTS = 4;

  /** In sizes of an element. A shorter step from its last point stays on its trailing edge. */
  private static final double LEAST_JUMP = 0.03;

  private ElementFile() {}

  /** Returns each element as a file of its own. */
  public static List<CoordinateFile> split(CoordinateFile file) {
    List<List<Entry>> loops = new ArrayList<>();
    List<Entry> loop = new ArrayList<>();
    Point origin = file.entries().get(0).point();
    double size = 0;
    for (Entry entry : file.entries()) {
      boolean separator = entry.point().equals(SEPARATOR);
      if (separator || isLeftBy(loop, size, entry.point())) {
        loops.add(loop);
        loop = new ArrayList<>();
        size = 0;
      }
      if (!separator) {
        origin = loop.isEmpty() ? entry.point() : origin;
        size = Math.max(size, entry.point().distance(origin));
        loop.add(entry);
      }
    }
    loops.add(loop);
    loops.removeIf(List::isEmpty);
    return loops.size() < 2 || loops.stream().anyMatch(points -> points.size() < FEWEST_POINTS)
        ? List.of(file)
        : loops.stream()
            .map(points -> new CoordinateFile(file.path(), points, file.notes()))
            .toList();
  }

  /**
   * Tells whether a loop has come back to its start, and the next point jumps away. Lednicer's
   * second surface also starts at the first point, but gets there by a jump.
   */
  private static boolean isLeftBy(List<Entry> loop, double size, Point next) {
    if (loop.size() < FEWEST_POINTS) {
      return false;
    }
    Point last = loop.get(loop.size() - 1).point();
    double step = last.distance(loop.get(loop.size() - 2).point());
    double gap = last.distance(loop.get(0).point());
    return gap < LEAST_JUMP * size
        && step < size / 2
        && next.distance(last) > 2 * Math.max(LEAST_JUMP * size, step);
  }
}
