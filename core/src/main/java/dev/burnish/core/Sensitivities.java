package dev.burnish.core;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Residual;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** The derivatives of one number by any count of parameters, for the price of one linear solve. */
@API(status = API.Status.EXPERIMENTAL)
public final class Sensitivities {
  private static final double TOLERANCE = 1e-10;

  /** The cube root of the machine's precision suits a central difference. */
  private static final double STEP = 6e-6;

  private Sensitivities() {}

  /**
   * Returns df/dp, where the state follows the parameters so that R(w, p) stays zero. The partial
   * derivatives are central differences: two calls of f for each unknown, and two of f and R for
   * each parameter. For exact or cheaper ones, or on several ranks, use an {@link Adjoint}.
   *
   * @param equations gives the residual for some parameters
   * @param f takes the state and the parameters
   * @param root the state that solves the equations at these parameters
   * @throws BadInputException if the adjoint equations cannot be solved, as where J is singular
   */
  public static double[] of(
      Stack stack,
      Function<double[], Residual> equations,
      ToDoubleBiFunction<double[], double[]> f,
      double[] root,
      double[] parameters) {
    double[] adjoint = new double[root.length];
    double[] byState = slopes(w -> f.applyAsDouble(w, parameters), root, sizeOf(root));
    Adjoint.Result result =
        new Adjoint(stack, equations.apply(parameters), root)
            .solve(byState, adjoint, TOLERANCE, soFar -> true);
    if (!(result.reduction() <= 100 * TOLERANCE)) {
      throw new BadInputException(
          "the adjoint equations were not solved: their residual is %s of what it was. The Jacobian may be singular at this state"
              .formatted(result.reduction()));
    }
    double[] r = new double[root.length];
    return slopes(
        p -> {
          equations.apply(p).evaluate(root, r);
          double lagrangian = f.applyAsDouble(root, p);
          for (int i = 0; i < r.length; i++) {
            lagrangian -= adjoint[i] * r[i];
          }
          return lagrangian;
        },
        parameters,
        0);
  }

  /** Each step is a share of its own number, or of the least size; of 1, if both are zero. */
  private static double[] slopes(ToDoubleFunction<double[]> function, double[] at, double least) {
    double[] moved = at.clone();
    double[] slopes = new double[at.length];
    for (int i = 0; i < at.length; i++) {
      double size = Math.max(Math.abs(at[i]), least);
      double step = STEP * (size > 0 ? size : 1);
      moved[i] = at[i] + step;
      double ahead = function.applyAsDouble(moved);
      moved[i] = at[i] - step;
      slopes[i] = (ahead - function.applyAsDouble(moved)) / (2 * step);
      moved[i] = at[i];
    }
    return slopes;
  }

  /** Unknowns that happen to be near zero must not get steps that round-off would swamp. */
  private static double sizeOf(double[] state) {
    double sum = 0;
    for (double unknown : state) {
      sum += Math.abs(unknown);
    }
    return Math.min(1, sum / state.length);
  }
}
