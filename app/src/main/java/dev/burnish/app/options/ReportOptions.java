package dev.burnish.app.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what the report shows. */
public final class ReportOptions {
  @Option(
      names = "--overlay",
      paramLabel = "FILE",
      description =
          "Lay this over the report's plots: a table of forces or pressures, XFOIL's polar or Cp"
              + " file, or another run's folder. May be repeated.")
  public List<Path> overlays = new ArrayList<>();

  @Option(
      names = "--stations",
      paramLabel = "VALUES",
      description = "Where to cut a 3D body, as shares of its span or radius: 0.2,0.44,0.9.")
  public @Nullable String stations;
}
