package dev.burnish.mesh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.spi.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AirfoilTest {
  @Test
  void naca0012IsNasasClosedShape() {
    Airfoil airfoil = Airfoil.naca("NACA 0012");
    for (int k = 0; k <= 77; k++) {
      Point point = airfoil.profile.upper().at(k / 77.0);
      double x = point.x();
      double polynomial =
          x * (-0.127125232 + x * (-0.357907906 + x * (0.291984971 - x * 0.105174606)));
      double y = 0.594689181 * (0.298222773 * Math.sqrt(x) + polynomial);
      assertThat(point.y()).isCloseTo(y, within(2e-8));
    }
    assertThat(airfoil.profile.base()).isZero();
  }

  @Test
  void bluntSectionHasTheStandardBase() {
    assertThat(Airfoil.nacaBlunt("0012").profile.base()).isCloseTo(0.00252, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"naca2412, 0.4, 0.02", "23012, 0.15, 0.0184", "naca-23112, 0.15, 0.0208"})
  void meanLineHasItsCrest(String code, double x, double camber) {
    Airfoil airfoil = Airfoil.naca(code);
    Point upper = airfoil.profile.upper().at(Math.sqrt(x));
    Point lower = airfoil.profile.lower().at(Math.sqrt(x));
    assertThat((upper.y() + lower.y()) / 2).isCloseTo(camber, within(1e-4));
    assertThat(upper.x()).isCloseTo(lower.x(), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"naca012", "naca2400", "naca2012", "naca63412", "naca21112", "9199"})
  void impossibleCodesAreRefusedByName(String code) {
    assertThatThrownBy(() -> Airfoil.naca(code))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(code);
  }

  @Test
  void fileNamesAreNotCodes() {
    assertThat(Airfoil.isNacaCode("Naca_23012")).isTrue();
    assertThat(Airfoil.isNacaCode("naca0012.dat")).isFalse();
  }
}
