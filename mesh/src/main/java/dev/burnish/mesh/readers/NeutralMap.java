package dev.burnish.mesh.readers;

import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.repair.ElementGroups;
import dev.burnish.mesh.tokens.Limits;
import dev.burnish.mesh.tokens.Sidecar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A neutral map ({@code .nmf}) file: the sizes of a Plot3D grid's blocks, and the conditions and
 * joins on their faces. For a 2D grid it describes the two-plane 3D form, or else, as Construct2D's
 * does, one plane with four faces.
 */
final class NeutralMap {
  private static final int RANGE_WORDS = 6;

  private final Path path;
  private final List<int[]> sizes = new ArrayList<>();
  private final List<Sidecar.Row> entries;
  private final boolean fourFaces;

  /** A rectangle on a block's face, in the grid's axes; {@code axes} are its primary and second. */
  private record Range(Block block, int[] from, int[] to, int[] axes, boolean onSparePlane) {
    int steps(int direction) {
      return to[axes[direction]] - from[axes[direction]];
    }
  }

  NeutralMap(Path path) {
    this.path = path;
    List<Sidecar.Row> rows = Sidecar.read(path);
    int count = rows.get(0).integer(0, "the number of blocks");
    if (count < 1 || count >= rows.size() || count > Limits.MAX_PARTS) {
      throw rows.get(0).error(count + " blocks are claimed, which the file cannot hold");
    }
    for (Sidecar.Row row : rows.subList(1, count + 1)) {
      if (row.integer(0, "a block number") != sizes.size() + 1) {
        throw row.error("expected block " + (sizes.size() + 1));
      }
      int[] size = {row.integer(1, "IDIM"), row.integer(2, "JDIM"), row.integer(3, "KDIM")};
      if (size[0] < 2 || size[1] < 2 || size[2] < 1) {
        throw row.error("a block needs at least 2 points each way");
      }
      sizes.add(size);
    }
    entries = rows.subList(count + 1, rows.size());
    fourFaces =
        sizes.stream().allMatch(size -> size[2] == 1)
            && entries.stream().allMatch(row -> highestFace(row) <= 4);
  }

  private static int highestFace(Sidecar.Row row) {
    int face = row.integer(2, "a face number");
    return isJoin(row) ? Math.max(face, row.integer(2 + RANGE_WORDS, "a face number")) : face;
  }

  private static boolean isJoin(Sidecar.Row row) {
    String type = row.words().get(0);
    // A periodic row may give its partner's range, as a join does.
    return type.toLowerCase(Locale.ROOT).replace('_', '-').equals("one-to-one")
        || (Fun3dConditions.isPeriodic(type) && row.words().size() > 2 * RANGE_WORDS);
  }

  Path path() {
    return path;
  }

  int blocks() {
    return sizes.size();
  }

  int[] sizes(int block) {
    return sizes.get(block);
  }

  /** Returns the axis of the map that a 2D block of these sizes lacks, or -1 if none fits. */
  int spareAxis(int block, int ni, int nj) {
    int[] size = sizes.get(block);
    for (int axis = 0; axis < 3; axis++) {
      if (size[axis] <= 2 && size[axis == 0 ? 1 : 0] == ni && size[axis == 2 ? 1 : 2] == nj) {
        return axis;
      }
    }
    return -1;
  }

  void apply(Draft draft, StructuredGrid grid, List<Block> blocks) {
    for (Sidecar.Row row : entries) {
      String name = row.words().get(0);
      Range range = range(row, 1, blocks);
      if (range.onSparePlane()) {
        continue;
      }
      if (isJoin(row)) {
        join(row, grid, range, range(row, 1 + RANGE_WORDS, blocks));
      } else {
        ElementGroups faces = draft.boundary(name, Fun3dConditions.ofName(name));
        grid.addFaces(faces, range.block(), range.from(), range.to());
        if (Fun3dConditions.isPeriodic(name)) {
          draft.periodic.add(name);
        }
      }
    }
  }

  private static void join(Sidecar.Row row, StructuredGrid grid, Range range, Range donor) {
    int flag = 1 + 2 * RANGE_WORDS;
    String swap = flag < row.words().size() ? row.words().get(flag).toLowerCase(Locale.ROOT) : "";
    boolean swapped = swap.startsWith("t") || swap.startsWith(".t");
    int[] steps = new int[3];
    for (int direction = 0; direction < 2; direction++) {
      int other = swapped ? 1 - direction : direction;
      if (Math.abs(range.steps(direction)) != Math.abs(donor.steps(other))) {
        throw row.error("the two sides of the join have different numbers of points");
      }
      steps[range.axes()[direction]] =
          Integer.signum(donor.steps(other)) * donor.block().stride(donor.axes()[other]);
    }
    grid.join(
        new IndexRange(range.block(), range.from(), range.to()),
        new IndexRange(donor.block(), donor.from(), donor.to()),
        steps);
  }

  private Range range(Sidecar.Row row, int word, List<Block> blocks) {
    int number = row.integer(word, "a block number");
    int face = row.integer(word + 1, "a face number");
    if (number < 1 || number > blocks.size() || face < 1 || face > 6) {
      throw row.error("there is no face " + face + " of block " + number);
    }
    Block block = blocks.get(number - 1);
    int[] size = sizes.get(number - 1);
    int spare =
        block.dimension() == 3 ? -1 : spareAxis(number - 1, block.sizes()[0], block.sizes()[1]);
    // Faces 1 and 2 are of constant k, 3 and 4 of i, 5 and 6 of j; the other axes follow in turn.
    // Of four faces, 1 and 2 are of constant i, 3 and 4 of j; k comes second on all.
    int normal = fourFaces ? (face - 1) / 2 : ((face - 1) / 2 + 2) % 3;
    int[] along =
        fourFaces ? new int[] {1 - normal, 2} : new int[] {(normal + 1) % 3, (normal + 2) % 3};
    int[] from = new int[3];
    int[] to = new int[3];
    int[] axes = new int[2];
    from[gridAxis(normal, spare)] = face % 2 == 1 ? 0 : size[normal] - 1;
    to[gridAxis(normal, spare)] = from[gridAxis(normal, spare)];
    for (int direction = 0; direction < 2; direction++) {
      int axis = along[direction];
      int start = row.integer(word + 2 + 2 * direction, "a start index");
      int end = row.integer(word + 3 + 2 * direction, "an end index");
      if (Math.min(start, end) < 1 || Math.max(start, end) > size[axis]) {
        throw row.error(
            start + " to " + end + " lies outside a block of " + Arrays.toString(size) + " points");
      }
      axes[direction] = gridAxis(axis, spare);
      if (axis != spare) {
        from[axes[direction]] = start - 1;
        to[axes[direction]] = end - 1;
      }
    }
    return new Range(block, from, to, axes, normal == spare);
  }

  private static int gridAxis(int axis, int spare) {
    if (spare < 0 || axis < spare) {
      return axis;
    }
    return axis == spare ? 2 : axis - 1;
  }
}
