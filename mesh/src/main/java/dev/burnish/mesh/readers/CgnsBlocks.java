package dev.burnish.mesh.readers;

import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.repair.ElementGroups;
import dev.burnish.mesh.tokens.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The structured zones of a CGNS base, with their boundaries and one-to-one joins. */
final class CgnsBlocks {
  private final CgnsNode base;
  private final int dimension;
  private final Map<String, Block> blocks = new LinkedHashMap<>();
  private int points;

  private record PointSet(ElementGroups faces, List<int[]> points) {}

  CgnsBlocks(CgnsNode base, int dimension) {
    this.base = base;
    this.dimension = dimension;
  }

  Block add(CgnsNode zone) {
    int[] sizes = Arrays.copyOf(zone.integers(3 * dimension), 3);
    sizes[2] = dimension == 2 ? 1 : sizes[2];
    if (sizes[0] < 2 || sizes[1] < 2 || sizes[2] < dimension - 1) {
      throw zone.error("a block needs at least 2 points each way");
    }
    if (points + (double) sizes[0] * sizes[1] * sizes[2] > Limits.MAX_ITEMS) {
      throw zone.error("there are more points than the limit of " + Limits.MAX_ITEMS);
    }
    Block block = new Block("zone " + zone.name(), points, sizes);
    if (blocks.put(zone.name(), block) != null) {
      throw zone.error("two zones have this name");
    }
    points += block.points();
    return block;
  }

  /** Makes the cells and boundaries, once the draft has the coordinates. */
  void connect(Draft draft) {
    StructuredGrid grid = new StructuredGrid(draft, List.copyOf(blocks.values()));
    CgnsCondition.read(base, draft)
        .forEach((zone, conditions) -> connectZone(draft, grid, zone, conditions));
    grid.finish();
  }

  private void connectZone(
      Draft draft, StructuredGrid grid, CgnsNode zone, List<CgnsCondition> conditions) {
    Block block = block(zone, zone.name());
    List<PointSet> pointSets = new ArrayList<>();
    for (CgnsCondition condition : conditions) {
      ElementGroups faces = draft.boundary(condition.name(), condition.kind());
      CgnsNode list = condition.node().find("PointList");
      String location = condition.location();
      if (list == null) {
        CgnsNode range = condition.node().child("PointRange");
        int[] from = corner(range, 0, block);
        int[] to = corner(range, 1, block);
        grid.addFaces(faces, block, from, lastVertex(range, location, block, to));
      } else if (location.equals("Vertex")) {
        pointSets.add(new PointSet(faces, listed(list, block)));
      } else {
        for (int[] face : listed(list, block)) {
          grid.addFaces(faces, block, face, lastVertex(list, location, block, face));
        }
      }
    }
    for (CgnsNode join : zone.labelled("ZoneGridConnectivity_t", "GridConnectivity1to1_t")) {
      join(grid, block, join);
    }
    for (CgnsNode join : zone.labelled("ZoneGridConnectivity_t", "GridConnectivity_t")) {
      // The grid finds points that coincide by itself.
      if (!join.textOf("GridConnectivityType_t", "").equals("Abutting1to1")) {
        throw join.error("only one-to-one joins are supported");
      }
      if (isPeriodic(join)) {
        String name = zone.name() + "_" + join.name();
        pointSets.add(new PointSet(draft.boundary(name), pointsOf(join, block)));
        draft.periodic.add(name);
      }
    }
    // The two sides of a block one cell thick span all its other faces too, so they come last.
    pointSets.sort(Comparator.comparingInt(set -> set.points().size()));
    pointSets.forEach(set -> grid.addSpannedFaces(set.faces(), block, set.points()));
  }

  static boolean isPeriodic(CgnsNode join) {
    return !join.labelled("GridConnectivityProperty_t", "Periodic_t").isEmpty();
  }

  private List<int[]> pointsOf(CgnsNode join, Block block) {
    if (!join.textOf("GridLocation_t", "Vertex").equals("Vertex")) {
      throw join.error("a block's periodic join must list vertices");
    }
    CgnsNode range = join.find("PointRange");
    return range == null
        ? listed(join.child("PointList"), block)
        : new IndexRange(block, corner(range, 0, block), corner(range, 1, block)).points();
  }

  /** Returns the far corner of a range as a vertex, though the range may count faces. */
  private int[] lastVertex(CgnsNode range, String location, Block block, int[] to) {
    if (location.equals("Vertex")) {
      return to;
    }
    int normal = List.of("IFaceCenter", "JFaceCenter", "KFaceCenter").indexOf(location);
    int[] last = to.clone();
    for (int axis = 0; axis < dimension; axis++) {
      last[axis] += axis == normal ? 0 : 1;
    }
    if (normal < 0 || !block.holds(last)) {
      throw range.error("this range at " + location + " is not one of the block's faces");
    }
    return last;
  }

  private void join(StructuredGrid grid, Block block, CgnsNode join) {
    String donorPath = join.text();
    Block donor = block(join, donorPath.substring(donorPath.lastIndexOf('/') + 1));
    int[] from = corner(join.child("PointRange"), 0, block);
    int[] to = corner(join.child("PointRange"), 1, block);
    int[] donorFrom = corner(join.child("PointRangeDonor"), 0, donor);
    CgnsNode transformNode = join.find("Transform");
    int[] transform =
        transformNode == null ? new int[] {1, 2, 3} : transformNode.integers(dimension);
    int[] donorTo = donorFrom.clone();
    int[] steps = new int[3];
    int usedAxes = 0;
    for (int axis = 0; axis < dimension; axis++) {
      int span = (to[axis] - from[axis]) * Integer.signum(transform[axis]);
      int donorAxis = Math.abs(transform[axis]) - 1;
      if (to[axis] != from[axis]) {
        if (donorAxis < 0 || donorAxis >= dimension || (usedAxes >> donorAxis & 1) != 0) {
          throw join.error("the Transform is not valid");
        }
        usedAxes |= 1 << donorAxis;
        donorTo[donorAxis] += span;
        steps[axis] = Integer.signum(span) * donor.stride(donorAxis);
      }
    }
    if (!donor.holds(donorTo)) {
      throw join.error("the range leaves " + donor.name());
    }
    grid.join(new IndexRange(block, from, to), new IndexRange(donor, donorFrom, donorTo), steps);
  }

  private Block block(CgnsNode referrer, String name) {
    Block block = blocks.get(name);
    if (block == null) {
      throw referrer.error("there is no zone '" + name + "'");
    }
    return block;
  }

  /** Returns the first or second corner of a range, as zero-based indices. */
  private int[] corner(CgnsNode range, int which, Block block) {
    return indices(range, range.integers(2 * dimension), which, block);
  }

  private List<int[]> listed(CgnsNode list, Block block) {
    int[] values = list.integers(0);
    return IntStream.range(0, values.length / dimension)
        .mapToObj(which -> indices(list, values, which, block))
        .toList();
  }

  private int[] indices(CgnsNode node, int[] values, int which, Block block) {
    int[] indices = new int[3];
    for (int axis = 0; axis < dimension; axis++) {
      indices[axis] = values[dimension * which + axis] - 1;
    }
    if (!block.holds(indices)) {
      throw node.error("the range leaves " + block.name());
    }
    return indices;
  }
}
