package dev.burnish.mesh.tokens;

/** The sizes beyond which a mesh file is refused. */
public final class Limits {
  /** Of vertices, and of elements of one shape: eight corners each must fit in one array. */
  public static final int MAX_ITEMS = 250_000_000;

  /** Of boundaries, and of structured blocks. */
  public static final int MAX_PARTS = 100_000;

  /** Bytes in a number. */
  static final int MAX_NUMBER = 120;

  /** Bytes that are kept of a line with a keyword or a name. */
  static final int MAX_LINE = 4096;

  /** Bytes in a {@code .mapbc} or {@code .nmf} file. */
  static final int MAX_BOUNDARY_FILE = 16 << 20;

  private Limits() {}
}
