package dev.burnish.mesh;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The structured zones of a CGNS base, with their boundaries and one-to-one joins. */
final class CgnsBlocks {
  private final CgnsNode base;
  private final int dimension;
  private final Map<String, Block> blocks = new LinkedHashMap<>();
  private int points;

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
    for (CgnsNode zone : base.labelled("Zone_t")) {
      Block block = block(zone, zone.name());
      for (CgnsCondition condition : CgnsCondition.of(base, zone)) {
        addBoundary(draft, grid, block, condition);
      }
      for (CgnsNode join : zone.labelled("ZoneGridConnectivity_t", "GridConnectivity1to1_t")) {
        join(grid, block, join);
      }
      for (CgnsNode join : zone.labelled("ZoneGridConnectivity_t", "GridConnectivity_t")) {
        throw join.error("only one-to-one joins between blocks are supported");
      }
    }
    grid.finish();
  }

  private void addBoundary(Draft draft, StructuredGrid grid, Block block, CgnsCondition condition) {
    CgnsNode range = condition.node().child("PointRange");
    int[] from = corner(range, 0, block);
    int[] to = corner(range, 1, block);
    String location = condition.location();
    if (!location.equals("Vertex")) {
      int normal = List.of("IFaceCenter", "JFaceCenter", "KFaceCenter").indexOf(location);
      for (int axis = 0; axis < dimension; axis++) {
        to[axis] += axis == normal ? 0 : 1;
      }
      if (normal < 0 || !block.holds(to)) {
        throw range.error("this range at " + location + " is not one of the block's faces");
      }
    }
    grid.addFaces(draft.boundary(condition.name(), condition.kind()), block, from, to);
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
    grid.join(block, from, to, donor.vertex(donorFrom), steps);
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
    int[] values = range.integers(2 * dimension);
    int[] indices = new int[3];
    for (int axis = 0; axis < dimension; axis++) {
      indices[axis] = values[dimension * which + axis] - 1;
    }
    if (!block.holds(indices)) {
      throw range.error("the range leaves " + block.name());
    }
    return indices;
  }
}
