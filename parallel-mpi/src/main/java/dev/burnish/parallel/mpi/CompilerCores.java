package dev.burnish.parallel.mpi;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import dev.burnish.spi.Ranks;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * Lets the JIT's threads run on any core that the job has on this machine. A launcher binds a rank
 * to its own, where compiling would hold up rank 0 as it cuts the mesh, while the others stand
 * idle.
 */
final class CompilerCores {
  /** Of 32 cores each; on a machine with more the system refuses, and nothing changes. */
  private static final int WORDS = 32;

  private static final long BYTES = (long) WORDS * Integer.BYTES;

  private CompilerCores() {}

  /** Collective. */
  static void widen(Ranks ranks) {
    int[] own = new int[WORDS];
    affinity("sched_getaffinity", 0, own);
    double[] offer = new double[1 + WORDS];
    offer[0] = (double) CoreShare.machine().getValue();
    for (int word = 0; word < WORDS; word++) {
      offer[1 + word] = own[word];
    }
    int[] cores = onMachine(offer[0], ranks.fromEach(offer), WORDS);
    // Compiler threads that start later inherit this.
    for (String task :
        Objects.requireNonNullElse(new File("/proc/self/task").list(), new String[0])) {
      byte[] name = CoreShare.lines("/proc/self/task/" + task + "/comm", "");
      if (new String(name, StandardCharsets.ISO_8859_1).matches("C[12] Compiler.*")) {
        affinity("sched_setaffinity", Integer.parseInt(task), cores);
      }
    }
  }

  /** Joins the masks of one machine's ranks, from each rank's machine and then its mask. */
  static int[] onMachine(double machine, double[] offers, int words) {
    int[] cores = new int[words];
    for (int at = 0; at < offers.length; at += 1 + words) {
      for (int word = 0; offers[at] == machine && word < words; word++) {
        cores[word] |= (int) offers[at + 1 + word];
      }
    }
    return cores;
  }

  /** A refusal costs only time. */
  private static void affinity(String call, int thread, int[] mask) {
    Function.getFunction(Platform.C_LIBRARY_NAME, call)
        .invokeInt(new Object[] {thread, BYTES, mask});
  }
}
