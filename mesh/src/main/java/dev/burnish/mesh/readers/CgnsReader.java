package dev.burnish.mesh.readers;

import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.tokens.ByteSource;
import dev.burnish.mesh.tokens.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Reads a CGNS file, ADF or HDF5: one unstructured zone, or any number of structured ones. */
final class CgnsReader {
  private CgnsReader() {}

  static Draft read(ByteSource source) {
    Path path = source.path();
    try {
      if (!source.compressed()) {
        return read(path, path, source.head());
      }
      // The library seeks, so it needs the whole file on disk.
      Path plain = Files.createTempFile("burnish", ".cgns");
      try (InputStream stream = new GZIPInputStream(Files.newInputStream(path));
          OutputStream copy = Files.newOutputStream(plain)) {
        stream.transferTo(copy);
        return read(path, plain, source.head());
      } finally {
        Files.deleteIfExists(plain);
      }
    } catch (IOException failure) {
      throw FileTrouble.reading(path, failure);
    }
  }

  // The library keeps its state in globals.
  private static synchronized Draft read(Path path, Path plain, String head) throws IOException {
    // HDF5 may compress its arrays.
    int expansion = head.startsWith("HDF", 1) ? ByteSource.GREATEST_DEFLATE_RATIO : 1;
    try (CgnsLibrary library = new CgnsLibrary("cgns", path, plain)) {
      CgnsNode root = new CgnsNode(library, expansion * Files.size(plain));
      List<CgnsNode> bases =
          root.labelled("CGNSBase_t").stream()
              .filter(base -> !base.labelled("Zone_t").isEmpty())
              .toList();
      if (bases.isEmpty()) {
        throw library.error("the file has no CGNS base with a zone");
      }
      Draft draft = new Draft(path, "element");
      if (bases.size() > 1) {
        draft.notes.add("Read only the first base, '" + bases.get(0).name() + "'.");
      }
      readBase(bases.get(0), isVersion30(root), draft);
      return draft;
    }
  }

  private static boolean isVersion30(CgnsNode root) {
    return root.labelled("CGNSLibraryVersion_t").stream()
        .flatMapToDouble(node -> Arrays.stream(node.numbers()))
        .anyMatch(version -> Math.round(1000 * version) / 100 == 30);
  }

  private static void readBase(CgnsNode base, boolean version30, Draft draft) {
    int[] dimensions = base.integers(2);
    if (dimensions[0] < 2 || dimensions[1] < dimensions[0] || dimensions[1] > 3) {
      throw base.error("the cells have " + dimensions[0] + " dimensions in " + dimensions[1]);
    }
    if (!base.labelled("Axisymmetry_t").isEmpty()) {
      throw base.error(
          "the mesh is axisymmetric, which Burnish cannot solve; revolve it into a 3D mesh");
    }
    draft.turning = isTurning(base);
    draft.dimension = dimensions[1];
    draft.firstVertexNumber = 1;
    List<CgnsNode> zones = base.labelled("Zone_t");
    DoubleStream.Builder coordinates = DoubleStream.builder();
    if (zones.stream().allMatch(zone -> zone.textOf("ZoneType_t", "").equals("Structured"))) {
      CgnsBlocks blocks = new CgnsBlocks(base, dimensions[0]);
      for (CgnsNode zone : zones) {
        int[] sizes = Arrays.copyOf(blocks.add(zone).sizes(), dimensions[0]);
        readPoints(zone, sizes, draft.dimension, coordinates);
      }
      draft.coordinates = coordinates.build().toArray();
      blocks.connect(draft);
    } else if (zones.size() == 1) {
      int[] sizes = Arrays.copyOf(zones.get(0).integers(1), 1);
      readPoints(zones.get(0), sizes, draft.dimension, coordinates);
      draft.coordinates = coordinates.build().toArray();
      new CgnsSections(draft, dimensions[0], version30).read(base, zones.get(0));
    } else {
      throw base.error("there are " + zones.size() + " zones; an unstructured mesh must be one");
    }
  }

  private static boolean isTurning(CgnsNode base) {
    String frame = "RotatingCoordinates_t";
    return Stream.of(
            base.labelled(frame), base.labelled("Zone_t", frame), base.labelled("Family_t", frame))
        .flatMap(List::stream)
        .flatMapToDouble(node -> Arrays.stream(node.child("RotationRateVector").numbers()))
        .anyMatch(rate -> rate != 0);
  }

  /** Takes the number of points along each index, and leaves out the rind planes round them. */
  private static void readPoints(
      CgnsNode zone, int[] sizes, int dimension, DoubleStream.Builder coordinates) {
    CgnsNode grid = zone.child("GridCoordinates");
    CgnsNode rindNode = grid.find("Rind");
    int[] rind = rindNode == null ? new int[2 * sizes.length] : rindNode.integers(2 * sizes.length);
    int count = 1;
    double stored = 1;
    for (int index = 0; index < sizes.length; index++) {
      if (Math.min(sizes[index], Math.min(rind[2 * index], rind[2 * index + 1])) < 0) {
        throw grid.error("a number of points or of rind planes is negative");
      }
      count *= sizes[index];
      stored *= (double) sizes[index] + rind[2 * index] + rind[2 * index + 1];
    }
    if (count > Limits.MAX_ITEMS) {
      throw zone.error(count + " points are more than the limit of " + Limits.MAX_ITEMS);
    }
    double[][] axes = new double[dimension][];
    for (int axis = 0; axis < dimension; axis++) {
      CgnsNode node = grid.child("Coordinate" + "XYZ".charAt(axis));
      axes[axis] = node.reals();
      if (axes[axis].length != stored) {
        throw node.error(
            "there are " + axes[axis].length + " values for " + (long) stored + " points");
      }
    }

    for (int point = 0; point < count; point++) {
      int at = storedAt(point, sizes, rind);
      for (int axis = 0; axis < dimension; axis++) {
        if (!Double.isFinite(axes[axis][at])) {
          throw grid.child("Coordinate" + "XYZ".charAt(axis))
              .error("point " + (point + 1) + " is " + axes[axis][at]);
        }
        coordinates.add(axes[axis][at]);
      }
    }
  }

  private static int storedAt(int point, int[] sizes, int[] rind) {
    int at = 0;
    int stride = 1;
    int rest = point;
    for (int index = 0; index < sizes.length; index++) {
      at += stride * (rest % sizes[index] + rind[2 * index]);
      rest /= sizes[index];
      stride *= sizes[index] + rind[2 * index] + rind[2 * index + 1];
    }
    return at;
  }
}
