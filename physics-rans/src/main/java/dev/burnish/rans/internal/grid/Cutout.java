package dev.burnish.rans.internal.grid;

import dev.burnish.rans.internal.periodic.Images;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Some whole lines of one rank's grid, as a grid of their own. Its cells are open at the cut. */
public final class Cutout {
  public final Topology topology;

  private final Metrics whole;
  private final int[] vertices;

  /** The new number of each of the whole grid's vertices, or -1. */
  private final int[] numbers;

  private final List<Cells.Corners> corners = new ArrayList<>();

  public Cutout(Processor processor, Metrics whole, int[] vertices) {
    this.whole = whole;
    this.vertices = vertices;
    numbers = new int[whole.topology.vertices];
    Arrays.fill(numbers, -1);
    for (int v = 0; v < vertices.length; v++) {
      numbers[vertices[v]] = v;
    }
    topology = new Topology(structure(processor), Images.none(vertices.length), closedPatches());
  }

  public Dual dual() {
    int dim = whole.cells.dim();
    Sparsity sparsity = topology.structure.sparsity();
    int entries = sparsity.columns().length;
    double[] normals = new double[entries * dim];
    double[] moments = new double[whole.moments.length > 0 ? entries * 3 : 0];
    double[] shares = new double[entries];
    for (int p = 0; p < whole.edges.length; p++) {
      Edges list = whole.topology.edges[p];
      for (int e = 0; e < list.count; e++) {
        int a = numbers[Edges.plain(list.first[e])];
        int b = numbers[Edges.plain(list.second[e])];
        if (list.first[e] >= 0 && a >= 0 && b >= 0) {
          int entry = sparsity.find(a, b);
          int reverse = sparsity.find(b, a);
          for (int k = 0; k < dim; k++) {
            normals[entry * dim + k] = whole.edges[p].normal.get(e, k) * whole.edges[p].area.get(e);
            normals[reverse * dim + k] = -normals[entry * dim + k];
          }
          for (int k = 0; moments.length > 0 && k < 3; k++) {
            moments[entry * 3 + k] = whole.moments[list.firstRow[e] * 3 + k];
            moments[reverse * 3 + k] = -moments[entry * 3 + k];
          }
          shares[entry] = whole.edges[p].share.get(e);
          shares[reverse] = shares[entry];
        }
      }
    }
    Cells cells =
        new Cells(
            dim,
            Selections.pick(whole.cells.coordinates(), vertices, numbers.length),
            Selections.pick(whole.cells.volumes(), vertices, numbers.length),
            Selections.pick(whole.cells.wallDistance(), vertices, numbers.length),
            corners);
    return new Dual(cells, normals, moments, shares);
  }

  private Structure structure(Processor processor) {
    Structure all = whole.topology.structure;
    int[] starts = all.sparsity().rowStarts();
    int[] columns = all.sparsity().columns();
    int[] rowStarts = new int[vertices.length + 1];
    int[] entries = new int[Arrays.stream(vertices).map(v -> starts[v + 1] - starts[v]).sum()];
    int kept = 0;
    for (int row = 0; row < vertices.length; row++) {
      for (int e = starts[vertices[row]]; e < starts[vertices[row] + 1]; e++) {
        if (numbers[columns[e]] >= 0) {
          entries[kept++] = e;
        }
      }
      rowStarts[row + 1] = kept;
    }
    Sparsity sparsity = new Sparsity(rowStarts, new int[kept]);
    float[] strengths = new float[kept];
    for (int e = 0; e < kept; e++) {
      sparsity.columns()[e] = numbers[columns[entries[e]]];
      strengths[e] = all.strengths()[entries[e]];
    }
    IntStream firsts =
        Arrays.stream(all.lineStarts(), 0, all.lineStarts().length - 1).map(v -> numbers[v]);
    int[] lineStarts =
        IntStream.concat(firsts.filter(v -> v >= 0), IntStream.of(vertices.length)).toArray();
    Layout layout =
        Layout.local(
            processor,
            all.layout().blockSize(),
            Selections.slices(sparsity, lineStarts, processor.threads()));
    return new Structure(layout, sparsity, strengths, lineStarts);
  }

  /** An opening's condition may hang on all of it, or on the whole body's force. */
  private List<Patch> closedPatches() {
    List<Patch> patches = new ArrayList<>();
    for (int p = 0; p < whole.topology.patches.size(); p++) {
      Patch patch = whole.topology.patches.get(p);
      int[] at = patch.vertices();
      int[] own = IntStream.range(0, at.length).filter(c -> numbers[at[c]] >= 0).toArray();
      if (patch.isSolid() || patch.isMirror()) {
        int[] renumbered = Arrays.stream(own).map(c -> numbers[at[c]]).toArray();
        patches.add(new Patch(patch.name(), patch.condition(), patch.noSlip(), renumbered));
        Cells.Corners all = whole.cells.corners().get(p);
        corners.add(
            new Cells.Corners(
                Selections.pick(all.normals(), own, at.length),
                Selections.pick(all.moments(), own, at.length)));
      }
    }
    return patches;
  }
}
