package dev.burnish.testkit;

import static dev.burnish.testkit.Vectors.assertAtMost;
import static dev.burnish.testkit.Vectors.dot;
import static dev.burnish.testkit.Vectors.image;
import static dev.burnish.testkit.Vectors.largest;
import static dev.burnish.testkit.Vectors.noise;
import static dev.burnish.testkit.Vectors.norm;
import static dev.burnish.testkit.Vectors.product;
import static dev.burnish.testkit.Vectors.sum;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Structure;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/**
 * What a {@link Preconditioner} promises, tried on matrices of the {@link ModelProblem} at several
 * block sizes, on one thread and on two. Implement {@link #factory} to inherit the tests.
 */
@API(status = API.Status.STABLE)
public abstract class PreconditionerContract extends FactoryContract<Structure, Preconditioner> {
  private static final int MOST_ITERATIONS = 50;

  /** For subclasses. */
  protected PreconditionerContract() {}

  /** Steps along its corrections, each of the best length, lower a residual a hundredfold. */
  @Test
  public void approximatesTheInverse() {
    Trials.onModels(model -> checkConvergence(create(model.structure()), model));
  }

  /** A singular matrix causes no exception, and does not spoil the next one. */
  @Test
  public void outlivesASingularMatrix() {
    Trials.onModels(
        model -> {
          Preconditioner preconditioner = create(model.structure());
          preconditioner.factor(new BlockMatrix(model.structure()));
          image(preconditioner, noise(model.layout(), 2));
          checkConvergence(preconditioner, model);
        });
  }

  /** It is linear, to single precision. */
  @Test
  public void isLinear() {
    Trials.onModels(
        model -> {
          Preconditioner preconditioner = create(model.structure());
          factor(preconditioner, model, 3);
          double[] x = noise(model.layout(), 2);
          double[] y = noise(model.layout(), 3);
          double[] apart = sum(image(preconditioner, x), 3, image(preconditioner, y));
          double[] together = image(preconditioner, sum(x, 3, y));
          assertAtMost(
              1e-4 * largest(apart), largest(sum(together, -1, apart)), "P(x + 3y) - Px - 3Py");
        });
  }

  /** It changes neither the matrix nor the vector that it is applied to. */
  @Test
  public void keepsItsInputs() {
    Trials.onModels(
        model -> {
          Preconditioner preconditioner = create(model.structure());
          BlockMatrix matrix = factor(preconditioner, model, 3);
          double[] x = noise(model.layout(), 2);
          image(preconditioner, x);
          assertArrayEquals(noise(model.layout(), 2), x, "the vector");
          assertArrayEquals(
              new ModelSystem(model, 3).approximate(preconditioner.approximation()).values(),
              matrix.values(),
              "the matrix");
        });
  }

  /** What another instance factors makes no difference to it. */
  @Test
  public void sharesNothing() {
    Trials.onModels(
        model -> {
          double[] x = noise(model.layout(), 2);
          Preconditioner preconditioner = create(model.structure());
          factor(preconditioner, model, 3);
          double[] before = image(preconditioner, x);
          factor(create(model.structure()), model, 0.1);
          assertArrayEquals(before, image(preconditioner, x), "after another has factored");
        });
  }

  /** A new instance, restored from what a used one remembers, goes on with the same bits. */
  @Test
  public void resumesExactly() {
    Trials.onModels(
        model -> {
          double[] x = noise(model.layout(), 2);
          Preconditioner used = create(model.structure());
          factor(used, model, 0.1);
          image(used, x);
          Preconditioner resumed = SavedValues.resume(used, create(model.structure()));
          factor(used, model, 3);
          factor(resumed, model, 3);
          assertArrayEquals(image(used, x), image(resumed, x), "the result after resuming");
        });
  }

  private static void checkConvergence(Preconditioner preconditioner, ModelProblem model) {
    BlockMatrix matrix = factor(preconditioner, model, 3);
    double[] scales = model.equationScales();
    double[] r = noise(model.layout(), 2);
    double goal = 0.01 * norm(r, scales);
    for (int done = 0; done < MOST_ITERATIONS && norm(r, scales) > goal; done++) {
      double[] change = product(matrix, image(preconditioner, r));
      double length = dot(r, change, scales) / dot(change, change, scales);
      assertTrue(length > 0, "the best step along a correction has the length " + length);
      r = sum(r, -length, change);
    }
    assertAtMost(goal, norm(r, scales), "the norm of the residual");
  }

  private static BlockMatrix factor(Preconditioner preconditioner, ModelProblem model, double cfl) {
    BlockMatrix matrix = new ModelSystem(model, cfl).approximate(preconditioner.approximation());
    preconditioner.factor(matrix);
    return matrix;
  }
}
