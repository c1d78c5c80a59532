package dev.burnish.benchmarks.harness;

import dev.burnish.benchmarks.report.Figure;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands share: their options, their output and their exit status. */
public abstract class Benchmark implements Callable<Integer> {
  public static final int PASSED = 0;
  public static final int FAILED = 3;
  private static final String EVERYTHING = "";

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--only", paramLabel = "REGEX", description = "Run those whose names hold it.")
  Pattern only = Pattern.compile(EVERYTHING);

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A key of the [solver] table.")
  protected List<String> settings = new ArrayList<>();

  @Option(names = "--kernels", paramLabel = "vector|scalar", description = "Default: vector.")
  protected Kernels kernels = Kernels.best();

  @Option(names = "--docs", description = "Rewrite this command's parts of the manual.")
  protected boolean docs;

  private boolean passed = true;

  protected abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    if (docs && !settings.isEmpty()) {
      throw new BadInputException("the manual shows the defaults, so --docs takes no --set");
    }
    run();
    return passed ? PASSED : statusOfFailure();
  }

  protected int statusOfFailure() {
    return FAILED;
  }

  protected final Solver solver() {
    return new Solver(kernels, Runtime.getRuntime().availableProcessors(), settings);
  }

  final boolean runsEverything() {
    return only.pattern().equals(EVERYTHING);
  }

  protected final void refusePartialTable() {
    if (docs && !runsEverything()) {
      throw new BadInputException("the manual shows every run, so --docs takes no --only");
    }
  }

  protected final <T> List<T> chosen(List<T> all, Function<T, String> name) {
    List<T> chosen = all.stream().filter(item -> only.matcher(name.apply(item)).find()).toList();
    if (chosen.isEmpty()) {
      throw new BadInputException(
          "--only " + only + " matches none of " + all.stream().map(name).toList());
    }
    return chosen;
  }

  protected final void print(String line) {
    spec.commandLine().getOut().println(line);
  }

  protected final void publish(DocsPage page, String part, Report report) throws IOException {
    print("\n## " + part + "\n\n" + report + "\n");
    passed &= report.passed();
    for (Figure figure : report.figures()) {
      draw(figure);
    }
    if (docs) {
      page.rewrite(part, report.toString());
    }
  }

  protected final void draw(Figure figure) throws IOException {
    figure.write((docs ? Checkout.DOCS : Checkout.OUTPUT).resolve("plots"));
  }
}
