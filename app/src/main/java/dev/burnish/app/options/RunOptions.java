package dev.burnish.app.options;

import dev.burnish.flow.CaseFile;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Ranks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case and the flags of every command that solves. */
public final class RunOptions {
  private static final int MOST_THREADS = 1024;

  @Parameters(paramLabel = "CASE", description = "A TOML case or an SU2 .cfg.")
  public Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go. Default: the case's name with .out, in this directory.")
  @Nullable Path out;

  @Mixin public CaseOptions caseOptions = new CaseOptions();

  @Mixin public ReportOptions report = new ReportOptions();

  @Mixin public PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "On each rank. Default: one for each core, shared among a machine's ranks.")
  public @Nullable Integer threads;

  @Option(
      names = "--kernels",
      paramLabel = "vector|scalar",
      description = "Compute with the Vector API, the default, or with plain loops.")
  public Kernels kernels = Kernels.best();

  /** From Python: the case itself. CASE then only tells its name, and where its paths start. */
  @Option(names = "--text", hidden = true)
  public @Nullable String text;

  /** From Python: as {@code --set}, but a built-in mesh stays that of the case without them. */
  @Option(names = "--vary", hidden = true)
  List<String> variations = new ArrayList<>();

  /** Checks the flags, and reads the case, with more overrides, but not yet its mesh. */
  public CaseFile readCase(List<String> overrides) {
    List<String> all = overridesAnd(overrides);
    CaseFile given = text == null ? CaseFile.read(file, all) : CaseFile.parse(text, file, all);
    return variations.isEmpty() ? given : given.with(variations);
  }

  /** Checks the flags, and returns those of {@code --set} followed by more. */
  public List<String> overridesAnd(List<String> more) {
    if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
      throw new BadInputException(
          "--threads must be from 1 to " + MOST_THREADS + ", but is " + threads);
    }
    List<String> all = new ArrayList<>(caseOptions.overrides);
    all.addAll(more);
    return all;
  }

  public Path folder() {
    return out == null ? Path.of(caseName() + ".out") : out;
  }

  public Processor startProcessor(Ranks ranks) {
    return Processor.start(threads == null ? ranks.cores() : threads, kernels, ranks);
  }

  /** Returns the name for a report, which people share. A home folder bears the user's name. */
  public String title() {
    boolean namedAfterHome =
        file.toAbsolutePath()
                .normalize()
                .resolveSibling("")
                .equals(Path.of(System.getProperty("user.home")))
            && String.valueOf(file.getFileName()).matches("case(\\.[^.]*)?");
    return namedAfterHome ? "case" : caseName();
  }

  /** A file that is just called {@code case} is known by its folder. */
  String caseName() {
    Path whole = file.toAbsolutePath().normalize();
    String name = whole.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    int depth = whole.getNameCount();
    return name.equals("case") && depth > 1 ? whole.getName(depth - 2).toString() : name;
  }
}
