package dev.burnish.core.standin;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.NotOfferedException;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A residual that offers all that components may ask for, made from one that may not.
 *
 * @param numbering how its vertices are renumbered, if they are
 */
public record Completion(Residual residual, Optional<Numbering> numbering) {
  /**
   * Completes a residual.
   *
   * @param typical a state at which to study a residual that offers no structure
   * @param warnings takes what is found wrong with the residual's pattern
   */
  public static Completion of(
      Residual given, Supplier<double[]> typical, Consumer<String> warnings) {
    try {
      given.structure();
      return new Completion(new StandIns(given, warnings), Optional.empty());
    } catch (NotOfferedException absent) {
      return structuring(given, typical.get(), warnings);
    }
  }

  /** Sets r = R(start) and returns its scaled norm, or refuses a start where that is not finite. */
  public static double evaluateStart(Residual residual, double[] start, double[] r) {
    residual.evaluate(start, r);
    double norm = residual.layout().norm(r, residual.equationScales());
    if (!Double.isFinite(norm)) {
      Layout.Extremum at = residual.layout().largest(r);
      String fault = Double.isFinite(at.magnitude()) ? "too large to be squared" : "not finite";
      throw new BadInputException(
          "the residual of the starting state is %s, in equation %d of vertex %d"
              .formatted(fault, at.equation(), at.vertex()));
    }
    return norm;
  }

  private static Completion structuring(Residual given, double[] state, Consumer<String> warnings) {
    Layout layout = given.layout();
    ColouredJacobian.requireOneRank(layout, "structure");
    evaluateStart(given, state, layout.newVector());
    Increments increments = new Increments(layout.blockSize(), state);
    Optional<Sparsity> pattern = Patterns.of(given, state, increments, warnings);
    if (pattern.isEmpty()) {
      return new Completion(
          new StandIns(new Patternless(given, increments), increments), Optional.empty());
    }
    ColouredJacobian jacobian = new ColouredJacobian(given, pattern.get(), increments);
    float[] strengths = Strengths.of(pattern.get(), layout.blockSize(), jacobian.at(state));
    Renumbered renumbered = new Renumbered(given, pattern.get(), strengths);
    return new Completion(
        new StandIns(renumbered, increments), Optional.of(renumbered.numbering()));
  }
}
