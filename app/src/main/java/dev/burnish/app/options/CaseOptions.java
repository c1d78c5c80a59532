package dev.burnish.app.options;

import dev.burnish.flow.CaseFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags of every command that reads a case. */
public final class CaseOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a key of the case, as in flow.alpha=2.5. May be repeated.")
  public List<String> overrides = new ArrayList<>();

  public CaseFile read(Path file) {
    return CaseFile.read(file, overrides);
  }
}
