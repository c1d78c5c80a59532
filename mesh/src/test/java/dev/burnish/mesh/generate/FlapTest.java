package dev.burnish.mesh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Side;
import dev.burnish.mesh.generate.profile.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlapTest {
  @Test
  void theTailTurnsAboutTheHingeAndOnlyTheClosingSideGetsACorner() {
    Airfoil plain = Airfoil.naca("0012");
    Profile flapped = plain.withFlap(0.75, 30).profile;
    Point hinge = new Point(0.75, plain.hingeHeight(0.75));
    Point tail = new Point(0.75 + 0.25 * Math.sqrt(0.75), -0.125);

    assertThat(hinge.y()).isCloseTo(0, within(1e-12));
    assertThat(flapped.upper().at(1).distance(tail)).isLessThan(1e-12);
    assertThat(flapped.base()).isZero();
    assertThat(flapped.hasSharpNose()).isFalse();
    assertThat(flapped.upper().corners()).isEmpty();
    assertThat(flapped.lower().corners()).hasSize(1);
    assertThat(nearest(flapped.upper(), hinge))
        .isCloseTo(nearest(plain.profile.upper(), hinge), within(3e-5));
  }

  @ParameterizedTest
  @CsvSource({"naca2412, 0.75, 0.01", "naca63-412, 0.8, -40", "naca4421, 0.7, 40"})
  void aFlappedSectionIsMeshed(String code, double hinge, double angle) {
    Airfoil airfoil = Airfoil.nacaBlunt(code).withFlap(hinge, angle);
    AirfoilMesher.Settings settings = new AirfoilMesher.Settings(3e6, 0.4, false, 20);
    assertThat(AirfoilMesher.mesh(airfoil, settings).vertices()).isBetween(2000, 4000);
  }

  @Test
  void aHingeInPercentIsRefused() {
    assertThatThrownBy(() -> Airfoil.naca("0012").withFlap(75, 10))
        .hasMessageContaining("0.4 to 0.95 chords");
  }

  static double nearest(Side side, Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k <= 20_000; k++) {
      least = Math.min(least, side.at(k / 20_000.0).distance(point));
    }
    return least;
  }
}
