package dev.burnish.app.run;

import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Digits;
import dev.burnish.app.terminal.OpeningFacts;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.OpeningFlow;
import dev.burnish.flow.walls.Ducts;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.Step;
import java.util.Map;

/**
 * The steps of a run as they come. A pipe gets a row for each. A terminal gets a live bar of the
 * orders gained, and above it a row for each new order or, in time, for each time step's end.
 */
final class Progress {
  private static final int BAR = 20;
  private static final double SECONDS_BETWEEN_BARS = 0.05;

  private final Console console;
  private final Clock clock;
  private final FlowCase flowCase;
  private final Shown shown;
  private final int timeSteps;
  private final boolean rows;
  private double goal;
  private double nextOrder = Double.NEGATIVE_INFINITY;
  private double nextBar;
  private int timeStep = -1;

  /** The last step's row, if the terminal has not shown it. */
  private String withheld = "";

  /** The two numbers that tell most of a flow. */
  private enum Shown {
    LIFT("cl", "cd"),
    THRUST("ct", "cq"),
    THROUGHFLOW("mass flow", "p0 out/in");

    final String first;
    final String second;

    Shown(String first, String second) {
      this.first = first;
      this.second = second;
    }
  }

  Progress(Console console, Clock clock, FlowCase flowCase, boolean rows) {
    this.console = console;
    this.clock = clock;
    this.rows = rows;
    this.flowCase = flowCase;
    boolean duct = flowCase.targetLift().isEmpty() && Ducts.isInternal(flowCase);
    shown = flowCase.motion().rotates() ? Shown.THRUST : duct ? Shown.THROUGHFLOW : Shown.LIFT;
    timeSteps = flowCase.timing().isPresent() ? flowCase.timing().get().steps().count() : 0;
  }

  void aimAt(double orders) {
    goal = orders;
  }

  void step(Step step, Coefficients.Part forces, Map<String, OpeningFlow> openings) {
    double seconds = clock.seconds();
    boolean rotor = shown == Shown.THRUST;
    String first = Digits.fixed(rotor ? forces.thrust() : forces.lift(), 6);
    String second = Digits.fixed(rotor ? forces.torque() : forces.drag(), 7);
    if (shown == Shown.THROUGHFLOW) {
      OpeningFacts.Totals totals = OpeningFacts.totals(flowCase, openings);
      first = Digits.general(totals.massFlow(), 6);
      double ratio = totals.totalPressureRatio();
      second = Double.isNaN(ratio) ? "-" : Digits.fixed(ratio, 7);
    }
    if (rows) {
      addRow(step, row(step, seconds) + Digits.right(first, 12) + Digits.right(second, 12));
    }
    if (console.isTerminal() && (seconds >= nextBar || (rows && withheld.isEmpty()))) {
      nextBar = seconds + SECONDS_BETWEEN_BARS;
      console.progress(
          bar(step) + "  " + shown.first + " " + first + "  " + shown.second + " " + second);
    }
  }

  /** Shows the last step, if it has not been shown. */
  void end() {
    if (!withheld.isEmpty()) {
      console.line(withheld);
      withheld = "";
    }
  }

  private void addRow(Step step, String numbers) {
    boolean byTimeStep = console.isTerminal() && timeSteps > 0;
    if (timeStep < 0) {
      console.line(
          (byTimeStep ? "\ntime step" : "\n")
              + " step  seconds  orders       cfl  length  vectors"
              + Digits.right(shown.first, 12)
              + Digits.right(shown.second, 12));
    }
    if (step.timeStep() != timeStep && timeSteps > 0) {
      end();
      if (!byTimeStep) {
        console.line("time step " + step.timeStep());
      }
    }
    timeStep = step.timeStep();
    withheld =
        (byTimeStep ? Digits.right(String.valueOf(timeStep), 9) : "")
            + numbers
            + (step.accepted() ? "" : "  rejected");
    if (!console.isTerminal() || (!byTimeStep && step.residualDrop() >= nextOrder)) {
      nextOrder = Math.floor(step.residualDrop()) + 1;
      end();
    }
  }

  static String row(Step step, double seconds) {
    return Digits.right(String.valueOf(step.number()), 5)
        + Digits.right(Digits.fixed(seconds, 2), 9)
        + Digits.right(Digits.fixed(step.residualDrop(), 2), 8)
        + Digits.right(step.cfl() == 0 ? "0" : Digits.scientific(step.cfl(), 2), 10)
        + Digits.right(Digits.fixed(step.stepLength(), 2), 8)
        + Digits.right(String.valueOf(step.krylovVectors()), 9);
  }

  private String bar(Step step) {
    int filled = Math.max(0, Math.min(BAR, (int) (BAR * step.residualDrop() / goal)));
    return (timeSteps > 0 ? "time step " + step.timeStep() + " of " + timeSteps + "  " : "")
        + ("[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] ")
        + (Digits.fixed(step.residualDrop(), 1) + " of " + Digits.general(goal, 3) + " orders")
        + ("  step " + step.number());
  }
}
