package dev.burnish.parallel.mpi;

import dev.burnish.spi.Ranks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** Divides a set of cores among the ranks that a launcher has let run on it. */
final class CoreShare {
  private CoreShare() {}

  /** Collective. */
  static int among(Ranks ranks) {
    CRC32 place = new CRC32();
    place.update(lines("/proc/sys/kernel/hostname", ""));
    place.update(lines("/proc/self/status", "Cpus_allowed:"));
    double[] places = ranks.fromEach((double) place.getValue());
    int sharing = 0;
    for (double other : places) {
      sharing += other == places[ranks.rank()] ? 1 : 0;
    }
    return Math.max(1, Runtime.getRuntime().availableProcessors() / sharing);
  }

  /** Where the system does not tell, ranks are taken to share their cores. */
  private static byte[] lines(String file, String start) {
    try {
      return Files.readAllLines(Path.of(file), StandardCharsets.ISO_8859_1).stream()
          .filter(line -> line.startsWith(start))
          .reduce("", String::concat)
          .getBytes(StandardCharsets.ISO_8859_1);
    } catch (IOException unknown) {
      return new byte[0];
    }
  }
}
