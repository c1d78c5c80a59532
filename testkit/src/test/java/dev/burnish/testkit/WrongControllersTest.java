package dev.burnish.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Factory;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WrongControllersTest {
  private static class Geometric implements ContinuationController {
    private final double growth;
    private final double cut;
    private final double bound;
    private double cfl = 1;

    Geometric(double growth, double cut, double bound) {
      this.growth = growth;
      this.cut = cut;
      this.bound = bound;
    }

    @Override
    public double cfl() {
      return cfl;
    }

    @Override
    public boolean judge(Trial trial) {
      boolean accepted = trial.stepLength() > 0;
      cfl = Math.max(1 / bound, Math.min(bound, cfl * (accepted ? growth : cut)));
      return accepted;
    }

    @Override
    public void remember(Memory memory) {
      cfl = memory.within("law").keep("cfl", cfl);
    }
  }

  @Test
  void aSoundOnePasses() {
    assertThat(failures(() -> new Geometric(2, 0.1, 1e30))).isEmpty();
  }

  @Test
  void wrongLawsFail() {
    assertThat(failures(() -> new Geometric(1, 0.1, 1e30))).containsExactly("growsAfterGoodSteps");
    assertThat(failures(() -> new Geometric(2, 1, 1e30))).containsExactly("retreatsAfterAFailure");
    assertThat(failures(() -> new Geometric(2, 0.1, Double.POSITIVE_INFINITY)))
        .containsExactly("staysPositiveAndFinite");
  }

  @Test
  void forgettingFails() {
    Supplier<ContinuationController> forgetful =
        () ->
            new Geometric(2, 0.1, 1e30) {
              @Override
              public void remember(Memory memory) {}
            };
    assertThat(failures(forgetful)).containsExactly("resumesExactly");
  }

  @Test
  void sharingStateFails() {
    Geometric shared = new Geometric(2, 0.1, 1e30);
    assertThat(failures(() -> shared)).contains("isRepeatable");
  }

  private static Set<String> failures(Supplier<ContinuationController> builder) {
    return Verdicts.of(
        new ControllerContract() {
          @Override
          protected Factory<Residual, ContinuationController> factory() {
            return new Verdicts.Plain<>(residual -> builder.get());
          }
        });
  }
}
