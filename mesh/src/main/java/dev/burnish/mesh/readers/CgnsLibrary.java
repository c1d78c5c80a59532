package dev.burnish.mesh.readers;

import com.google.common.primitives.Bytes;
import com.sun.jna.NativeLibrary;
import dev.burnish.mesh.files.Encodings;
import dev.burnish.mesh.tokens.Limits;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A file opened with the CGNS library's node-level interface, cgio. Unlike the mid-level one, it
 * reads files of every CGNS version, and does not depend on how wide the library's sizes are.
 */
final class CgnsLibrary implements AutoCloseable {
  private static final int TEXT_BYTES = 128;

  /**
   * JNA unloads a library that is no longer referred to, and HDF5 leaves handlers behind that then
   * crash the process when a thread or the program ends.
   */
  private static final Map<String, NativeLibrary> LOADED = new ConcurrentHashMap<>();

  private final Path path;
  private final NativeLibrary library;
  private final int handle;

  /**
   * Opens a file.
   *
   * @param path what messages call the file
   * @param plain the file, or its decompressed copy
   */
  CgnsLibrary(String libraryName, Path path, Path plain) {
    this.path = path;
    try {
      library = LOADED.computeIfAbsent(libraryName, NativeLibrary::getInstance);
    } catch (LinkageError absent) {
      throw new BadInputException(
          path
              + ": reading CGNS needs the CGNS library, which could not be loaded."
              + " On Debian or Ubuntu: apt install libcgns-dev.",
          absent);
    }
    int[] opened = new int[1];
    invoke("cgio_open_file", plain.toAbsolutePath().toString(), 0, 0, opened);
    handle = opened[0];
  }

  double root() {
    double[] id = new double[1];
    invoke("cgio_get_root_id", handle, id);
    return id[0];
  }

  double[] children(double id) {
    int[] count = new int[1];
    invoke("cgio_number_children", handle, id, count);
    if (count[0] < 0 || count[0] > Limits.MAX_PARTS) {
      throw error("a node has " + count[0] + " children; the limit is " + Limits.MAX_PARTS);
    }
    double[] ids = new double[count[0]];
    if (ids.length > 0) {
      invoke("cgio_children_ids", handle, id, 1, ids.length, count, ids);
    }
    return ids;
  }

  /** Returns a node's "name", "label" or "data_type". */
  String property(double id, String property) {
    byte[] text = new byte[TEXT_BYTES];
    invoke("cgio_get_" + property, handle, id, text);
    return text(text);
  }

  long dataBytes(double id) {
    long[] bytes = new long[1];
    invoke("cgio_get_data_size", handle, id, bytes);
    return bytes[0];
  }

  /** Fills a primitive array of the node's own type and size. */
  void read(double id, String type, Object array) {
    try {
      invoke("cgio_read_all_data", handle, id, array);
    } catch (UnsatisfiedLinkError removedInVersion4) {
      invoke("cgio_read_all_data_type", handle, id, type, array);
    }
  }

  BadInputException error(String cause) {
    return new BadInputException(path + ": " + cause + ".");
  }

  static String text(byte[] bytes) {
    int end = Bytes.indexOf(bytes, (byte) 0);
    return Encodings.decode(bytes, end < 0 ? bytes.length : end).strip();
  }

  @Override
  public void close() {
    invoke("cgio_close_file", handle);
  }

  private void invoke(String function, Object... arguments) {
    if (library.getFunction(function).invokeInt(arguments) != 0) {
      byte[] message = new byte[TEXT_BYTES];
      library.getFunction("cgio_error_message").invokeInt(new Object[] {message});
      throw error(
          "the file is truncated or damaged; the CGNS library says \"" + text(message) + "\"");
    }
  }
}
