package dev.burnish.mesh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Side;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateFileTest {
  private static final String PLAIN = "%.7f %.7f";
  private static final Airfoil SHARP = Airfoil.naca("0012");
  private static final Airfoil CAMBERED = Airfoil.nacaBlunt("4412");

  private final Path file;

  CoordinateFileTest(@TempDir Path folder) {
    file = folder.resolve("wing.dat");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%.7f,%.7f",
        "\t%.7f\t%.7f\r",
        "%.7E; %.7E",
        "%.7f %.7f 0.0",
        "%.7f, %.7f # a",
        "%.7f,%.7f,checked"
      })
  void separatorsDoNotMatter(String format) throws IOException {
    assertSameShape(read(text(selig(CAMBERED), format)), clean(CAMBERED));
  }

  @Test
  void exponentsMayHaveThreeDigits() throws IOException {
    String text = text(selig(CAMBERED), "%.7e %.7e").replaceAll("e([-+])", "e$10");
    assertThat(text).contains("e-002", "e+000");
    assertSameShape(read(text), clean(CAMBERED));
  }

  @ParameterizedTest
  @ValueSource(strings = {"%.7f;%.7f", "%.7f %.7f", "\"%.7f\",\"%.7f\""})
  void decimalCommasAreRead(String format) throws IOException {
    assertSameShape(read(text(selig(CAMBERED), format).replace('.', ',')), clean(CAMBERED));
  }

  @Test
  void aHeaderCanPutYFirst() throws IOException {
    assertSameShape(read("y,x\n" + text(selig(CAMBERED), "%2$.7f,%1$.7f")), clean(CAMBERED));
  }

  @Test
  void titlesNotesAndUtf16DoNotMatter() throws IOException {
    String text = "4412 modifié\nx y\n" + text(selig(CAMBERED), PLAIN) + "\n20 May 1933\nBy hand\n";
    Files.writeString(file, text, StandardCharsets.UTF_16);
    assertSameShape(Airfoil.read(file), clean(CAMBERED));
  }

  @Test
  void directionUnitAndRepeatsDoNotMatter() throws IOException {
    List<Point> points = selig(CAMBERED);
    Collections.reverse(points);
    points.add(7, points.get(7));
    points.replaceAll(point -> point.times(100).plus(new Point(250, 0)));
    assertSameShape(read(text(points, PLAIN)), clean(CAMBERED));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Title\n41. 41.\n\n", "Upper surface\n"})
  void lednicerLayoutIsRead(String head) throws IOException {
    String upper = text(side(CAMBERED.profile.upper(), 40), PLAIN);
    String lower = text(side(CAMBERED.profile.lower(), 40), PLAIN);
    assertSameShape(read(head + upper + "\nLower surface\n" + lower), clean(CAMBERED));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%3$d %1$.7f %2$.7f",
        "%.7f,%.7f,%d",
        "%3$d;%1$.7f;0;%2$.7f",
        "%3$d %1$.7f %2$.7f checked",
        "1 %3$d %1$.7f %2$.7f 0",
        "%4$d %3$d %1$.7f %2$.7f 2.5"
      })
  void numbersOfPointsAndGroupsAreNotCoordinates(String format) throws IOException {
    Airfoil airfoil = read("#group point x y z\n" + numbered(selig(CAMBERED), format));
    assertSameShape(airfoil, clean(CAMBERED));
    assertThat(airfoil.notes()).isEmpty();
  }

  @Test
  void countsAndClosingLinesOfCurveFilesAreNotPoints() throws IOException {
    String upper = text(side(CAMBERED.profile.upper(), 40), PLAIN + " 0");
    String lower = text(side(CAMBERED.profile.lower(), 40), PLAIN + " 0");
    assertSameShape(read("41\n" + upper + "41\n" + lower), clean(CAMBERED));
    assertSameShape(read("41 2\n" + upper + lower), clean(CAMBERED));
    assertSameShape(read("ZONE I=41\n" + upper + "ZONE I=41\n" + lower), clean(CAMBERED));
    String groups = numbered(selig(CAMBERED), "1 %3$d %1$.7f %2$.7f 0");
    assertSameShape(read(groups + "1 0\n"), clean(CAMBERED));
  }

  @Test
  void camberAndChordLinesAreNotPartOfTheSurface() throws IOException {
    String head = "Name,Mine\nChord(mm),100\nCamber(%),4\n,\n";
    String surface = "Airfoil surface,\nX(mm),Y(mm)\n" + text(selig(CAMBERED), "%.7f,%.7f");
    String camber = ",,checked\nCamber line,\nX(mm),Y(mm)\n" + curve(x -> 0.16 * x * (1 - x));
    String chord = "# chord line\n0,0\n1,0\n";
    assertSameShape(read(head + surface + camber + chord), clean(CAMBERED));
    assertSameShape(read(head + chord + camber + surface), clean(CAMBERED));
  }

  @Test
  void surfacesMayStandSideBySide() throws IOException {
    StringBuilder four = new StringBuilder();
    StringBuilder three = new StringBuilder();
    for (int k = 0; k <= 40; k++) {
      four.append(text(List.of(CAMBERED.profile.upper().at(k / 40.0)), PLAIN).replace('\n', ' '));
      four.append(text(List.of(CAMBERED.profile.lower().at(k / 40.0)), PLAIN));
      three.append(text(List.of(SHARP.profile.upper().at(k / 40.0)), "%.7f %.7f -%2$.7f"));
    }
    assertSameShape(read(four.toString()), clean(CAMBERED));
    assertSameShape(read("x yu yl\n" + three), clean(SHARP));
    assertThat(read(three.toString()).notes()).singleElement().asString().contains("were read as");
    assertRefused("x thickness camber\n" + three, "line 2: expected x and y, but found 3 columns");
    assertRefused(text(selig(SHARP), "%.7f %.7f %1$.2f"), "3 columns that all vary");
  }

  @ParameterizedTest
  @CsvSource({
    "5, '5.0 degrees, nose up', alpha + 5.0",
    "-2, '2.0 degrees, nose down', alpha - 2.0"
  })
  void tiltIsNoted(double degrees, String lie, String angle) throws IOException {
    Point axis = new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
    List<Point> points = selig(SHARP);
    points.replaceAll(point -> new Point(axis.dot(point), axis.cross(point)));
    assertThat(read(text(points, PLAIN)).notes()).singleElement().asString().contains(lie, angle);
  }

  @Test
  void pointsOnTheBaseAreNotPartOfTheSurface() throws IOException {
    Airfoil blunt = Airfoil.nacaBlunt("0012");
    Airfoil airfoil = read("1 0\n" + text(selig(blunt), PLAIN) + "1 0\n");
    assertSameShape(airfoil, clean(blunt));
    assertThat(airfoil.profile.base()).isCloseTo(0.00252, within(1e-6));
  }

  @Test
  void closingPointMayBeLeftOut() throws IOException {
    Airfoil airfoil = read(text(selig(SHARP).subList(0, 80), PLAIN));
    assertSameShape(airfoil, clean(SHARP));
    assertThat(airfoil.profile.base()).isZero();
  }

  @Test
  void fewPointsGiveTheTrueNose() throws IOException {
    Airfoil airfoil =
        read(
            text(side(SHARP.profile.upper(), 9), PLAIN)
                + text(side(SHARP.profile.lower(), 9), PLAIN));
    for (int k = 1; k < 100; k++) {
      Point point = airfoil.profile.upper().at(k / 100.0);
      assertThat(point.y())
          .isCloseTo(SHARP.profile.upper().at(Math.sqrt(point.x())).y(), within(2e-4));
    }
  }

  @Test
  void sharpNoseStaysSharp() throws IOException {
    Airfoil airfoil = read(curve(x -> 0.1 * x * (1 - x)) + curve(x -> -0.1 * x * (1 - x)));
    Point nearNose = airfoil.profile.upper().at(1e-3);
    assertThat(nearNose.y() / nearNose.x()).isCloseTo(0.1, within(1e-3));
  }

  @Test
  void mistakesAreRefusedWithTheirLine() {
    assertRefused(withLine(12, "0.52 O.05"), "line 12: expected x and y");
    assertRefused(withLine(12, "NaN NaN"), "line 12: expected x and y");
    assertRefused(withLine(12, "0.52 (0.05)"), "line 12: expected x and y");
    assertRefused(withLine(12, "#DIV/0!,0.05"), "line 12: expected x and y");
    assertRefused("x,y\nn/a,0.00126\n" + text(selig(SHARP), PLAIN), "line 2: expected x and y");
    assertRefused(withLine(12, "0.52"), "line 12: expected x and y");
    assertRefused(withLine(12, "0.52 0.5"), "line 12: the surface turns");
    assertRefused(withLine(12, "0.052 0.05"), "doubles back from line 13");
    assertRefused(text(selig(SHARP).subList(0, 70), PLAIN), "line 70: the outline ends");
    assertRefused("41 41\n" + text(side(SHARP.profile.upper(), 40), PLAIN), "line 1: announces 82");
    assertRefused("only words\n", "found no coordinates");
    assertRefused("1 0\n0 0\n1 0\n", "at least 4");
  }

  @Test
  void airfoilFacingBackwardsIsRefused() {
    List<Point> points = selig(SHARP);
    points.replaceAll(point -> new Point(1 - point.x(), point.y()));
    assertRefused(text(points, PLAIN), "the nose must point towards negative x");
  }

  private void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("wing.dat")
        .hasMessageContaining(cause);
  }

  private static void assertSameShape(Airfoil actual, Airfoil expected) {
    for (int k = 0; k <= 20; k++) {
      assertThat(
              actual.profile.upper().at(k / 20.0).distance(expected.profile.upper().at(k / 20.0)))
          .isLessThan(1e-5);
      assertThat(
              actual.profile.lower().at(k / 20.0).distance(expected.profile.lower().at(k / 20.0)))
          .isLessThan(1e-5);
    }
  }

  private Airfoil clean(Airfoil airfoil) throws IOException {
    return read(text(selig(airfoil), PLAIN));
  }

  private Airfoil read(String text) throws IOException {
    return Airfoil.read(Files.writeString(file, text));
  }

  private static String withLine(int line, String replacement) {
    List<String> lines = new ArrayList<>(text(selig(SHARP), PLAIN).lines().toList());
    lines.set(line - 1, replacement);
    return String.join("\n", lines);
  }

  private static String curve(DoubleUnaryOperator height) {
    return text(
        IntStream.rangeClosed(0, 20)
            .mapToObj(k -> new Point(k / 20.0, height.applyAsDouble(k / 20.0)))
            .toList(),
        PLAIN);
  }

  private static List<Point> selig(Airfoil airfoil) {
    List<Point> points = new ArrayList<>(side(airfoil.profile.upper(), 40));
    Collections.reverse(points);
    points.addAll(side(airfoil.profile.lower(), 40).subList(1, 41));
    return points;
  }

  private static List<Point> side(Side side, int intervals) {
    return IntStream.rangeClosed(0, intervals)
        .mapToObj(k -> side.at(k / (double) intervals))
        .toList();
  }

  private static String numbered(List<Point> points, String format) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < points.size(); k++) {
      Point point = points.get(k);
      text.append(
          String.format(Locale.ROOT, format + "\n", point.x(), point.y(), k % 41 + 1, k / 41 + 1));
    }
    return text.toString();
  }

  private static String text(List<Point> points, String format) {
    return points.stream()
        .map(point -> String.format(Locale.ROOT, format, point.x(), point.y()))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
