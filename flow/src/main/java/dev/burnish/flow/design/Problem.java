package dev.burnish.flow.design;

import dev.burnish.flow.CaseFile;
import dev.burnish.flow.Design;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.design.search.Sample;
import dev.burnish.flow.design.search.Sums;
import dev.burnish.flow.design.shapes.Shapes;
import dev.burnish.rans.Motion;
import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is to be minimised, and under which constraints.
 *
 * @param cases the first shape at each flight condition
 */
public record Problem(Design design, List<FlowCase> cases, Shapes shapes) {
  /** The moment is not linear, so steps aim this far inside its limit, to end on the right side. */
  private static final double MOMENT_MARGIN = 2e-4;

  /** Another mesh of the same shape has a slightly different area. */
  private static final double AREA_MARGIN = 1e-4;

  private static final double AREA_TOLERANCE = 1e-6;

  /** An inviscid flow may have no drag to measure the others by. */
  private static final double LEAST_DRAG = 1e-4;

  /**
   * A constraint, and how a design stands to it.
   *
   * @param quantity what is limited; its key has {@code min_} before it
   * @param where the flight condition in words, if it is one of several
   */
  public record Limit(String quantity, String where, double least, double value, double[] slope) {
    private boolean isMoment() {
      return quantity.equals("cm");
    }

    double shortfall() {
      return Math.max(0, least - value - (isMoment() ? 0 : AREA_TOLERANCE));
    }

    public boolean holds() {
      return shortfall() == 0;
    }
  }

  /**
   * Reads or makes the mesh, and fits the variables to it.
   *
   * @throws BadInputException if the case has no design, or one that does not fit it
   */
  public static Problem of(CaseFile file, String name) {
    Design design =
        file.design()
            .orElseThrow(
                () ->
                    new BadInputException(
                        name + ": there is no [design] table; add one, with minimize = \"cd\""));
    List<FlowCase> cases =
        design.conditions().stream()
            .map(each -> file.with(each.assignments()).loadToSolve())
            .toList();
    FlowCase first = cases.get(0);
    Motion motion = first.motion();
    try {
      if (first.timing().isPresent() || motion.rotates() || motion.oscillates()) {
        throw new BadInputException("a design needs a steady flow on a grid at rest");
      }
      return new Problem(design, cases, new Shapes(first, design));
    } catch (BadInputException e) {
      throw new BadInputException(design.origin() + ": " + e.getMessage(), e);
    }
  }

  /** Returns the weighted mean of the drags; NaN for a design that failed. */
  public double objective(Trial trial) {
    return trial.isSolved()
        ? IntStream.range(0, cases.size())
            .mapToDouble(i -> weight(i) * trial.points().get(i).cd().value())
            .sum()
        : Double.NaN;
  }

  /** Takes a design that was solved. */
  public List<Limit> limits(Trial trial) {
    List<Limit> limits = new ArrayList<>();
    double area = shapes.areaRatio(trial.x());
    design
        .minAreaRatio()
        .ifPresent(
            least ->
                limits.add(new Limit("area_ratio", "", least, area, shapes.areaSlope(trial.x()))));
    for (int i = 0; i < cases.size(); i++) {
      Trial.Sloped cm = trial.points().get(i).cm();
      String where = cases.size() > 1 ? " in condition " + (i + 1) : "";
      design
          .conditions()
          .get(i)
          .minCm()
          .ifPresent(least -> limits.add(new Limit("cm", where, least, cm.value(), cm.slope())));
    }
    return limits;
  }

  double shortfall(Trial trial) {
    return limits(trial).stream().mapToDouble(Limit::shortfall).sum();
  }

  /** Returns a design as the search sees it, with the first one's drag as the unit. */
  Sample sample(Trial trial, Trial first) {
    double scale = 1 / Math.max(LEAST_DRAG, Math.abs(objective(first)));
    List<Limit> limits = limits(trial);
    double areaMargin = shapes.resizes() ? AREA_MARGIN : 0;
    double[] values = new double[1 + limits.size()];
    double[][] slopes = new double[values.length][shapes.count()];
    values[0] = scale * objective(trial);
    for (int i = 0; i < cases.size(); i++) {
      slopes[0] = Sums.plus(slopes[0], scale * weight(i), trial.points().get(i).cd().slope());
    }
    for (int i = 1; i < values.length; i++) {
      Limit limit = limits.get(i - 1);
      values[i] = limit.value - limit.least - (limit.isMoment() ? MOMENT_MARGIN : areaMargin);
      slopes[i] = limit.slope;
    }
    return new Sample(trial.x(), values, slopes);
  }

  private double weight(int condition) {
    return design.conditions().get(condition).weight();
  }
}
