package dev.burnish.rans.internal;

import dev.burnish.mesh.files.NamedArrays;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.geometry.Rigid;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Dual;
import dev.burnish.rans.internal.grid.MeshGrid;
import dev.burnish.rans.internal.grid.Patch;
import dev.burnish.rans.internal.grid.Selections;
import dev.burnish.rans.internal.grid.SharedWalls;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.periodic.Images;
import dev.burnish.rans.internal.periodic.JoinedDual;
import dev.burnish.rans.internal.periodic.Periodicity;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** A run of the whole grid's vertices and their neighbours, on its way to the rank that owns it. */
final class Piece {
  private static final String PART_STARTS = "part_starts";
  private static final String HALO = "halo";
  private static final String ROW_STARTS = "row_starts";
  private static final String COLUMNS = "columns";
  private static final String LINE_STARTS = "line_starts";
  private static final String MESH_VERTEX = "mesh_vertex";
  private static final String STRENGTHS = "strengths";
  private static final String COORDINATES = "coordinates";
  private static final String VOLUMES = "volumes";
  private static final String NORMALS = "normals";
  private static final String MOMENTS = "moments";
  private static final String SHARES = "shares";
  private static final String IMAGE_SOURCES = "image_sources";
  private static final String IMAGE_MOTIONS = "image_motions";

  private final int from;
  private final int to;

  /** The whole grid's number for each vertex of the piece: owned ones, halo, then images. */
  final int[] vertices;

  private final int[] rowStarts;
  private final int[] columns;

  /** The whole grid's entry for each of the piece's. */
  final int[] entries;

  Piece(Sparsity all, Images images, int from, int to) {
    this.from = from;
    this.to = to;
    int[] outside =
        Arrays.stream(all.columns(), all.rowStarts()[from], all.rowStarts()[to])
            .filter(v -> !owns(v))
            .toArray();
    IntStream sources = Arrays.stream(outside).map(images::source).filter(v -> !owns(v));
    IntStream copied = IntStream.concat(Arrays.stream(outside), sources).sorted().distinct();
    vertices = IntStream.concat(IntStream.range(from, to), copied).toArray();
    int count = vertices.length;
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
      Periodicity periodicity,
      int[] firstParts,
      Optional<Partitioner> partitioner,
      ObjIntConsumer<NamedArrays> taker) {
    JoinedDual median = MeshGrid.dualOf(problem, periodicity);
    MeshGrid whole = new MeshGrid(problem, median, 1, firstParts, partitioner);
    Dual dual = whole.measure(periodicity, median);
    int ranks = firstParts.length - 1;
    for (int rank = ranks - 1; rank >= 0; rank--) {
      int[] parts =
          Arrays.copyOfRange(whole.partStarts, firstParts[rank], firstParts[rank + 1] + 1);
      int end = parts[parts.length - 1];
      if (end == parts[0]) {
        throw new BadInputException(
            "this mesh of %d vertices is too small for %d ranks; use fewer"
                .formatted(whole.meshVertex.length, ranks));
      }
      taker.accept(
          new Piece(whole.structure.sparsity(), whole.images, parts[0], end)
              .pack(parts, whole, dual),
          rank);
    }
  }

  /** Returns what {@link #open} reads. Rank 0 learns the number of every vertex. */
  private NamedArrays pack(int[] partStarts, MeshGrid whole, Dual dual) {
    NamedArrays piece = new NamedArrays();
    int[] lines = whole.structure.lineStarts();
    int[] ownLines =
        Arrays.copyOfRange(
            lines, Arrays.binarySearch(lines, from), Arrays.binarySearch(lines, to) + 1);
    Map<String, int[]> integers = piece.integers();
    integers.put(PART_STARTS, shifted(partStarts));
    int firstImage = (int) Arrays.stream(vertices).filter(v -> v < whole.images.first()).count();
    integers.put(HALO, Arrays.copyOfRange(vertices, to - from, firstImage));
    packImages(Arrays.copyOfRange(vertices, firstImage, vertices.length), whole.images, piece);
    integers.put(ROW_STARTS, rowStarts);
    integers.put(COLUMNS, columns);
    integers.put(LINE_STARTS, shifted(ownLines));
    integers.put(
        MESH_VERTEX, from == 0 ? whole.meshVertex : Arrays.copyOfRange(whole.meshVertex, from, to));
    Map<String, double[]> reals = piece.reals();
    reals.put(
        STRENGTHS,
        Arrays.stream(entries).mapToDouble(e -> whole.structure.strengths()[e]).toArray());
    reals.put(
        COORDINATES,
        Selections.pick(dual.cells().coordinates(), vertices, whole.structure.sparsity().rows()));
    reals.put(
        VOLUMES,
        Selections.pick(dual.cells().volumes(), vertices, whole.structure.sparsity().rows()));
    reals.put(NORMALS, Selections.pick(dual.normals(), entries, dual.shares().length));
    reals.put(MOMENTS, Selections.pick(dual.moments(), entries, dual.shares().length));
    reals.put(SHARES, Selections.pick(dual.shares(), entries, dual.shares().length));
    for (int p = 0; p < whole.patches.size(); p++) {
      int[] at = whole.patches.get(p).vertices();
      int[] own = IntStream.range(0, at.length).filter(c -> owns(at[c])).toArray();
      Cells.Corners corners = dual.cells().corners().get(p);
      piece.texts().put(ofPatch(p), whole.patches.get(p).name());
      integers.put(ofPatch(p), shifted(Topology.renumbered(own, at)));
      reals.put(ofPatch(p) + NORMALS, Selections.pick(corners.normals(), own, at.length));
      reals.put(ofPatch(p) + MOMENTS, Selections.pick(corners.moments(), own, at.length));
    }
    return piece;
  }

  private void packImages(int[] own, Images all, NamedArrays piece) {
    double[] motions = new double[own.length * Rigid.SIZE];
    for (int k = 0; k < own.length; k++) {
      all.motions().get(own[k] - all.first()).write(motions, k * Rigid.SIZE);
    }
    piece
        .integers()
        .put(IMAGE_SOURCES, Arrays.stream(own).map(v -> local(all.source(v))).toArray());
    piece.reals().put(IMAGE_MOTIONS, motions);
  }

  private static Images imagesOf(NamedArrays piece, int first) {
    int[] sources = piece.integers().getOrDefault(IMAGE_SOURCES, new int[0]);
    return new Images(
        first,
        sources,
        IntStream.range(0, sources.length)
            .mapToObj(k -> Rigid.of(piece.reals(IMAGE_MOTIONS), k * Rigid.SIZE))
            .toList());
  }

  /** Collective. */
  static FineGrid open(
      NamedArrays piece, FlowProblem problem, Periodicity periodicity, int blockSize) {
    Sparsity sparsity = new Sparsity(piece.integers(ROW_STARTS), piece.integers(COLUMNS));
    double[] sent = piece.reals(STRENGTHS);
    float[] strengths = new float[sent.length];
    for (int e = 0; e < sent.length; e++) {
      strengths[e] = (float) sent[e];
    }
    int[] lineStarts = piece.integers(LINE_STARTS);
    int[] partStarts = piece.integers(PART_STARTS);
    if (partStarts.length != problem.processor().threads() + 1) {
      partStarts = Selections.slices(sparsity, lineStarts, problem.processor().threads());
    }
    long[] halo = Arrays.stream(piece.integers(HALO)).asLongStream().toArray();
    Layout layout = Layout.distributed(problem.processor(), blockSize, partStarts, halo);
    List<Patch> patches = new ArrayList<>();
    List<Cells.Corners> corners = new ArrayList<>();
    for (int p = 0; p < piece.texts().size(); p++) {
      String name = Objects.requireNonNull(piece.texts().get(ofPatch(p)));
      patches.add(Patch.of(name, problem, piece.integers(ofPatch(p))));
      corners.add(
          new Cells.Corners(piece.reals(ofPatch(p) + NORMALS), piece.reals(ofPatch(p) + MOMENTS)));
    }
    Images images = imagesOf(piece, layout.vertices() + halo.length);
    Topology topology =
        new Topology(new Structure(layout, sparsity, strengths, lineStarts), images, patches);
    Cells cells =
        new Cells(
            problem.mesh().dimension(),
            piece.reals(COORDINATES),
            piece.reals(VOLUMES),
            new double[topology.vertices],
            corners);
    SharedWalls.measure(topology, cells, periodicity.withImagesOf(Patch.walls(patches)));
    images.copy(cells.wallDistance());
    Dual dual = new Dual(cells, piece.reals(NORMALS), piece.reals(MOMENTS), piece.reals(SHARES));
    return new FineGrid(topology, dual, piece.integers(MESH_VERTEX), periodicity);
  }

  private static String ofPatch(int patch) {
    return "patch." + patch + ".";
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
}
