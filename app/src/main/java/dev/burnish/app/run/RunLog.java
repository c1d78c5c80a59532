package dev.burnish.app.run;

import dev.burnish.app.results.Figure;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.results.SmootherAccount;
import dev.burnish.app.terminal.CaseFacts;
import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Digits;
import dev.burnish.app.terminal.ErrorDigits;
import dev.burnish.app.terminal.OpeningFacts;
import dev.burnish.app.terminal.Remarks;
import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.OpeningFlow;
import dev.burnish.flow.walls.Ducts;
import dev.burnish.flow.walls.HingeMoment;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Ranks;
import dev.burnish.spi.Step;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a person sees of a run: what is solved, its progress, and the verdict. */
public final class RunLog {
  private static final int LABEL_WIDTH = 12;

  private final Console console;
  private final Clock clock;
  private final FlowCase flowCase;
  private final Progress progress;
  private final boolean brief;

  /** The warnings so far. Those about the solution come with its remarks. */
  private final Set<String> warnings = new LinkedHashSet<>();

  private Map<Figure, Number> bars = Map.of();

  RunLog(Console console, Clock clock, FlowCase flowCase) {
    this(console, clock, flowCase, false);
  }

  private RunLog(Console console, Clock clock, FlowCase flowCase, boolean brief) {
    this.console = console;
    this.clock = clock;
    this.flowCase = flowCase;
    this.brief = brief;
    progress = new Progress(console, clock, flowCase, !brief);
  }

  /** For one run of a sweep: it shows live progress on a terminal, and leaves no line behind. */
  static RunLog brief(Console console, Clock clock, FlowCase flowCase) {
    return new RunLog(console, clock, flowCase, true);
  }

  /** Prints the notes and the facts of a sweep, given its first point. */
  public static void introduceSweep(Console console, FlowCase flowCase) {
    print(console, flowCase.notes(), CaseFacts.of(flowCase, "First point"));
  }

  void aimAsIn(Stack stack) {
    if (stack.settings().get("tolerance") instanceof Number tolerance) {
      progress.aimAt(-Math.log10(tolerance.doubleValue()));
    }
  }

  /** Shows the last step, before other work shows its own. */
  void endSteps() {
    progress.end();
  }

  /** Makes the verdict show these error bars, and only the digits that they support. */
  void barWith(Map<Figure, Number> errors) {
    bars = errors;
  }

  void introduce(Stack stack, Processor processor) {
    Map<String, Object> settings = stack.settings();
    aimAsIn(stack);
    if (!brief) {
      Map<String, List<String>> facts = CaseFacts.of(flowCase);
      facts.put(
          "Solver",
          List.of(
              ("preset " + settings.get("preset") + ", " + Console.word(processor.kernels()))
                  + (" kernels, " + Digits.counted(processor.threads(), "thread"))));
      Ranks ranks = processor.ranks();
      if (ranks.count() > 1) {
        facts.put("Ranks", List.of(ranks.count() + ", on " + ranks.description()));
      }
      print(console, flowCase.notes(), facts);
    }
  }

  void step(Step step, Coefficients.Part forces, Map<String, OpeningFlow> openings) {
    progress.step(step, forces, openings);
  }

  /** Prints a warning once, and keeps it for the result files. A sweep prints it from there. */
  void warn(String warning) {
    if (warnings.add(warning) && !brief) {
      console.warning(warning);
    }
  }

  /** Returns all that the run will have printed, once the verdict has given these remarks. */
  List<String> warningsWith(Remarks remarks) {
    return Stream.concat(warnings.stream(), remarks.cautions().stream()).distinct().toList();
  }

  void verdict(FlowSolution solution, Remarks remarks, Path folder) {
    if (brief) {
      return;
    }
    progress.end();
    Outcome outcome = solution.outcome();
    console.line("");
    console.verdict(
        outcome.succeeded(),
        (headline(outcome.reason()) + ": " + Digits.fixed(outcome.residualDrop(), 1))
            + (" orders in " + Digits.counted(outcome.steps(), "step") + ", ")
            + (Digits.counted(outcome.krylovVectors(), "Krylov vector") + " and ")
            + (Digits.fixed(clock.seconds(), 1) + " s."));
    SmootherAccount.sentence(outcome).ifPresent(console::line);
    for (String sentence : remarks.diagnosis()) {
      console.line(sentence);
    }
    printOpenings(solution);
    printForces(solution);
    if (remarks.yPlus() > 0) {
      printNumber("y+", remarks.yPlus(), 2, "at most");
    }
    if (!bars.isEmpty()) {
      console.line("The bars are of the mesh's error alone, and not of the turbulence model's.");
    }
    remarks.cautions().forEach(this::warn);
    console.line("Results are in " + folder + "; open " + ResultFile.REPORT.fileName + " there.");
  }

  public static String describe(Equations equations, Freestream flow) {
    return CaseFacts.equations(equations, flow)
        + (", Mach " + flow.mach() + ", alpha " + flow.alpha())
        + (flow.sideslip() == 0 ? "" : ", sideslip " + flow.sideslip())
        + (equations == Equations.EULER
            ? ""
            : (", Reynolds " + Digits.general(flow.reynoldsPerLength(), 4))
                + (" per mesh unit, " + flow.temperature() + " K"));
  }

  private static void print(Console console, List<String> notes, Map<String, List<String>> facts) {
    for (String note : notes) {
      console.labelled("note: ", note);
    }
    for (Map.Entry<String, List<String>> fact : facts.entrySet()) {
      String label = fact.getKey();
      for (String line : fact.getValue()) {
        console.labelled(label + " ".repeat(LABEL_WIDTH - label.length()), line);
        label = "";
      }
    }
  }

  private void printOpenings(FlowSolution solution) {
    List<List<String>> rows = OpeningFacts.table(flowCase, solution);
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    Arrays.setAll(
        widths, c -> 2 + rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder("  " + row.get(0));
      line.append(" ".repeat(widths[0] - line.length()));
      for (int c = 1; c < widths.length; c++) {
        line.append(Digits.right(row.get(c), widths[c]));
      }
      console.line(line.toString());
    }
    OpeningFacts.disks(flowCase, solution).forEach(sentence -> console.line("  " + sentence));
  }

  private void printForces(FlowSolution solution) {
    boolean lifts = Ducts.hasLift(flowCase);
    Coefficients parts = solution.coefficients();
    Coefficients.Part total = parts.total();
    if (flowCase.targetLift().isPresent()) {
      printFigure("alpha", Figure.ALPHA, solution.freestream().alpha(), "degrees");
    }
    if (flowCase.motion().rotates()) {
      printFigure("ct", Figure.THRUST, total.thrust(), "");
      printFigure("cq", Figure.TORQUE, total.torque(), "");
    }
    if (lifts) {
      printFigure("cl", Figure.LIFT, total.lift(), "");
    }
    printFigure(
        "cd",
        Figure.DRAG,
        total.drag(),
        ("pressure " + Figure.DRAG.text(parts.pressure().drag(), bars))
            + (", friction " + Figure.DRAG.text(parts.viscous().drag(), bars)));
    if (lifts) {
      printFigure("cm", Figure.MOMENT, total.pitch(), "nose up positive");
    }
    HingeMoment.of(flowCase, solution)
        .ifPresent(
            moment ->
                printFigure("hinge", Figure.HINGE, moment, "on the flap's chord, down positive"));
    if (lifts && flowCase.mesh().dimension() == 3) {
      printFigure("side", Figure.SIDE, total.side(), "");
      printFigure("roll", Figure.ROLL, total.roll(), "");
      printFigure("yaw", Figure.YAW, total.yaw(), "");
    }
  }

  private void printFigure(String name, Figure figure, double value, String remark) {
    int decimals = figure.decimalsIn(bars);
    double bar = figure.barIn(bars);
    if (bar > 0) {
      String number = Digits.right(Digits.fixed(value, decimals), 10 - name.length() + decimals);
      String end = remark.isEmpty() ? "" : "  (" + remark + ")";
      console.line("  " + name + number + " +/- " + ErrorDigits.bar(bar, decimals) + end);
    } else {
      printNumber(name, value, decimals, remark);
    }
  }

  /** Lines up the decimal points. */
  private void printNumber(String name, double value, int decimals, String remark) {
    String number = Digits.right(Digits.fixed(value, decimals), 10 - name.length() + decimals);
    String end = remark.isEmpty() ? "" : " ".repeat(9 - decimals) + "(" + remark + ")";
    console.line("  " + name + number + end);
  }

  private static String headline(Outcome.Reason reason) {
    return switch (reason) {
      case CONVERGED -> "Converged";
      case ROUND_OFF -> "Converged to round-off";
      case COMPLETED -> "Completed, with fixed cycles";
      case STALLED -> "Not converged, stalled";
      case STEP_LIMIT -> "Not converged, out of steps";
      case INTERRUPTED -> "Not converged, interrupted";
    };
  }
}
