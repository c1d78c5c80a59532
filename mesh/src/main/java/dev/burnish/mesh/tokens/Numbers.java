package dev.burnish.mesh.tokens;

import dev.burnish.spi.BadInputException;

/** The numbers of a file in turn, be it text or binary. {@code what} names one for messages. */
public interface Numbers {
  /** Reads an integer; in a binary file, four bytes. */
  int integer(String what);

  /** Reads an integer; in a binary file, as wide as the file's sizes are. */
  long size(String what);

  /** Reads a finite real number. */
  double real(String what);

  /** Returns the present line or byte offset. */
  long mark();

  /** Returns the line or byte offset of the next number. */
  default long nextMark() {
    return mark();
  }

  /** Returns what {@link #mark} counts: "line" or "byte". */
  String unit();

  /** Returns the file being read. */
  ByteSource source();

  /**
   * Refuses a count that the rest of the file is too short for; returns how many items it is safe
   * to allocate for.
   */
  int claim(long count, int integersEach, int realsEach, String what);

  default String place() {
    return unit().concat(" ").concat(Long.toString(mark()));
  }

  default BadInputException error(String cause) {
    return source().error(place(), cause);
  }
}
