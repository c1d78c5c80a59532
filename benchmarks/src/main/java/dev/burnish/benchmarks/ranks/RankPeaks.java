package dev.burnish.benchmarks.ranks;

import dev.burnish.benchmarks.harness.Machine;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Watches the peak resident memory of each rank that this process starts, on Linux. */
final class RankPeaks implements AutoCloseable {
  static final String FILE = "peaks.json";

  private static final Pattern RANK = Pattern.compile("\\x00(?:OMPI_COMM_WORLD|PMI)_RANK=(\\d+)");
  private static final long POLL_MILLIS = 250;

  private final Map<Integer, Double> peaks = new ConcurrentSkipListMap<>();
  private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until this is closed.
  RankPeaks() {
    watcher.scheduleWithFixedDelay(this::poll, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Returns the bytes of each rank in turn. */
  double[] bytes() {
    return peaks.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public void close() {
    watcher.shutdownNow();
  }

  private void poll() {
    ProcessHandle.current()
        .descendants()
        .forEach(one -> peaks.merge(rankOf(one), Machine.peakResidentBytes(one), Math::max));
  }

  private static int rankOf(ProcessHandle process) {
    try {
      Path file = Path.of("/proc/" + process.pid() + "/environ");
      Matcher rank = RANK.matcher("\0" + Files.readString(file, StandardCharsets.ISO_8859_1));
      return rank.find() ? Integer.parseInt(rank.group(1)) : 0;
    } catch (IOException ended) {
      return 0;
    }
  }
}
