package dev.burnish.parallel.mpi;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.burnish.spi.BadInputException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A started MPI library, and the constants in which Open MPI and MPICH differ. */
final class Mpi {
  private static final int THREAD_SERIALIZED = 2;
  private static final int LONGEST_VERSION = 8192;

  /** The JVM needs its own handlers of signals, which these networks' libraries would replace. */
  private static final Map<String, String> LEAVE_SIGNALS_ALONE =
      Map.of(
          "UCX_ERROR_SIGNALS", "",
          "UCX_DEBUG_SIGNO", "0",
          "HFI_NO_BACKTRACE", "1",
          "IPATH_NO_BACKTRACE", "1");

  final long world;
  final long doubleType;
  final long byteType;
  final long sum;
  final long noStatuses;
  final int handleBytes;
  final int rank;
  final int size;
  final String name;
  private final int threadLevel;
  private final NativeLibrary library;

  private Mpi(NativeLibrary library) {
    this.library = library;
    byte[] text = new byte[LONGEST_VERSION];
    Calls.getLibraryVersion(text, new int[1]);
    String version = new String(text, StandardCharsets.US_ASCII);
    name = version.split("[,\\n\\x00]", 2)[0].replaceAll("(\\s|Version:)+", " ").strip();
    boolean open = version.startsWith("Open MPI");
    world = open ? address("ompi_mpi_comm_world") : 0x44000000;
    doubleType = open ? address("ompi_mpi_double") : 0x4c00080b;
    byteType = open ? address("ompi_mpi_byte") : 0x4c00010d;
    sum = open ? address("ompi_mpi_op_sum") : 0x58000003;
    noStatuses = open ? 0 : 1;
    handleBytes = open ? Long.BYTES : Integer.BYTES;
    int[] answer = new int[1];
    Calls.initThread(0, 0, THREAD_SERIALIZED, answer);
    threadLevel = answer[0];
    Calls.commRank(world, answer);
    rank = answer[0];
    Calls.commSize(world, answer);
    size = answer[0];
  }

  /** Errors in MPI's own calls end the job, by its default handler. */
  static Mpi start(Launch launch) {
    Mpi mpi = new Mpi(load(launch));
    try {
      requireFit(launch, mpi.name, mpi.size, mpi.threadLevel);
    } catch (BadInputException unfit) {
      mpi.finish();
      throw unfit;
    }
    return mpi;
  }

  /** Takes what a started library says of itself. */
  static void requireFit(Launch launch, String name, int size, int threadLevel) {
    if (!launch.agreesWith(size)) {
      throw refusal(
          launch, name + " sees " + size + " of them, so it is not this launcher's library");
    }
    // The last checkpoint is gathered on a thread of its own.
    if (threadLevel < THREAD_SERIALIZED) {
      throw refusal(launch, name + " does not grant MPI_THREAD_SERIALIZED, which Burnish needs");
    }
  }

  void finish() {
    library.getFunction("MPI_Finalize").invokeInt(new Object[0]);
  }

  private static NativeLibrary load(Launch launch) {
    List<String> tried = new ArrayList<>();
    for (String file : launch.libraries()) {
      try {
        Function setenv = Function.getFunction(Platform.C_LIBRARY_NAME, "setenv");
        LEAVE_SIGNALS_ALONE.forEach((key, value) -> setenv.invokeInt(new Object[] {key, value, 0}));
        return Calls.bind(file);
      } catch (LinkageError unusable) {
        tried.add(file);
      }
    }
    throw refusal(launch, "no MPI library could be loaded from " + String.join(" or ", tried));
  }

  private static BadInputException refusal(Launch launch, String cause) {
    String count = launch.isCounted() ? Integer.toString(launch.ranks()) : "a launcher's";
    return new BadInputException(
        ("started as one of " + count + " ranks, but " + cause + ". Nothing was run.")
            + (" Install the library that goes with the launcher, or name it in "
                + Launch.LIBRARY));
  }

  private long address(String symbol) {
    return Pointer.nativeValue(library.getGlobalVariableAddress(symbol));
  }
}
