package dev.burnish.benchmarks;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A page of the manual, with marked parts that the benchmarks write. */
record DocsPage(Path file) {
  static final DocsPage CLUSTERS = new DocsPage(Checkout.DOCS.resolve("clusters.md"));
  static final DocsPage PAPER = new DocsPage(Checkout.DOCS.resolve("paper.md"));
  static final DocsPage ROBUSTNESS = new DocsPage(Checkout.DOCS.resolve("robustness.md"));
  static final DocsPage SPEED = new DocsPage(Checkout.DOCS.resolve("speed.md"));
  static final DocsPage VERIFICATION = new DocsPage(Checkout.DOCS.resolve("verification.md"));

  /** Replaces what stands between the comments {@code begin PART} and {@code end PART}. */
  void rewrite(String part, String text) throws IOException {
    String page = Files.readString(file);
    String begin = "<!-- begin " + part + " -->";
    String end = "<!-- end " + part + " -->";
    int from = page.indexOf(begin);
    int to = page.indexOf(end);
    if (from < 0 || to < from) {
      throw new BadInputException(file + " lacks the marks " + begin + " and " + end);
    }
    Files.writeString(
        file, page.substring(0, from) + begin + "\n\n" + text + "\n\n" + page.substring(to));
  }
}
