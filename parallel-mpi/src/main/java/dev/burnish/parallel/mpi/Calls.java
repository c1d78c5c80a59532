package dev.burnish.parallel.mpi;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.util.Locale;
import java.util.Map;

/**
 * The MPI functions in use, each named as in C without its prefix. Handles are pointers in Open MPI
 * and ints in MPICH; on 64-bit Linux either is passed as a long is, and so are addresses.
 */
final class Calls {
  /** RTLD_NOW and RTLD_GLOBAL: Open MPI's own plugins look for its symbols. */
  private static final int GLOBAL_SYMBOLS = 0x102;

  private Calls() {}

  static NativeLibrary bind(String file) {
    FunctionMapper names =
        (library, method) ->
            "MPI_"
                + Character.toUpperCase(method.getName().charAt(0))
                + method.getName().substring(1).replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    NativeLibrary library =
        NativeLibrary.getInstance(
            file,
            Map.of(
                Library.OPTION_OPEN_FLAGS, GLOBAL_SYMBOLS, Library.OPTION_FUNCTION_MAPPER, names));
    Native.register(Calls.class, library);
    return library;
  }

  static native int initThread(long argc, long argv, int required, int[] provided);

  static native int getLibraryVersion(byte[] text, int[] length);

  static native int commRank(long comm, int[] rank);

  static native int commSize(long comm, int[] size);

  static native int iallreduce(
      long from, long to, int count, long type, long op, long comm, long request);

  static native int isend(
      long from, int count, long type, int rank, int tag, long comm, long request);

  static native int irecv(
      long to, int count, long type, int rank, int tag, long comm, long request);

  static native int testall(int count, long requests, long done, long statuses);

  static native int abort(long comm, int status);
}
