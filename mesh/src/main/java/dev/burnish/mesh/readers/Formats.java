package dev.burnish.mesh.readers;

import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.tokens.ByteSource;
import dev.burnish.mesh.tokens.Sidecar;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringTokenizer;

/** Tells a mesh file's format from its first bytes, and hands it to that format's reader. */
public final class Formats {
  private static final int UGRID_COUNTS = 7;

  private Formats() {}

  public static Draft read(Path path) {
    return read(path, false);
  }

  /** Also takes STL. */
  public static Draft readSurface(Path path) {
    return read(path, true);
  }

  private static Draft read(Path path, boolean surface) {
    try (ByteSource source = ByteSource.open(path)) {
      boolean stl = StlReader.fits(source);
      if (stl && !surface) {
        throw new BadInputException(
            path + ": STL holds only a surface. To mesh round it, give it as surface in [mesh].");
      }
      Draft draft = stl ? StlReader.read(source) : read(source);
      source.drain();
      return draft;
    }
  }

  private static Draft read(ByteSource source) {
    Path path = source.path();
    String head = source.head().stripLeading();
    if (head.isEmpty()) {
      throw new BadInputException(path + ": the file is empty.");
    }
    if (head.startsWith("HDF\r\n", 1) || head.startsWith("ADF Database", 4)) {
      return CgnsReader.read(source);
    }
    if (head.startsWith("$") && head.contains("$MeshFormat")) {
      return GmshReader.read(source);
    }
    // UGRID and Plot3D files are bare numbers, so there the name settles doubts.
    boolean namedUgrid =
        String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).contains(".ugrid");
    int firstZero = source.head().indexOf(0);
    if (firstZero >= 0 && firstZero < Integer.BYTES * UGRID_COUNTS) {
      if (!namedUgrid && Sidecar.find(path, ".nmf") != null) {
        return Plot3dReader.readBinary(source);
      }
      if (namedUgrid || UgridLayout.fits(source)) {
        return UgridReader.readBinary(source);
      }
    } else if (head.startsWith("%") || head.contains("NDIME") || head.startsWith("NZONE")) {
      return Su2Reader.read(source);
    } else if (head.charAt(0) >= '0' && head.charAt(0) <= '9') {
      boolean ugrid =
          namedUgrid
              || (firstLineWords(head) == UGRID_COUNTS && Sidecar.find(path, ".nmf") == null);
      return ugrid ? UgridReader.readText(source) : Plot3dReader.readText(source);
    }
    String cause =
        head.startsWith("version https://git-lfs")
            ? "this is a Git LFS pointer and not the mesh; run git lfs pull"
            : "this is not an SU2, Gmsh, UGRID, CGNS or Plot3D (with .nmf) mesh";
    throw new BadInputException(path + ": " + cause + ".");
  }

  private static int firstLineWords(String head) {
    String line = new StringTokenizer(head, "\r\n").nextToken();
    return new StringTokenizer(line, " \t,").countTokens();
  }
}
