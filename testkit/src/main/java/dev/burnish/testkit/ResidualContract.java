package dev.burnish.testkit;

import static dev.burnish.testkit.Vectors.assertAtMost;
import static dev.burnish.testkit.Vectors.assertFinite;
import static dev.burnish.testkit.Vectors.dot;
import static dev.burnish.testkit.Vectors.image;
import static dev.burnish.testkit.Vectors.residualAt;
import static dev.burnish.testkit.Vectors.sum;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.NotOfferedException;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/**
 * What a {@link Residual} promises, tried on one thread and on two. Implement {@link #sample} to
 * inherit the tests. The test of something that the residual does not offer is skipped.
 */
@API(status = API.Status.STABLE)
public abstract class ResidualContract {
  /**
   * A small problem.
   *
   * @param residual the residual under test
   * @param state an admissible state, rough enough to bring every term into play; never changed
   */
  public record Sample(Residual residual, double[] state) {}

  /** For subclasses. */
  protected ResidualContract() {}

  /** Returns a new problem whose layout uses this processor, which the test closes. */
  protected abstract Sample sample(Processor processor);

  /** It overwrites all of R with finite numbers that depend on the state alone, and keeps that. */
  @Test
  public void isAFunctionOfTheState() {
    onSamples(
        (residual, state) -> {
          double[] w = state.clone();
          double[] first = residualAt(residual, w);
          assertFinite(first, "R");
          assertArrayEquals(state, w, "the state after evaluate");

          // The same array with other contents, which a cache by identity would miss.
          double[] other = sum(state, 1e-3, Differences.direction(residual, state));
          System.arraycopy(other, 0, w, 0, w.length);
          assertArrayEquals(residualAt(residual, w), residualAt(residual, other), "R elsewhere");
          assertArrayEquals(first, residualAt(residual, state), "R, after another state");
        });
  }

  /** In each equation J·v is within 1e-6 of a central difference, and keeps its inputs. */
  @Test
  public void productIsExact() {
    onSamples(
        (residual, state) -> {
          double[] w = state.clone();
          double[] direction = Differences.direction(residual, state);
          double[] v = direction.clone();
          double[] product = image(offered(() -> residual.linearize(w)), v);
          assertArrayEquals(state, w, "the state after linearize");
          assertArrayEquals(direction, v, "v after the product");
          assertAtMost(
              1e-6, Differences.error(residual, state, v, product), "the relative error of J v");
        });
  }

  /**
   * The transposed product is that of J to round-off, ⟨J v, u⟩ = ⟨v, Jᵀ u⟩, and keeps its input.
   */
  @Test
  public void transposeIsExact() {
    onSamples(
        (residual, state) -> {
          double[] weights = Transposes.weights(residual);
          double[] u = weights.clone();
          Operator transpose = offered(() -> residual.linearizeTransposed(state));
          double[] product = image(transpose, u);
          assertArrayEquals(weights, u, "u after the transposed product");
          assertArrayEquals(product, image(transpose, u), "the same product again");
          Transposes.check(residual, state, u, product);
        });
  }

  /** The pattern and its strengths are symmetric, and lines are connected and within one part. */
  @Test
  public void structureIsSound() {
    onSamples(
        (residual, state) -> {
          Structure structure = offered(residual::structure);
          StructureChecks.checkPattern(structure);
          StructureChecks.checkLines(structure);
        });
  }

  /** A pattern that comes without a structure holds every dependence: J is estimated on it. */
  @Test
  public void patternIsComplete() {
    onSamples(
        (residual, state) -> {
          Sparsity pattern = offered(residual::sparsity);
          Assumptions.assumeFalse(hasStructure(residual), "its own matrix may be narrower than J");
          StructureChecks.checkDependence(residual, state, pattern);
        });
  }

  /** Each approximate Jacobian overwrites its matrix, and acts in the same sense as J. */
  @Test
  public void approximationsResembleTheJacobian() {
    onSamples(
        (residual, state) -> {
          double[] v = Differences.direction(residual, state);
          double[] exact = Differences.central(residual, state, v, 1e-6);
          for (Approximation purpose : Approximation.values()) {
            double[] product =
                Vectors.product(offered(() -> assemble(residual, state, purpose)), v);
            assertFinite(product, "the matrix for " + purpose);
            assertTrue(
                dot(product, exact, residual.equationScales()) > 0,
                "the matrix for " + purpose + " acts against J");
          }
        });
  }

  /** Each unknown has a positive scale, and R is finite at the initial state. */
  @Test
  public void scalesAndInitialStateAreSound() {
    onSamples(
        (residual, state) -> {
          double[] scales = residual.equationScales();
          assertEquals(state.length, scales.length, "the number of scales");
          assertFinite(scales, "the vector of scales");
          assertTrue(Arrays.stream(scales).allMatch(scale -> scale > 0), "scales must be positive");
          assertFinite(residualAt(residual, residual.initialState()), "R at the initial state");
        });
  }

  /** M/Δτ is not negative, and bounding the time steps only raises it. */
  @Test
  public void timeStepsHaveTheirSign() {
    onSamples(
        (residual, state) -> {
          double[] diagonal = offered(() -> image(residual::pseudoTimeDiagonal, state));
          double[] bounded = diagonal.clone();
          residual.boundTimeSteps(state, residualAt(residual, state), bounded);
          assertFinite(bounded, "the pseudo-time diagonal");
          for (int i = 0; i < diagonal.length; i++) {
            assertTrue(diagonal[i] >= 0, "the pseudo-time diagonal is negative at " + i);
            assertTrue(bounded[i] >= diagonal[i], "boundTimeSteps lowers entry " + i);
          }
        });
  }

  /** The limit lets small updates pass, and leaves of a wild one only what R is finite for. */
  @Test
  public void limitKeepsTheStateAdmissible() {
    onSamples(
        (residual, state) -> {
          double[] direction = Differences.direction(residual, state);
          double[] zero = new double[state.length];
          for (Residual.Update kind :
              Arrays.asList(Residual.Update.NEWTON_STEP, Residual.Update.SMOOTHER_STAGE)) {
            double[] small = sum(zero, 1e-9, direction);
            assertEquals(0, residual.limit(state, small, kind), "vertices limited in a small step");
            assertArrayEquals(sum(zero, 1e-9, direction), small, "a small update");

            double[] wild = sum(zero, 10, direction);
            residual.limit(state, wild, kind);
            assertFinite(residualAt(residual, sum(state, 1, wild)), "R after a limited " + kind);
          }
        });
  }

  /** The mass matrix overwrites its result, and couples the unknowns of one vertex only. */
  @Test
  public void massIsLocal() {
    onSamples(
        (residual, state) -> {
          int n = residual.layout().blockSize();
          int vertex = residual.layout().vertices() / 2;
          double[] x = new double[state.length];
          Arrays.fill(x, vertex * n, vertex * n + n, 1);
          double[] y = image(residual::applyMass, x);
          assertFinite(y, "M x");
          Arrays.fill(y, vertex * n, vertex * n + n, 0);
          assertAtMost(0, Vectors.largest(y), "M x away from the vertex where x is");
        });
  }

  /** A coarse version whose agglomerates are single vertices responds in the sense of this one. */
  @Test
  public void coarseVersionResemblesIt() {
    onSamples(
        (residual, state) -> {
          Residual coarse =
              offered(() -> residual.coarsen(StructureChecks.singletons(residual.structure())));
          double[] v = Differences.direction(residual, state);
          double[] response = Differences.central(coarse, state, v, 1e-6);
          double[] fine = Differences.central(residual, state, v, 1e-6);
          assertTrue(
              dot(response, fine, residual.equationScales()) > 0,
              "the coarse residual does not respond as the fine one does");
        });
  }

  /** A window that holds every vertex has no cut, so only boundaries may change its equations. */
  @Test
  public void windowHasItsEquations() {
    onSamples(
        (residual, state) -> {
          int n = residual.layout().blockSize();
          int[] all = IntStream.range(0, residual.layout().vertices()).toArray();
          Residual window =
              offered(
                  () -> residual.within(all).orElseThrow(() -> new NotOfferedException("window")));
          double[] whole = residualAt(residual, state);
          double[] own = residualAt(window, Arrays.copyOf(state, all.length * n));
          double slack = 1e-9 * Vectors.largest(whole);
          assertTrue(
              Arrays.stream(all)
                  .anyMatch(
                      v ->
                          IntStream.range(v * n, v * n + n)
                              .allMatch(i -> Math.abs(own[i] - whole[i]) <= slack)),
              "no vertex of the window has the equations that it has in the whole");
        });
  }

  private void onSamples(BiConsumer<Residual, double[]> check) {
    for (int threads = 1; threads <= 2; threads++) {
      Trials.onThreads(
          threads,
          "",
          processor -> {
            Sample sample = sample(processor);
            check.accept(sample.residual(), sample.state().clone());
          });
    }
  }

  private static BlockMatrix assemble(Residual residual, double[] state, Approximation purpose) {
    BlockMatrix matrix = new BlockMatrix(residual.structure());
    Arrays.fill(matrix.values(), 0, matrix.values().length - BlockMatrix.PADDING, Float.NaN);
    residual.approximateJacobian(state, purpose, matrix);
    return matrix;
  }

  private static boolean hasStructure(Residual residual) {
    try {
      residual.structure();
      return true;
    } catch (NotOfferedException notOffered) {
      return false;
    }
  }

  private static <V> V offered(Supplier<V> optional) {
    try {
      return optional.get();
    } catch (NotOfferedException notOffered) {
      return Assumptions.abort(notOffered::getMessage);
    }
  }
}
