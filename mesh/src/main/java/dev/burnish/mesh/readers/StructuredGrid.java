package dev.burnish.mesh.readers;

import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.LocalElement;
import dev.burnish.mesh.geometry.Topology;
import dev.burnish.mesh.repair.CoincidentPoints;
import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.repair.ElementGroups;
import dev.burnish.mesh.repair.ElementList;
import dev.burnish.mesh.repair.VertexRepair;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns structured blocks into a draft's cells and faces, merging the points of joined faces, of
 * seams and of collapsed edges. The mark of an element is its first vertex.
 */
final class StructuredGrid {
  /** An edge this much shorter than its cell's longest has collapsed. */
  private static final double COLLAPSED = 1e-12;

  /** How far apart joined points may be, as a fraction of the shortest edge that leaves them. */
  private static final double JOIN_TOLERANCE = 0.25;

  /** The same for a seam, which the file does not declare. */
  private static final double SEAM_TOLERANCE = 0.01;

  /** Lengths on two periodic sides agree to this share of their size. */
  private static final double SAME_SHAPE = 1e-4;

  private final Draft draft;
  private final List<Block> blocks;
  private final int[] merged;
  private final int[] vertices = new int[Topology.MAX_CORNERS];

  /** The faces that are in a boundary, each at 3 * its first vertex + the axis normal to it. */
  private final BitSet bounded = new BitSet();

  /** The vertices of the joins that the file declares. */
  private final BitSet joined = new BitSet();

  /** The periodic joins so far, as a file may give each from both sides. */
  private final Set<Set<List<Integer>>> periodicJoins = new HashSet<>();

  /** Makes the cells of blocks whose coordinates are already in the draft. */
  StructuredGrid(Draft draft, List<Block> blocks) {
    this.draft = draft;
    this.blocks = blocks;
    merged = IntStream.range(0, draft.vertices()).toArray();
    draft.nameMarks(this::place);
    for (Block block : blocks) {
      addCells(block);
    }
  }

  /** Adds to a boundary the faces between two corners, given as zero-based indices in the block. */
  void addFaces(ElementGroups boundary, Block block, int[] from, int[] to) {
    int[] low = new int[3];
    int[] counts = new int[2];
    int[] strides = new int[2];
    int spanned = 0;
    int normal = 0;
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(from[axis], to[axis]);
      normal = from[axis] == to[axis] && axis < block.dimension() ? axis : normal;
      if (from[axis] != to[axis] && spanned++ < 2) {
        counts[spanned - 1] = Math.abs(to[axis] - from[axis]);
        strides[spanned - 1] = block.stride(axis);
      }
    }
    int origin = block.vertex(low);
    if (spanned != block.dimension() - 1) {
      throw draft.error(origin, "the range of a boundary that starts here is not a face");
    }
    ElementList list = boundary.of(spanned == 1 ? Shape.LINE : Shape.QUADRILATERAL);
    for (int row = 0; row < Math.max(1, counts[1]); row++) {
      for (int column = 0; column < counts[0]; column++) {
        setSquare(0, origin + column * strides[0] + row * strides[1], strides[0], strides[1]);
        list.add(vertices, vertices[0]);
        bounded.set(3 * vertices[0] + normal);
      }
    }
  }

  /** Adds to a boundary the block's free outer faces whose corners are all among these points. */
  void addSpannedFaces(ElementGroups boundary, Block block, List<int[]> points) {
    Set<Integer> members = points.stream().map(block::vertex).collect(Collectors.toSet());
    for (int[] at : points) {
      for (int normal = 0; normal < block.dimension(); normal++) {
        int[] face = block.sideFace(at, normal);
        if (isFree(face, normal) && Arrays.stream(face).allMatch(members::contains)) {
          boundary.of(Topology.faceShape(face)).add(face, face[0]);
          bounded.set(3 * face[0] + normal);
        }
      }
    }
  }

  /**
   * Merges the points of two ranges or, if they lie apart, makes them periodic boundaries.
   *
   * @param donorSteps for each axis, how the donor's vertex number changes on a step along the
   *     range
   */
  void join(IndexRange range, IndexRange donor, int[] donorSteps) {
    List<int[]> points = range.points();
    int donorStart = donor.block().vertex(donor.from());
    int[] own = points.stream().mapToInt(range.block()::vertex).toArray();
    int[] donors =
        points.stream().mapToInt(at -> range.donorOf(at, donorStart, donorSteps)).toArray();
    if (!isMovedCopy(own, donors)) {
      for (int k = 0; k < own.length; k++) {
        joinPoint(range.block(), points.get(k), donors[k]);
      }
    } else if (periodicJoins.add(Set.copyOf(List.of(range.ends(), donor.ends())))) {
      String name = "periodic_" + periodicJoins.size();
      addFaces(draft.boundary(name + "a"), range.block(), range.from(), range.to());
      addFaces(draft.boundary(name + "b"), donor.block(), donor.from(), donor.to());
      draft.periodic.add(name + "a", name + "b");
    }
  }

  /** Tells whether the second points have the shape of the first, and lie wholly elsewhere. */
  private boolean isMovedCopy(int[] own, int[] donors) {
    double extent = Arrays.stream(own).mapToDouble(v -> draft.distance(v, own[0])).max().orElse(0);
    double[] shift = new double[draft.dimension];
    for (int k = 0; k < own.length; k++) {
      for (int end : new int[] {0, own.length - 1}) {
        double stretch = draft.distance(own[k], own[end]) - draft.distance(donors[k], donors[end]);
        if (Math.abs(stretch) > SAME_SHAPE * extent) {
          return false;
        }
      }
      for (int axis = 0; axis < shift.length; axis++) {
        shift[axis] +=
            draft.coordinates[donors[k] * shift.length + axis]
                - draft.coordinates[own[k] * shift.length + axis];
      }
    }
    return Arrays.stream(shift).anyMatch(sum -> Math.abs(sum) / own.length > SAME_SHAPE * extent);
  }

  /** Closes the seams, and renumbers the elements so that merged points are one. */
  void finish() {
    closeSeams();
    for (int vertex = 0; vertex < merged.length; vertex++) {
      merged[vertex] = root(vertex);
      draft.mergedVertices += merged[vertex] == vertex ? 0 : 1;
    }
    VertexRepair.renumber(draft, merged);
  }

  /** Tells whether an outer face of a block is in no boundary and no join, and has an area. */
  private boolean isFree(int[] face, int normal) {
    return face.length > 0
        && !bounded.get(3 * face[0] + normal)
        && !Arrays.stream(face).allMatch(joined::get)
        && Arrays.stream(face).map(this::root).distinct().count() > face.length / 2;
  }

  /** Merges the points at which free faces meet. The two sides of a thin wall are not free. */
  private void closeSeams() {
    Map<Integer, Double> reach = new HashMap<>();
    for (Block block : blocks) {
      for (int vertex = block.first(); vertex < block.first() + block.points(); vertex++) {
        int[] at = block.indices(vertex);
        for (int normal = 0; normal < block.dimension(); normal++) {
          int[] face = block.sideFace(at, normal);
          if (isFree(face, normal)) {
            for (int corner : face) {
              reach.put(corner, SEAM_TOLERANCE * shortestEdge(block, block.indices(corner)));
            }
          }
        }
      }
    }
    int count = 0;
    for (int[] pair : CoincidentPoints.pairs(draft, reach)) {
      count += root(pair[0]) == root(pair[1]) ? 0 : 1;
      merge(pair[0], pair[1]);
    }
    String where = " where the grid meets itself with no join or boundary";
    draft.note("Merged", count, "pair of points" + where, "pairs of points" + where);
  }

  private void addCells(Block block) {
    int[] sizes = block.sizes();
    boolean solid = block.dimension() == 3;
    ElementList list = draft.cells.of(solid ? Shape.HEXAHEDRON : Shape.QUADRILATERAL);
    int layers = solid ? sizes[2] - 1 : 1;
    int plane = block.stride(2);
    list.reserve((sizes[0] - 1) * (sizes[1] - 1) * layers);
    int firstCell = list.count();
    LocalElement cell = new LocalElement(draft.dimension, draft.coordinates);
    double volume = 0;
    for (int k = 0; k < layers; k++) {
      for (int j = 0; j < sizes[1] - 1; j++) {
        for (int i = 0; i < sizes[0] - 1; i++) {
          int origin = block.first() + i + sizes[0] * j + plane * k;
          setSquare(0, origin, 1, sizes[0]);
          setSquare(4, origin + plane, 1, sizes[0]);
          list.add(vertices, origin);
          boolean outer = i == 0 || j == 0 || i == sizes[0] - 2 || j == sizes[1] - 2;
          if (outer || (solid && (k == 0 || k == layers - 1))) {
            mergeCollapsedEdges(list.shape());
            cell.load(vertices, 0, list.shape().corners());
            volume += cell.volume(list.shape());
          }
        }
      }
    }
    // A left-handed block is as good as a right-handed one, so this is no repair to report.
    if (volume < 0) {
      list.mirrorFrom(firstCell);
    }
  }

  private void setSquare(int at, int origin, int along, int across) {
    vertices[at] = origin;
    vertices[at + 1] = origin + along;
    vertices[at + 2] = origin + along + across;
    vertices[at + 3] = origin + across;
  }

  private void mergeCollapsedEdges(Shape shape) {
    int[] edges = Topology.edges(shape);
    double longest = 0;
    for (int i = 0; i < edges.length; i += 2) {
      longest = Math.max(longest, draft.distance(vertices[edges[i]], vertices[edges[i + 1]]));
    }
    for (int i = 0; i < edges.length; i += 2) {
      if (draft.distance(vertices[edges[i]], vertices[edges[i + 1]]) <= COLLAPSED * longest) {
        merge(vertices[edges[i]], vertices[edges[i + 1]]);
      }
    }
  }

  private double shortestEdge(Block block, int[] indices) {
    int vertex = block.vertex(indices);
    double shortest = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < block.dimension(); axis++) {
      int neighbour = vertex + (indices[axis] == 0 ? block.stride(axis) : -block.stride(axis));
      double length = draft.distance(vertex, neighbour);
      if (length > 0 && root(vertex) != root(neighbour)) {
        shortest = Math.min(shortest, length);
      }
    }
    return shortest;
  }

  private void joinPoint(Block block, int[] indices, int donor) {
    int vertex = block.vertex(indices);
    if (draft.distance(vertex, donor) > JOIN_TOLERANCE * shortestEdge(block, indices)) {
      int[] pair = {vertex, donor};
      throw draft.error(
          vertex,
          ("the point at " + draft.centre(pair, 0, 1) + " is joined to " + place(donor))
              + (" at " + draft.centre(pair, 1, 1) + ", which is elsewhere;")
              + " the join is wrong, or its periodic sides differ in shape");
    }
    merge(vertex, donor);
    joined.set(vertex);
    joined.set(donor);
  }

  private void merge(int a, int b) {
    int rootA = root(a);
    int rootB = root(b);
    merged[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  }

  private int root(int vertex) {
    int at = vertex;
    while (merged[at] != at) {
      merged[at] = merged[merged[at]];
      at = merged[at];
    }
    return at;
  }

  private String place(long vertex) {
    Block holder = blocks.get(0);
    for (Block block : blocks) {
      holder = block.first() <= vertex ? block : holder;
    }
    return holder.place((int) vertex);
  }
}
