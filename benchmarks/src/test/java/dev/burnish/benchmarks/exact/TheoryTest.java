package dev.burnish.benchmarks.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The exact solutions, against their textbook values. */
class TheoryTest {
  @Test
  void obliqueShock() {
    ObliqueShock shock = ObliqueShock.of(2, 10);
    assertThat(shock.angle()).isCloseTo(39.314, within(1e-3));
    assertThat(shock.pressureRatio()).isCloseTo(1.7066, within(1e-4));
    assertThat(shock.mach()).isCloseTo(1.6405, within(1e-4));
  }

  @Test
  void blasiusLayer() {
    BlasiusLayer layer = BlasiusLayer.solve();
    assertThat(layer.friction()).isCloseTo(0.66411, within(2e-5));
    assertThat(layer.velocity().at(2)).isCloseTo(0.62977, within(2e-5));
  }
}
