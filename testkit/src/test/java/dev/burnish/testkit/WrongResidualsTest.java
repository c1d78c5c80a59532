package dev.burnish.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class WrongResidualsTest {
  @Test
  void theModelProblemPasses() {
    assertThat(failures(model -> model))
        .containsExactlyInAnyOrder(
            "-patternIsComplete", "-transposeIsExact", "-windowHasItsEquations");
  }

  @Test
  void whatIsNotOfferedIsSkipped() {
    assertThat(failures(model -> Residual.of(model.initialState().length, model::evaluate)))
        .containsExactlyInAnyOrder(
            "-productIsExact",
            "-patternIsComplete",
            "-transposeIsExact",
            "-windowHasItsEquations",
            "-timeStepsHaveTheirSign",
            "-structureIsSound",
            "-approximationsResembleTheJacobian",
            "-coarseVersionResemblesIt");
  }

  @Test
  void anInexactProductFails() {
    assertThat(failures(Lagging::new))
        .containsExactlyInAnyOrder(
            "-patternIsComplete", "-transposeIsExact", "-windowHasItsEquations", "productIsExact");
  }

  @Test
  void aPatternThatMissesADependenceFails() {
    assertThat(failures(model -> Residual.of(model.sparsity(), 3, model::evaluate)))
        .doesNotContain("patternIsComplete", "-patternIsComplete");
    assertThat(
            failures(model -> Residual.of(Sparsity.ofEdges(256, new int[0]), 3, model::evaluate)))
        .contains("patternIsComplete");
  }

  @Test
  void cachingByIdentityFails() {
    assertThat(failures(Caching::new))
        .containsExactlyInAnyOrder(
            "-patternIsComplete",
            "-transposeIsExact",
            "-windowHasItsEquations",
            "isAFunctionOfTheState");
  }

  @Test
  void eachWrongOfferFails() {
    assertThat(failures(Careless::new))
        .containsExactlyInAnyOrder(
            "structureIsSound",
            "approximationsResembleTheJacobian",
            "timeStepsHaveTheirSign",
            "scalesAndInitialStateAreSound",
            "-patternIsComplete",
            "-transposeIsExact",
            "limitKeepsTheStateAdmissible",
            "massIsLocal",
            "windowHasItsEquations",
            "coarseVersionResemblesIt");
  }

  /** Linearises a tenth of a percent away from the state. */
  private static final class Lagging extends ResidualWrapper {
    Lagging(Residual model) {
      super(model);
    }

    @Override
    public Operator linearize(double[] state) {
      return super.linearize(Vectors.sum(state, 1e-3, state));
    }
  }

  private static final class Caching extends ResidualWrapper {
    private double[] lastState = {};
    private final double[] cached = layout().newVector();

    Caching(Residual model) {
      super(model);
    }

    @Override
    public void evaluate(double[] state, double[] residual) {
      if (state != lastState) {
        super.evaluate(state, cached);
      }
      lastState = state;
      System.arraycopy(cached, 0, residual, 0, cached.length);
    }
  }

  private static final class Careless extends ResidualWrapper {
    Careless(Residual model) {
      super(model);
    }

    @Override
    public Optional<Residual> within(int[] vertices) {
      return Optional.of(
          Residual.of(vertices.length * layout().blockSize(), (w, r) -> Arrays.fill(r, 1e9)));
    }

    @Override
    public Structure structure() {
      Structure sound = super.structure();
      int[] oneLine = {0, layout().vertices()};
      return new Structure(layout(), sound.sparsity(), sound.strengths(), oneLine);
    }

    @Override
    public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
      super.approximateJacobian(state, purpose, matrix);
      for (int i = 0; i < matrix.values().length; i++) {
        matrix.values()[i] *= -1;
      }
    }

    @Override
    public double[] initialState() {
      return Vectors.poisoned(layout());
    }

    @Override
    public void boundTimeSteps(double[] state, double[] residual, double[] diagonal) {
      diagonal[3] /= 2;
    }

    @Override
    public long limit(double[] state, double[] update, Update kind) {
      Arrays.setAll(update, i -> update[i] / 2);
      return 0;
    }

    @Override
    public void applyMass(double[] x, double[] y) {
      Arrays.setAll(y, i -> x[i] + x[(i + 1) % x.length]);
    }

    @Override
    public Residual coarsen(Agglomeration agglomeration) {
      return new ResidualWrapper(this) {
        @Override
        public void evaluate(double[] state, double[] residual) {
          Arrays.setAll(residual, i -> -state[i]);
        }
      };
    }
  }

  private static Set<String> failures(Function<Residual, Residual> change) {
    return Verdicts.of(
        new ResidualContract() {
          @Override
          protected Sample sample(Processor processor) {
            ModelProblem model = ModelProblem.of(processor, 3);
            return new Sample(change.apply(model), model.start());
          }
        });
  }
}
