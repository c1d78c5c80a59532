package dev.burnish.app.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.app.results.ResultFile;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Up;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The cuts through walls whose loads are known, as their files give them. */
class SectionsTest {
  @TempDir Path out;

  @ParameterizedTest
  @EnumSource(Up.class)
  void theLoadOfATaperedWingIsExact(Up up) throws IOException {
    SectionFiles.write(out, Diamonds.wing(10, up, Motion.NONE, List.of(0.125, 0.5, 1.5)));

    double[] stations = numbers("span.csv", "station");
    assertThat(stations).hasSize(102).startsWith(0, 0.01).contains(0.125).endsWith(1).isSorted();
    double[] chords = numbers("span.csv", "chord");
    double[] lifts = numbers("span.csv", "cl");
    double[] loads = numbers("span.csv", "load");
    for (int i = 1; i < stations.length - 1; i++) {
      double chord = 2 - stations[i];
      double lift = 0.05 * chord * chord * Math.cos(Math.toRadians(10));
      assertThat(new double[] {chords[i], lifts[i], loads[i]})
          .containsExactly(new double[] {chord, lift / chord, lift / 2}, within(1e-12));
    }
    assertThat(numbers("span.csv", "position")).endsWith(up == Up.Z ? 4 : -4);
    assertThat(column("sections.csv", "station")).containsOnly("0.125", "0.5");
    assertThat(ResultFile.SPAN.isOursIn(out) && ResultFile.SECTIONS.isOursIn(out)).isTrue();
  }

  @Test
  void aCutAlongARowOfVerticesHasEachOnce() throws IOException {
    SectionFiles.write(out, Diamonds.wing(0, Up.Z, Motion.NONE, List.of(0.5)));

    assertThat(numbers("sections.csv", "x_over_c")).containsExactly(0, 0.5, 1, 1, 0.5, 0);
    assertThat(Arrays.stream(numbers("sections.csv", "cf")))
        .allMatch(cf -> Math.abs(cf - 0.003) < 2e-5);
  }

  @Test
  void anAirfoilRunsFromItsNoseOverTheTopHoweverItsEdgesLie() throws IOException {
    SectionFiles.write(out, Diamonds.airfoil(0));

    assertThat(column("sections.csv", "side"))
        .containsExactly("upper", "upper", "upper", "lower", "lower", "lower");
    assertThat(numbers("sections.csv", "x")).containsExactly(2, 4, 6, 6, 4, 2);
    assertThat(numbers("sections.csv", "cp"))
        .containsExactly(new double[] {0, -0.2, 0, 0, 0.2, 0}, within(1e-15));
    assertThat(column("sections.csv", "station")).containsOnly("");
    assertThat(out.resolve("span.csv")).doesNotExist();
  }

  @Test
  void aBladeIsCutByCylindersAndLeadsWithTheEdgeThatMeetsTheAir() throws IOException {
    Motion turning =
        new Motion(
            new Motion.Triple(1.5, -4, 0),
            new Motion.Rotation(new Motion.Triple(0, 0, 1), 8, -0.5, 0),
            Motion.Oscillation.NONE,
            Motion.Oscillation.NONE);
    Sections blade = Diamonds.wing(0, Up.Z, turning, List.of(0.9));
    SectionFiles.write(out, blade);

    assertThat(Arrays.stream(numbers("sections.csv", "y"))).allMatch(y -> Math.abs(y - 3.2) < 0.05);
    assertThat(numbers("sections.csv", "x")[0]).isCloseTo(2, within(1e-12));
    Cut cut = blade.cuts().stream().filter(blade::isChosen).findFirst().orElseThrow();
    assertThat(blade.label(cut.curves().get(0))).isEqualTo("ψ 272°");
    assertThat(column("span.csv", "cl")).containsOnly("");
  }

  private List<String> column(String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve(file));
    int at = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[at]).toList();
  }

  private double[] numbers(String file, String name) throws IOException {
    return column(file, name).stream().mapToDouble(Double::parseDouble).toArray();
  }
}
