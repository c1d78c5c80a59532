package dev.burnish.benchmarks.harness;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A page of the manual, with marked parts that the benchmarks write. */
public record DocsPage(Path file) {
  public static final DocsPage CLUSTERS = new DocsPage(Checkout.DOCS.resolve("clusters.md"));
  public static final DocsPage PAPER = new DocsPage(Checkout.DOCS.resolve("paper.md"));
  public static final DocsPage ROBUSTNESS = new DocsPage(Checkout.DOCS.resolve("robustness.md"));
  public static final DocsPage SPEED = new DocsPage(Checkout.DOCS.resolve("speed.md"));
  public static final DocsPage VERIFICATION =
      new DocsPage(Checkout.DOCS.resolve("verification.md"));

  /** Returns the cells of the table row that begins with this one. */
  public Optional<List<String>> row(String first) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> Stream.of(line.split("\\|")).skip(1).map(String::strip).toList())
        .filter(cells -> cells.indexOf(first) == 0)
        .findFirst();
  }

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
