package dev.burnish.rans.internal;

import dev.burnish.mesh.files.NamedArrays;
import dev.burnish.rans.FlowProblem;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** A run of the whole grid's vertices and their neighbours, on its way to the rank that owns it. */
final class Piece {
  private final Grid whole;
  private final int from;
  private final int to;

  /** The whole grid's number for each vertex of the piece: the owned ones, then the halo. */
  private final int[] vertices;

  private final int[] rowStarts;
  private final int[] columns;

  /** The whole grid's entry for each of the piece's. */
  private final int[] entries;

  private Piece(Grid whole, int from, int to) {
    this.whole = whole;
    this.from = from;
    this.to = to;
    Sparsity all = whole.structure.sparsity();
    int[] outside = endsOutside(all);
    Arrays.sort(outside);
    int[] found = new int[to - from + outside.length];
    int count = 0;
    for (int v = from; v < to; v++) {
      found[count++] = v;
    }
    for (int k = 0; k < outside.length; k++) {
      if (k == 0 || outside[k] != outside[k - 1]) {
        found[count++] = outside[k];
      }
    }
    vertices = Arrays.copyOf(found, count);
    int owned = all.rowStarts()[to] - all.rowStarts()[from];
    rowStarts = new int[count + 1];
    columns = new int[owned + outside.length + count - (to - from)];
    entries = new int[columns.length];
    for (int row = 0; row < count; row++) {
      rowStarts[row + 1] = addEntries(all, row, false, addEntries(all, row, true, rowStarts[row]));
    }
  }

  /**
   * Cuts a problem's grid, and hands over each rank's message in turn, rank 0's last.
   *
   * @param firstParts the first part of each rank, then the number of parts
   */
  static void cutAll(
      FlowProblem problem,
      int[] firstParts,
      Optional<Partitioner> partitioner,
      ObjIntConsumer<NamedArrays> taker) {
    MeshGrid whole = new MeshGrid(problem, new Physics(problem), firstParts, partitioner);
    double[] shares = new Skewness(whole.grid).shares;
    int ranks = firstParts.length - 1;
    for (int rank = ranks - 1; rank >= 0; rank--) {
      int[] parts =
          Arrays.copyOfRange(whole.partStarts, firstParts[rank], firstParts[rank + 1] + 1);
      int end = parts[parts.length - 1];
      if (end == parts[0]) {
        throw new BadInputException(
            "this mesh of %d vertices is too small for %d ranks; use fewer"
                .formatted(whole.grid.vertices, ranks));
      }
      taker.accept(
          new Piece(whole.grid, parts[0], end).pack(parts, whole.meshVertex, shares), rank);
    }
  }

  /** Returns what {@link #open} reads. Rank 0 learns the number of every vertex. */
  private NamedArrays pack(int[] partStarts, int[] meshVertex, double[] shares) {
    double[] strengths = new double[entries.length];
    Arrays.setAll(strengths, e -> whole.structure.strengths()[entries[e]]);
    int[] lines = whole.structure.lineStarts();
    int firstLine = Arrays.binarySearch(lines, from);
    int lastLine = Arrays.binarySearch(lines, to);
    NamedArrays piece = new NamedArrays();
    piece.integers().put("part_starts", shifted(partStarts));
    piece.integers().put("halo", Arrays.copyOfRange(vertices, to - from, vertices.length));
    piece.integers().put("row_starts", rowStarts);
    piece.integers().put("columns", columns);
    piece
        .integers()
        .put("line_starts", shifted(Arrays.copyOfRange(lines, firstLine, lastLine + 1)));
    piece
        .integers()
        .put("mesh_vertex", from == 0 ? meshVertex : Arrays.copyOfRange(meshVertex, from, to));
    piece.reals().put("strengths", strengths);
    piece.reals().put("coordinates", pick(whole.coordinates, vertices, whole.vertices));
    piece.reals().put("volumes", pick(whole.volumes, vertices, whole.vertices));
    piece.reals().put("normals", pick(whole.normals, entries, shares.length));
    piece.reals().put("moments", pick(whole.moments, entries, shares.length));
    piece.reals().put("shares", pick(shares, entries, shares.length));
    for (Grid.Patch patch : whole.patches) {
      int[] at = patch.vertices();
      int[] corners = IntStream.range(0, at.length).filter(c -> owns(at[c])).toArray();
      String key = "patch." + piece.texts().size();
      piece.texts().put(key, patch.name());
      piece.integers().put(key + ".vertices", shifted(Grid.renumbered(corners, at)));
      piece.reals().put(key + ".normals", pick(patch.normals(), corners, at.length));
      piece.reals().put(key + ".moments", pick(patch.moments(), corners, at.length));
    }
    return piece;
  }

  /** Collective. The grid's wall distances are left at zero. */
  static FineGrid open(NamedArrays piece, FlowProblem problem, int blockSize) {
    Processor processor = problem.processor();
    int[] partStarts = piece.integers("part_starts");
    long[] halo = Arrays.stream(piece.integers("halo")).asLongStream().toArray();
    Sparsity sparsity = new Sparsity(piece.integers("row_starts"), piece.integers("columns"));
    double[] sent = piece.reals("strengths");
    float[] strengths = new float[sent.length];
    for (int e = 0; e < sent.length; e++) {
      strengths[e] = (float) sent[e];
    }
    int[] lineStarts = piece.integers("line_starts");
    if (partStarts.length != processor.threads() + 1) {
      partStarts = slices(sparsity, lineStarts, processor.threads());
    }
    Layout layout = Layout.distributed(processor, blockSize, partStarts, halo);
    Structure structure = new Structure(layout, sparsity, strengths, lineStarts);
    Grid.Cells cells =
        new Grid.Cells(
            piece.reals("coordinates"), piece.reals("volumes"), new double[sparsity.rows()]);
    List<Grid.Patch> patches = new ArrayList<>();
    while (patches.size() < piece.texts().size()) {
      String key = "patch." + patches.size();
      String name = Objects.requireNonNull(piece.texts().get(key));
      patches.add(
          new Grid.Patch(
              name,
              MeshGrid.conditionOf(name, problem),
              piece.integers(key + ".vertices"),
              piece.reals(key + ".normals"),
              piece.reals(key + ".moments")));
    }
    Grid grid =
        new Grid(0, structure, cells, piece.reals("normals"), piece.reals("moments"), patches);
    return new FineGrid(
        grid, new Skewness(grid, piece.reals("shares")), piece.integers("mesh_vertex"));
  }

  /** Splits a piece that was cut for other threads into runs of lines of about equal work. */
  private static int[] slices(Sparsity sparsity, int[] lineStarts, int threads) {
    int[] work = sparsity.rowStarts();
    long all = work[lineStarts[lineStarts.length - 1]];
    int[] starts = new int[threads + 1];
    for (int part = 1, line = 0; part <= threads; part++) {
      while (work[lineStarts[line]] < all * part / threads) {
        line++;
      }
      starts[part] = lineStarts[line];
    }
    return starts;
  }

  /** Returns the far end of each edge that leaves the owned vertices. */
  private int[] endsOutside(Sparsity all) {
    int[] ends = new int[all.rowStarts()[to] - all.rowStarts()[from]];
    int count = 0;
    for (int e = all.rowStarts()[from]; e < all.rowStarts()[to]; e++) {
      if (!owns(all.columns()[e])) {
        ends[count++] = all.columns()[e];
      }
    }
    return Arrays.copyOf(ends, count);
  }

  /** Adds a row's ties to owned vertices, or those to the halo, and returns where they end. */
  private int addEntries(Sparsity all, int row, boolean toOwned, int start) {
    int v = vertices[row];
    int end = start;
    for (int e = all.rowStarts()[v]; e < all.rowStarts()[v + 1]; e++) {
      int j = all.columns()[e];
      if (owns(j) == toOwned && (toOwned || owns(v) || j == v)) {
        columns[end] = local(j);
        entries[end++] = e;
      }
    }
    return end;
  }

  private boolean owns(int vertex) {
    return vertex >= from && vertex < to;
  }

  private int local(int vertex) {
    return owns(vertex)
        ? vertex - from
        : Arrays.binarySearch(vertices, to - from, vertices.length, vertex);
  }

  private int[] shifted(int[] owned) {
    return Arrays.stream(owned).map(v -> v - from).toArray();
  }

  /** Copies some items of an array that holds a given number of them. */
  private static double[] pick(double[] values, int[] items, int count) {
    int width = count == 0 ? 0 : values.length / count;
    double[] picked = new double[items.length * width];
    for (int k = 0; k < items.length; k++) {
      System.arraycopy(values, items[k] * width, picked, k * width, width);
    }
    return picked;
  }
}
