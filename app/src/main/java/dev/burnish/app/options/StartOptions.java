package dev.burnish.app.options;

import dev.burnish.core.settings.TomlWriter;
import dev.burnish.spi.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a run starts from, and what becomes of earlier results. */
public final class StartOptions {
  @Option(names = "--restart", description = "Go on from the checkpoint in the results folder.")
  public boolean restart;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description =
          "Start from this flow, of any condition or mesh: a checkpoint, a results folder,"
              + " or an SU2 restart.")
  public @Nullable Path start;

  @Option(
      names = "--overwrite",
      description = "Replace earlier results, instead of moving them to a subfolder.")
  public boolean overwrite;

  /** Returns what the flags lay over the case. */
  public List<String> overrides() {
    if (start == null) {
      return List.of();
    }
    if (!Files.exists(start)) {
      throw new BadInputException("--start names " + start + ", which does not exist");
    }
    return List.of("checkpoint.start=" + TomlWriter.quoted(start.toAbsolutePath().toString()));
  }
}
