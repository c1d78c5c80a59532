package dev.burnish.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.burnish.spi.Factory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Smoother;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class WrongSmoothersTest {
  @Test
  void aSoundOnePasses() {
    assertThat(failures(StandIns::explicitStep)).isEmpty();
  }

  @Test
  void movingASolutionFails() {
    assertThat(failures(stepThen((residual, state) -> state[7] += 1e-8)))
        .contains("keepsASolution");
  }

  @Test
  void doingNothingFails() {
    assertThat(failures(residual -> state -> {})).containsExactly("reducesTheResidual");
  }

  @Test
  void ignoringTheLimitFails() {
    Function<Residual, Residual> unlimited =
        residual ->
            new ResidualWrapper(residual) {
              @Override
              public long limit(double[] state, double[] update, Update kind) {
                return 0;
              }
            };
    assertThat(failures(unlimited.andThen(StandIns::explicitStep)))
        .containsExactly("limitsItsUpdates");
  }

  @Test
  void throwingOnNaNFails() {
    assertThat(failures(stepThen((residual, state) -> Vectors.assertFinite(state, "w"))))
        .containsExactly("outlivesNaN");
  }

  @Test
  void sharingStateFails() {
    AtomicInteger calls = new AtomicInteger();
    BiConsumer<Residual, double[]> sometimes =
        (residual, state) -> {
          if (calls.incrementAndGet() % 2 == 0) {
            StandIns.explicitStep(residual).smooth(state);
          }
        };
    assertThat(failures(stepThen(sometimes))).contains("isRepeatable");
  }

  @Test
  void forgettingFails() {
    Function<Residual, Smoother> warmingUp =
        residual -> {
          AtomicInteger calls = new AtomicInteger();
          return state -> {
            if (calls.getAndIncrement() > 0) {
              StandIns.explicitStep(residual).smooth(state);
            }
          };
        };
    assertThat(failures(warmingUp)).containsExactly("resumesExactly");
  }

  @Test
  void badDeclarationsFail() {
    Option<Double> size = Option.positive("size", 1, "A size.");
    assertThat(declared("two words", size)).containsExactly("describesItself");
    assertThat(declared("twice", size, size)).containsExactly("describesItself");
    assertThat(declared("mute", Option.flag("on", true, ""))).containsExactly("describesItself");
    assertThat(declared("odd", Option.positive("size", -1, "A size.")))
        .containsExactly("acceptsItsDefaults");
  }

  @Test
  void anUnknownOptionIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Components.create(new Verdicts.Plain<>(x -> x), 1, Map.of("size", 2)))
        .withMessage("the plugin \"plain\" does not declare \"size\"");
  }

  private static Function<Residual, Smoother> stepThen(BiConsumer<Residual, double[]> mistake) {
    return residual ->
        state -> {
          StandIns.explicitStep(residual).smooth(state);
          mistake.accept(residual, state);
        };
  }

  private static Set<String> declared(String name, Option<?>... options) {
    return failuresOf(new Verdicts.Plain<>(name, Arrays.asList(options), StandIns::explicitStep));
  }

  private static Set<String> failures(Function<Residual, Smoother> builder) {
    return failuresOf(new Verdicts.Plain<>("plain", List.of(), builder));
  }

  private static Set<String> failuresOf(Factory<Residual, Smoother> factory) {
    return Verdicts.of(
        new SmootherContract() {
          @Override
          protected Factory<Residual, Smoother> factory() {
            return factory;
          }
        });
  }
}
