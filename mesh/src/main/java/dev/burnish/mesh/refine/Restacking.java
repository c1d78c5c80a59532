package dev.burnish.mesh.refine;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.deform.Tangles;
import dev.burnish.mesh.geometry.LocalElement;
import dev.burnish.mesh.geometry.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Lays one of the {@link Stacks} anew, with its vertices spread along the old grid lines. */
final class Restacking {
  private static final int SAMPLES = 16;

  private final Sheets sheets;
  private final Mesh mesh;
  private final int[] stack;
  private final BitSet within = new BitSet();
  private final Transfer.Builder vertices;

  /** The new number of each old vertex that stays. */
  private final int[] kept;

  /** The new vertices of each line, by the end at which it enters the stack. */
  private final Map<Integer, int[]> lines = new LinkedHashMap<>();

  private final Map<Integer, Offset> bows = new HashMap<>();
  private final List<Integer> nearestOld = new ArrayList<>();

  /** Takes the number of new sheets that each old one is worth. */
  Restacking(Sheets sheets, int[] stack, double[] densities) {
    this.sheets = sheets;
    this.stack = stack;
    mesh = sheets.mesh;
    Arrays.stream(stack).forEach(side -> within.set(side / 2));
    BitSet dropped = new BitSet();
    for (int end = 0; end < sheets.vertex.length; end++) {
      if (sheets.side(end) == stack[0]) {
        int[] line = follow(end);
        lines.put(end, line);
        Arrays.stream(line, 1, stack.length).forEach(dropped::set);
      }
    }
    vertices = new Transfer.Builder(mesh.vertices());
    kept = new int[mesh.vertices()];
    for (int v = dropped.nextClearBit(0); v < kept.length; v = dropped.nextClearBit(v + 1)) {
      kept[v] = vertices.mean(v);
      nearestOld.add(v);
    }
    double[] levels = levels(Arrays.stream(stack).mapToDouble(s -> densities[s / 2]).toArray());
    lines.replaceAll((end, line) -> spread(line, levels));
  }

  /** Returns the new mesh; none if its cells would tangle. */
  Optional<Refined> refined(Surroundings surroundings) {
    Transfer transfer = vertices.build();
    Mesh straight =
        CellLists.rebuilt(
            mesh,
            laid -> (shape, corners) -> lay(shape, corners, laid),
            () -> transfer.carry(mesh.coordinates()));
    double[] places = straight.coordinates().clone();
    bows.forEach((v, bow) -> bow.addTo(places, mesh.dimension(), v));
    Mesh curved;
    if (new Tangles(straight, places).count() == 0) {
      bows.replaceAll((v, bow) -> Offset.ZERO);
      Mesh bowed = new Mesh(mesh.dimension(), places, straight.cells(), straight.boundaries());
      curved = Riding.curved(bowed, bows, surroundings);
    } else {
      curved = Riding.curved(straight, bows, surroundings);
    }
    return Optional.of(new Refined(curved, transfer)).filter(unused -> isSound(curved));
  }

  /** Returns the old vertex that a new one is, or is nearest to along its line. */
  int nearestOld(int vertex) {
    return nearestOld.get(vertex);
  }

  private static boolean isSound(Mesh laid) {
    LocalElement cell = new LocalElement(laid.dimension(), laid.coordinates());
    boolean[] sound = {true};
    CellLists.forEach(
        laid.cells(),
        (shape, corners) -> {
          cell.load(corners, 0, corners.length);
          sound[0] &= cell.volume(shape) > 0;
        });
    return sound[0];
  }

  private int[] follow(int first) {
    int[] line = new int[stack.length + 1];
    line[0] = sheets.vertex[first];
    for (int k = 1, end = first; k < line.length; k++) {
      line[k] = sheets.vertex[end ^ 1];
      end = sheets.onward[end ^ 1];
    }
    return line;
  }

  /** Returns where the new sheets meet, in old sheets from the start. The ends are left out. */
  private static double[] levels(double[] densities) {
    int n = densities.length;
    double[] sums = new double[SAMPLES * n + 1];
    for (int i = 1; i < sums.length; i++) {
      double place = Math.max(0, Math.min(n - 1, (i - 0.5) / SAMPLES - 0.5));
      int k = Math.min(n - 2, (int) place);
      double density = densities[k] + (place - k) * (densities[k + 1] - densities[k]);
      sums[i] = sums[i - 1] + density / SAMPLES;
    }
    double total = sums[SAMPLES * n];
    double[] levels = new double[Math.max(Stacks.FEWEST_SHEETS, (int) Math.round(total)) - 1];
    for (int level = 0, i = 0; level < levels.length; level++) {
      double wanted = total * (level + 1) / (levels.length + 1);
      while (sums[i + 1] < wanted) {
        i++;
      }
      levels[level] = (i + (wanted - sums[i]) / (sums[i + 1] - sums[i])) / SAMPLES;
    }
    return levels;
  }

  private int[] spread(int[] line, double[] levels) {
    int n = stack.length;
    double[] lengths = new double[n];
    Arrays.setAll(lengths, k -> Offset.between(mesh, line[k], line[k + 1]).length());
    int[] spread = new int[levels.length + 2];
    spread[0] = kept[line[0]];
    spread[levels.length + 1] = kept[line[n]];
    for (int level = 0; level < levels.length; level++) {
      int k = (int) levels[level];
      double fraction = stretched(lengths, k, levels[level] - k);
      int vertex = vertices.between(line[k], line[k + 1], fraction);
      Bow bow =
          Bow.of(
              k == 0 ? null : Bow.guess(mesh, line[k - 1], line[k], line[k + 1]),
              k == n - 1 ? null : Bow.guess(mesh, line[k + 2], line[k + 1], line[k]));
      bows.put(vertex, bow.at(fraction));
      nearestOld.add(line[(int) Math.round(levels[level])]);
      spread[level + 1] = vertex;
    }
    return spread;
  }

  /** Returns the share of an edge's length at a share of its index, by a monotone cubic. */
  private static double stretched(double[] lengths, int k, double t) {
    double before = k > 0 ? lengths[k - 1] / lengths[k] : lengths[k] / lengths[k + 1];
    double after = k + 1 < lengths.length ? lengths[k + 1] / lengths[k] : 1 / before;
    double first = 2 * before / (1 + before);
    double last = 2 * after / (1 + after);
    return t + t * (1 - t) * ((1 - t) * (first - 1) - t * (last - 1));
  }

  /** The elements of the first sheet are the model for all the new ones. */
  private void lay(Shape shape, int[] corners, CellLists laid) {
    int[] edges = Topology.edges(shape);
    int[][] along = new int[corners.length][];
    int[] raised = new int[corners.length];
    boolean inStack = false;
    for (int i = 0; i < edges.length; i++) {
      int end = sheets.end(corners[edges[i]], corners[edges[i ^ 1]]);
      inStack |= within.get(sheets.sheet(end / 2));
      if (sheets.side(end) == stack[0]) {
        along[edges[i]] = Objects.requireNonNull(lines.get(end));
        along[edges[i ^ 1]] = along[edges[i]];
        raised[edges[i ^ 1]] = 1;
      }
    }
    int[] one = new int[corners.length];
    if (!inStack) {
      Arrays.setAll(one, i -> kept[corners[i]]);
      laid.add(shape, one);
    }
    for (int level = 0; along[0] != null && level < along[0].length - 1; level++) {
      for (int i = 0; i < one.length; i++) {
        one[i] = along[i][level + raised[i]];
      }
      laid.add(shape, one);
    }
  }
}
