package dev.burnish.mesh.readers;

import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.tokens.BinaryNumbers;
import dev.burnish.mesh.tokens.ByteSource;
import dev.burnish.mesh.tokens.Numbers;
import dev.burnish.mesh.tokens.Sidecar;
import dev.burnish.mesh.tokens.TextNumbers;
import dev.burnish.spi.BadInputException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Reads a Plot3D grid and its neutral map. The grid does not say whether it is 2D or 3D, nor
 * whether it begins with a count of blocks, so its header is matched against the map's sizes.
 */
final class Plot3dReader {
  private final NeutralMap map;
  private final Draft draft;
  private final List<Block> blocks = new ArrayList<>();
  private Numbers numbers;
  private boolean records;

  /** Whether each block's coordinates are followed by a flag for each point. */
  private boolean iblank;

  private Plot3dReader(Numbers numbers) {
    Path path = numbers.source().path();
    Path mapPath = Sidecar.find(path, ".nmf");
    if (mapPath == null) {
      throw new BadInputException(
          path
              + ": this looks like a Plot3D grid, which needs a neutral map file beside it,"
              + " of the same name but ending in .nmf, to give its boundaries.");
    }
    this.numbers = numbers;
    map = new NeutralMap(mapPath);
    draft = new Draft(path, numbers.unit());
  }

  static Draft readText(ByteSource source) {
    TextNumbers text = new TextNumbers(source);
    Plot3dReader reader = new Plot3dReader(text);
    int first = text.integer("the number of blocks");
    // No block is one point wide, so a count of one cannot be mistaken for a size.
    reader.readSizes(first == 1 || reader.map.blocks() > 1, first);
    reader.arrange(reader.readTextValues(text));
    return reader.connect();
  }

  static Draft readBinary(ByteSource source) {
    int big = BinaryNumbers.peek(source, ByteOrder.BIG_ENDIAN, 0);
    int little = BinaryNumbers.peek(source, ByteOrder.LITTLE_ENDIAN, 0);
    ByteOrder order =
        Integer.compareUnsigned(big, little) < 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Plot3dReader reader = new Plot3dReader(new BinaryNumbers(source, order, Double.BYTES, 4));
    int marker = BinaryNumbers.peek(source, order, 0);
    reader.records =
        (marker == 4 || marker == 8 || marker == 12)
            && BinaryNumbers.peek(source, order, 1 + marker / 4) == marker
            && (marker > 4 || BinaryNumbers.peek(source, order, 1) == reader.map.blocks());
    reader.skipMarker();
    int first = reader.numbers.integer("the number of blocks");
    reader.readSizes(first == 1 || reader.map.blocks() > 1, first);
    reader.choosePrecision(order);
    reader.arrange(reader.readBinaryValues());
    return reader.connect();
  }

  private void readSizes(boolean counted, int first) {
    int count = map.blocks();
    if (counted) {
      if (first != count) {
        throw numbers.error(
            "the grid has " + first + " blocks, but " + map.path() + " has " + count);
      }
      skipMarker();
      skipMarker();
    }
    int[] sizes = new int[3 * count];
    boolean solid = true;
    for (int i = 0; i < 2 * count; i++) {
      sizes[i] = i == 0 && !counted ? first : numbers.integer("the size of a block");
      solid &= sizes[i] == map.sizes(i / 3)[i % 3];
    }
    boolean plane = true;
    for (int block = 0; block < count; block++) {
      plane &= map.spareAxis(block, sizes[2 * block], sizes[2 * block + 1]) >= 0;
    }
    draft.dimension = solid && !(plane && headerEnds(map.sizes(0)[2])) ? 3 : 2;
    for (int i = 2 * count; i < draft.dimension * count; i++) {
      sizes[i] = numbers.integer("the size of a block");
      solid &= sizes[i] == map.sizes(i / 3)[i % 3];
    }
    if (draft.dimension == 3 ? !solid : !plane) {
      throw numbers.error("the sizes of the blocks differ from those in " + map.path());
    }
    skipMarker();
    makeBlocks(sizes);
  }

  /** Tells a 2D header from a 3D one that begins with the same numbers. */
  private boolean headerEnds(int thirdSize) {
    if (numbers instanceof TextNumbers text) {
      return text.atLineEnd();
    }
    return BinaryNumbers.peek(numbers.source(), ByteOrder.BIG_ENDIAN, 0) != thirdSize
        && BinaryNumbers.peek(numbers.source(), ByteOrder.LITTLE_ENDIAN, 0) != thirdSize;
  }

  private void makeBlocks(int[] sizes) {
    int dimension = draft.dimension;
    long points = 0;
    for (int block = 0; block < map.blocks(); block++) {
      int[] size = Arrays.copyOfRange(sizes, dimension * block, dimension * block + 3);
      size[2] = dimension == 2 ? 1 : size[2];
      blocks.add(new Block("block " + (block + 1), (int) points, size));
      if (size[1] < 2 || blocks.get(block).dimension() != blocks.get(0).dimension()) {
        throw numbers.error("block " + (block + 1) + " has fewer dimensions than the grid");
      }
      points += (long) Math.min((double) size[0] * size[1] * size[2], 1e18);
      numbers.claim(points, dimension, 0, "points");
    }
  }

  private int points() {
    Block last = blocks.get(blocks.size() - 1);
    return last.first() + last.points();
  }

  private void choosePrecision(ByteOrder order) {
    long values = (long) draft.dimension * points();
    long flagBytes = (long) Integer.BYTES * points();
    ByteSource source = numbers.source();
    long bytes = source.length() - source.offset() - (records ? 8L * blocks.size() : 0);
    for (int realBytes : new int[] {Float.BYTES, Double.BYTES}) {
      iblank = bytes == realBytes * values + flagBytes;
      if (iblank || bytes == realBytes * values) {
        numbers = new BinaryNumbers(source, order, realBytes, 4);
        return;
      }
    }
    throw numbers.error(
        (bytes + " bytes follow, which fits " + values + " coordinates in neither precision,")
            + " with iblank or without; the file may be truncated");
  }

  private DoubleStream.Builder roomForValues() {
    numbers.claim(points(), 0, draft.dimension, "points");
    return DoubleStream.builder();
  }

  private double[] readBinaryValues() {
    DoubleStream.Builder values = roomForValues();
    for (Block block : blocks) {
      skipMarker();
      for (int i = draft.dimension * block.points(); i > 0; i--) {
        values.add(numbers.real("a coordinate"));
      }
      for (int i = iblank ? block.points() : 0; i > 0; i--) {
        values.add(numbers.integer("an iblank flag"));
      }
      skipMarker();
    }
    return values.build().toArray();
  }

  /** Only the count of all the numbers tells whether some of them are flags. */
  private double[] readTextValues(TextNumbers text) {
    DoubleStream.Builder values = roomForValues();
    for (int i = draft.dimension * points(); i > 0; i--) {
      values.add(text.real("a coordinate"));
    }
    int more = 0;
    for (; more <= points() && text.hasMore(); more++) {
      values.add(text.real("an iblank flag, or the end of the file,"));
    }
    iblank = more == points();
    if (more > 0 && !iblank) {
      throw text.error("there are more numbers than the blocks need, and not one iblank a point");
    }
    return values.build().toArray();
  }

  /** Takes each block's values of x, then of y, and so on. */
  private void arrange(double[] byAxis) {
    int dimension = draft.dimension;
    double[] coordinates = new double[dimension * points()];
    int next = 0;
    for (Block block : blocks) {
      int end = dimension * (block.first() + block.points());
      for (int axis = 0; axis < dimension; axis++) {
        for (int at = dimension * block.first() + axis; at < end; at += dimension) {
          coordinates[at] = byAxis[next++];
        }
      }
      for (int point = 0; iblank && point < block.points(); point++) {
        double flag = byAxis[next++];
        if (flag == 0 || flag != Math.rint(flag)) {
          throw draft.error(
              (block.place(block.first() + point) + " has an iblank of " + Draft.brief(flag))
                  + "; grids with blanked points are not supported");
        }
      }
    }
    draft.coordinates = coordinates;
  }

  private Draft connect() {
    StructuredGrid grid = new StructuredGrid(draft, blocks);
    map.apply(draft, grid, blocks);
    grid.finish();
    return draft;
  }

  private void skipMarker() {
    if (records) {
      numbers.integer("a record marker");
    }
  }
}
