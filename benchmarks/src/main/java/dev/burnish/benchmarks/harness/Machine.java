package dev.burnish.benchmarks.harness;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** What the operating system tells of the hardware and of a process. */
public final class Machine {
  private Machine() {}

  public static String describe() {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return String.format(
        Locale.ROOT,
        "%d cores of %s, %.0f GB of memory, Java %d",
        Runtime.getRuntime().availableProcessors(),
        field(Path.of("/proc/cpuinfo"), "model name").orElse(System.getProperty("os.arch")),
        memory / 1e9,
        Runtime.version().feature());
  }

  /** Returns the most that a live process has held so far, or else zero. */
  public static double peakResidentBytes(ProcessHandle process) {
    return field(Path.of("/proc/" + process.pid() + "/status"), "VmHWM")
        .map(size -> 1024 * Double.parseDouble(size.replace("kB", "")))
        .orElse(0.0);
  }

  private static Optional<String> field(Path file, String name) {
    try {
      return Files.readAllLines(file).stream()
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException notLinuxOrAlreadyEnded) {
      return Optional.empty();
    }
  }
}
