package dev.burnish.app.design;

import dev.burnish.app.results.CsvFile;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Digits;
import dev.burnish.flow.design.Optimization;
import dev.burnish.flow.design.Problem;
import dev.burnish.flow.design.Trial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The designs of an optimisation, in {@code design.csv} and in the terminal. */
public final class DesignTable {
  private static final String HEADER =
      "design,status,objective,area_ratio,thickness_ratio,newton_steps,krylov_vectors,"
          + "adjoint_vectors,cd,cl,cm,alpha";

  private static final List<String> FLIGHT = List.of("cd", "cl", "cm", "alpha");

  private final Optimization search;
  private final Problem problem;

  public DesignTable(Optimization search) {
    this.search = search;
    problem = search.problem();
  }

  public void write(Path folder) {
    write(folder, false);
  }

  /** Repeats the best design if it is not the last, so that the last row is the summary's. */
  public void writeWithBest(Path folder) {
    write(folder, search.best() != search.trials().size() - 1);
  }

  private void write(Path folder, boolean repeatsBest) {
    StringBuilder header = new StringBuilder(HEADER);
    for (int condition = 2; condition <= problem.cases().size(); condition++) {
      for (String name : FLIGHT) {
        header.append(',').append(name).append('_').append(condition);
      }
    }
    List<Trial> trials = search.trials();
    CsvFile.replace(
        ResultFile.DESIGNS.in(folder),
        header.toString(),
        csv -> {
          for (int number = 0; number < trials.size(); number++) {
            Trial trial = trials.get(number);
            csv.row(cells(number, Console.word(trial.verdict()), trial, trial.work()));
          }
          if (repeatsBest) {
            csv.row(cells(search.best(), "best", trials.get(search.best()), Trial.Work.NONE));
          }
        });
  }

  private Object[] cells(int number, String status, Trial trial, Trial.Work work) {
    List<Object> cells =
        new ArrayList<>(
            List.of(
                number,
                status,
                problem.objective(trial),
                problem.shapes().areaRatio(trial.x()),
                problem.shapes().thicknessRatio(trial.x()),
                work.steps(),
                work.flowVectors(),
                work.adjointVectors()));
    for (Trial.Point point : trial.points()) {
      cells.addAll(
          List.of(point.cd().value(), point.cl(), point.cm().value(), point.alpha().value()));
    }
    int missing = problem.cases().size() - trial.points().size();
    cells.addAll(Collections.nCopies(FLIGHT.size() * missing, Double.NaN));
    return cells.toArray();
  }

  public void printHeading(Console console) {
    console.labelled(
        "Design      ",
        (Digits.counted(problem.shapes().count(), "variable") + " on ")
            + (String.join(", ", problem.shapes().walls().names()) + "; ")
            + (Digits.counted(problem.cases().size(), "flight condition") + "; at most ")
            + Digits.counted(problem.design().maxDesigns(), "design"));
    console.line(
        ("\ndesign" + Digits.right(problem.cases().size() > 1 ? "mean cd" : "cd", 12))
            + "        cl        cm    alpha"
            + Digits.right(problem.shapes().hasVolume() ? "volume" : "area", 9)
            + "  thickness  steps");
  }

  public void printRow(Console console, int number) {
    Trial trial = search.trials().get(number);
    String remark =
        switch (trial.verdict()) {
          case ACCEPTED -> "";
          case WORSE -> "  no better";
          case TANGLED -> "  the mesh tangles";
          case NOT_CONVERGED -> "  the flow does not converge";
          case NO_GRADIENT -> "  the adjoint does not converge";
        };
    String numbers = "";
    if (trial.isSolved()) {
      Trial.Point point = trial.points().get(0);
      double area = problem.shapes().areaRatio(trial.x());
      numbers =
          Digits.right(Digits.fixed(problem.objective(trial), 7), 12)
              + Digits.right(Digits.fixed(point.cl(), 5), 10)
              + Digits.right(Digits.fixed(point.cm().value(), 5), 10)
              + Digits.right(Digits.fixed(point.alpha().value(), 3), 9)
              + Digits.right(Double.isNaN(area) ? "" : Digits.fixed(area, 4), 9)
              + Digits.right(Digits.fixed(problem.shapes().thicknessRatio(trial.x()), 3), 11)
              + Digits.right(String.valueOf(trial.work().steps()), 7);
    }
    console.line(Digits.right(String.valueOf(number), 6) + numbers + remark);
  }
}
