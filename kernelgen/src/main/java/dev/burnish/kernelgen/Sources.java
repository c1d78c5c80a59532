package dev.burnish.kernelgen;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a physics file and those that it includes, each once. */
final class Sources {
  /** Where a jar keeps physics files for other projects to include. */
  private static final String RESOURCES = "META-INF/physics/";

  final Program program = new Program();

  /** The name and a hash of each included file; comments and spacing do not count. */
  final List<String> includes = new ArrayList<>();

  private final Path first;
  private final Set<String> seen = new HashSet<>();

  Sources(Path first) throws IOException {
    this.first = first;
    seen.add(first.getFileName().toString());
    new Parser(new Tokens(first.toString(), Files.readString(first)), this).parse();
  }

  /** Looks beside the first file, and then on the class path. */
  void include(String name, String place) {
    if (!seen.add(name)) {
      return;
    }
    Path beside = first.resolveSibling(name);
    try (InputStream in =
        Files.exists(beside)
            ? Files.newInputStream(beside)
            : Thread.currentThread()
                .getContextClassLoader()
                .getResourceAsStream(RESOURCES + name)) {
      if (in == null) {
        throw new SourceError(
            place, name + " is neither beside this file nor in a dependency's " + RESOURCES);
      }
      Tokens tokens = new Tokens(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
      includes.add(name + " " + Integer.toHexString(tokens.hash()));
      new Parser(tokens, this).parse();
    } catch (IOException e) {
      throw new SourceError(place, name + " cannot be read: " + e.getMessage());
    }
  }
}
