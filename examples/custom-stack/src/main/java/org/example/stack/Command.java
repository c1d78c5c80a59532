package org.example.stack;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What another program printed, and how long it took from start to end. */
record Command(String output, double seconds) {
  static Command run(List<String> words) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    // One process on one core, with no MPI daemon and no network.
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    builder.environment().put("OMPI_MCA_ess_singleton_isolated", "1");
    builder.environment().put("OMPI_MCA_pml", "ob1");
    builder.environment().put("OMPI_MCA_btl", "self");
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    try {
      if (process.waitFor() != 0) {
        throw new IOException(String.join(" ", words) + " failed:\n" + output);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(words.get(0));
    }
    return new Command(output, (System.nanoTime() - start) * 1e-9);
  }

  /** Returns the first group of the first match. */
  String find(String pattern) {
    Matcher match = Pattern.compile(pattern).matcher(output);
    if (!match.find()) {
      throw new IllegalStateException("no " + pattern + " in:\n" + output);
    }
    return match.group(1);
  }
}
