package dev.burnish.app.commands;

import dev.burnish.app.options.FlapOptions;
import dev.burnish.app.options.RunOptions;
import dev.burnish.app.options.StartOptions;
import dev.burnish.app.report.HtmlReport;
import dev.burnish.app.report.PolarSummary;
import dev.burnish.app.results.Polar;
import dev.burnish.app.results.PolarPoint;
import dev.burnish.app.results.Range;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.results.ResultFolder;
import dev.burnish.app.run.RunLog;
import dev.burnish.app.run.Runner;
import dev.burnish.app.run.Sweep;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Digits;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.core.Stack;
import dev.burnish.core.settings.TomlWriter;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.spi.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sweeps a case through angles, Mach numbers and Reynolds numbers. */
@Command(
    name = "polar",
    description = {
      "Sweep the angles, Mach or Reynolds number of a case or an airfoil.",
      "CASE may also be a NACA code, or a Selig or Lednicer coordinate file. VALUES is a number,"
          + " FROM:TO:STEP, or several of those with commas between them."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  burnish polar naca2412 --mach 0.2 --reynolds 6e6 --alpha=-4:14:2",
      "  burnish polar naca4412 --mach 0.1 --reynolds 5e5 --alpha=0:8:2 --turbulence-percent 0.07",
      "  burnish polar wing.toml --alpha=0:4:0.5 --mach 0.7,0.8",
      "  burnish polar rae2822.dat --reynolds 6.5e6 --cl 0.6 --mach 0.6:0.76:0.02"
    })
public final class PolarCommand extends Subcommand {
  @Option(names = "--alpha", paramLabel = "VALUES", description = "Angles of attack, in degrees.")
  @Nullable String alpha;

  @Option(names = "--cl", paramLabel = "VALUES", description = "Lifts to find the angles for.")
  @Nullable String lift;

  @Option(names = "--sideslip", paramLabel = "VALUES", description = "In degrees, on a 3D mesh.")
  @Nullable String sideslip;

  @Option(names = "--mach", paramLabel = "VALUES", description = "Default: the case's.")
  @Nullable String mach;

  @Option(names = "--reynolds", paramLabel = "VALUES", description = "Default: the case's.")
  @Nullable String reynolds;

  @Option(
      names = "--turbulence-percent",
      paramLabel = "T",
      description = "The freestream's, for natural transition; 0.07 is a quiet wind tunnel's.")
  @Nullable Double turbulencePercent;

  @Option(
      names = "--trip-upper",
      paramLabel = "X",
      description = "The share of the chord at which the upper side is made turbulent.")
  @Nullable Double tripUpper;

  @Option(names = "--trip-lower", paramLabel = "X", description = "The same for the lower side.")
  @Nullable Double tripLower;

  @Mixin RunOptions options = new RunOptions();
  @Mixin StartOptions startOptions = new StartOptions();
  @Mixin FlapOptions flap = new FlapOptions();

  @Override
  int run(Console console) {
    Map<String, List<BigDecimal>> ranges = ranges();
    List<PolarPoint> points = PolarPoint.grid(ranges);
    CaseFile caseFile = readCase(ranges, points.get(0));
    Stack stack = caseFile.stack(options.plugins.load());
    Map<PolarPoint, FlowCase> cases = new LinkedHashMap<>();
    points.forEach(point -> cases.put(point, caseFile.with(point.overrides()).loadToSolve()));
    FlowCase first = cases.values().iterator().next();
    if (first.timing().isPresent()) {
      throw new BadInputException(
          options.file + ": a polar is of steady flows, and this has time steps");
    }
    if (first.freestream().reynoldsPerLength() == 0 && reynolds != null) {
      throw new BadInputException("--reynolds has no use in an Euler case");
    }
    ResultFolder folder = new ResultFolder(options.folder());
    try (Runner runner = new Runner(options, startOptions, folder, console, processes())) {
      runner.overlays().requireFit(first);
      RunLog.introduceSweep(console, first);
      return sweep(cases, caseFile, stack, folder, runner, console);
    }
  }

  private int sweep(
      Map<PolarPoint, FlowCase> cases,
      CaseFile caseFile,
      Stack stack,
      ResultFolder folder,
      Runner runner,
      Console console) {
    Polar polar = new Polar(cases);
    polar.refuseStrangersIn(folder.path());
    boolean resumes =
        startOptions.restart || (!startOptions.overwrite && polar.isUnfinishedIn(folder.path()));
    if (resumes) {
      console.labelled("note: ", "resuming in " + folder.path() + "; what is solved there is kept");
    }
    boolean goesOn = resumes && polar.replacesNothingIn(folder.path());
    runner.makeWay(folder, Polar.FILES, goesOn).forEach(note -> console.labelled("note: ", note));
    polar.write(folder.path());
    polar.printHeading(console);
    Sweep sweep = new Sweep(runner, stack, folder.path(), console, resumes);
    caseFile.accuracy().ifPresent(sweep::estimate);
    for (PolarPoint point : PolarPoint.inSolvingOrder(List.copyOf(cases.keySet()))) {
      if (runner.interrupted()) {
        break;
      }
      FlowCase flowCase = Objects.requireNonNull(cases.get(point));
      polar.add(point, sweep.solve(point, flowCase));
      polar.write(folder.path());
      HtmlReport.writePolar(
          folder.path(), options.title(), flowCase, polar.results(), runner.overlays());
      polar.printRow(console, point);
    }
    new PolarSummary(cases.values().iterator().next(), polar.results().values()).print(console);
    boolean whole = polar.converged() == cases.size();
    console.line("");
    console.verdict(
        whole,
        (polar.converged() + " of " + Digits.counted(cases.size(), "point") + " converged.")
            + (runner.interrupted() && !whole ? " The same command goes on from here." : ""));
    console.line("The polar is in " + ResultFile.POLAR.in(folder.path()) + ", beside its report.");
    return whole ? ExitStatus.SUCCESS : ExitStatus.NOT_CONVERGED;
  }

  private Map<String, List<BigDecimal>> ranges() {
    if (alpha != null && lift != null) {
      throw new BadInputException("give --alpha or --cl, and not both");
    }
    Map<String, List<BigDecimal>> ranges = new LinkedHashMap<>();
    add(ranges, PolarPoint.REYNOLDS, "--reynolds", reynolds);
    add(ranges, PolarPoint.MACH, "--mach", mach);
    add(ranges, PolarPoint.SIDESLIP, "--sideslip", sideslip);
    add(ranges, PolarPoint.TARGET, "--cl", lift);
    add(ranges, PolarPoint.ALPHA, "--alpha", alpha);
    if (ranges.isEmpty()) {
      throw new BadInputException("say what to sweep, as in --alpha=-4:14:2");
    }
    return ranges;
  }

  private static void add(
      Map<String, List<BigDecimal>> ranges, String key, String flag, @Nullable String text) {
    if (text != null) {
      ranges.put(key, Range.parse(flag, text));
    }
  }

  /** A mesh that Burnish makes serves all points, so it is made for the thinnest boundary layer. */
  private CaseFile readCase(Map<String, List<BigDecimal>> ranges, PolarPoint first) {
    List<String> overrides = new ArrayList<>(startOptions.overrides());
    overrides.addAll(first.overrides());
    List<BigDecimal> reynoldsNumbers = ranges.get(PolarPoint.REYNOLDS);
    if (reynoldsNumbers != null) {
      overrides.add("flow.reynolds=" + Collections.max(reynoldsNumbers).doubleValue());
    }
    overrides.addAll(flap.overrides());
    if (alpha != null) {
      overrides.add("flow.target_cl=false");
    }
    assign(overrides, "transition.turbulence_percent", turbulencePercent);
    assign(overrides, "transition.trip.upper", tripUpper);
    assign(overrides, "transition.trip.lower", tripLower);
    return CaseFile.isCase(options.file) ? options.readCase(overrides) : airfoil(overrides);
  }

  private static void assign(List<String> overrides, String key, @Nullable Double value) {
    if (value != null) {
      overrides.add(key + "=" + value);
    }
  }

  private CaseFile airfoil(List<String> overrides) {
    String taken = options.file + " is no .toml or .cfg case, and an airfoil needs ";
    String sets = String.join(" ", options.caseOptions.overrides);
    if (mach == null && !sets.contains("mach")) {
      throw new BadInputException(taken + "--mach");
    }
    if (reynolds == null && !sets.contains("reynolds") && !sets.contains("euler")) {
      throw new BadInputException(taken + "--reynolds, or --set flow.equations=euler");
    }
    List<String> all = new ArrayList<>();
    all.add("mesh.airfoil=" + TomlWriter.quoted(options.file.toString()));
    all.addAll(options.overridesAnd(overrides));
    return CaseFile.of(all);
  }
}
