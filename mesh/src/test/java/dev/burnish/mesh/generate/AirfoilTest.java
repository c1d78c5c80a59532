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
  @ValueSource(strings = {"naca012", "naca2400", "naca2012", "naca68-412", "naca21112", "9199"})
  void impossibleCodesAreRefusedByName(String code) {
    assertThatThrownBy(() -> Airfoil.naca(code))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(code);
  }

  /** The ordinates are those of NACA Reports 824 and 903, in percent of the chord. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          naca63-412            |  2.257 | 2.460
          naca63412             | 80.084 | 3.492
          naca64(2)-415         |  4.673 | 4.121
          naca642-415           | 34.853 | 9.541
          naca65-210            | 85.038 | 2.057
          NACA 65(2)-415 a=0.5  | 34.825 | 10.280
          naca66(2)-215         | 85.070 | 3.202
          naca67,1-215          | 34.930 | 8.185
          naca64A010            | 90.000 | 1.062
          """)
  void theSixSeriesHasItsPublishedOrdinates(String code, double x, double y) {
    Point published = new Point(x / 100, y / 100);
    assertThat(FlapTest.nearest(Airfoil.nacaBlunt(code).profile.upper(), published))
        .isLessThan(1.5e-4);
  }

  @Test
  void fiveDigitsThatMayMeanTheSixSeriesSaySo() {
    assertThat(Airfoil.naca("naca64012").notes()).singleElement().asString().contains("naca64-012");
    assertThat(Airfoil.naca("naca23012").notes()).isEmpty();
  }

  @Test
  void fileNamesAreNotCodes() {
    assertThat(Airfoil.isNacaCode("Naca_23012")).isTrue();
    assertThat(Airfoil.isNacaCode("naca0012.dat")).isFalse();
  }
}
