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
import org.junit.jupiter.api.Test;

/**
 * What a {@link Preconditioner} promises, tried on matrices of the {@link ModelProblem} at several
 * block sizes, on one thread and on two. Implement {@link #factory} to inherit the tests.
 */
public abstract class PreconditionerContract extends FactoryContract<Structure, Preconditioner> {
  private static final int MOST_ITERATIONS = 50;

  /** For subclasses. */
  protected PreconditionerContract() {}

  /** Steps along its corrections, each of the best length, lower a residual a hundredfold. */
  @Test
  public void approximatesTheInverse() {
    Trials.onModels(
        model -> {
          Preconditioner preconditioner = create(model.structure());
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

  /**
   * Its bits depend on the last matrix alone: not on earlier ones, of which a singular one causes
   * no exception, nor on another instance.
   */
  @Test
  public void dependsOnItsLastMatrixAlone() {
    Trials.onModels(
        model -> {
          double[] x = noise(model.layout(), 2);
          Preconditioner fresh = create(model.structure());
          factor(fresh, model, 3);
          double[] expected = image(fresh, x);

          Preconditioner used = create(model.structure());
          factor(used, model, 0.1);
          assertArrayEquals(expected, image(fresh, x), "after another instance has factored");
          used.factor(new BlockMatrix(model.structure()));
          image(used, x);
          factor(used, model, 3);
          assertArrayEquals(expected, image(used, x), "after other matrices");
        });
  }

  private static BlockMatrix factor(Preconditioner preconditioner, ModelProblem model, double cfl) {
    BlockMatrix matrix = new ModelSystem(model, cfl).approximate(preconditioner.approximation());
    preconditioner.factor(matrix);
    return matrix;
  }
}
