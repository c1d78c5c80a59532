package dev.burnish.app.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burnish.app.results.Figure;
import dev.burnish.app.sections.Diamonds;
import dev.burnish.app.sections.SectionFiles;
import dev.burnish.app.sections.Sections;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Up;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people have them, and where they land on the plots. A "~" stands for a new line. */
class OverlaysTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "alpha,cl,cd~-2,0.1,0.01~4,0.75,0.02",
        "\uFEFFsep=;~Run 12;;~;;~\"Alpha (deg)\";C_L;Cd;~-2;0,1;0,01;~;;~4;0,75;0,02;",
        "AoA [°]\tCL\tCD (counts)\tnote~−2\t.1\t100\tgood run~4\t.75\t200\t",
        "# cl against alpha~# alpha cl cd~-2 1d-1 1e-2~# 0 0.3 0.01~4 0.75 2E-002",
        ",alpha,cm,cl,cd~0,-2,,0.1,0.01~1,4,n/a,0.75,0.02",
        "cm,alpha,cl,cd~#DIV/0!,-2,0.1,0.01~#VALUE!,4,0.75,0.02",
        "TITLE=\"a\"~VARIABLES=\"alpha, deg\"~\"Tap\"~\"cl\"~\"cd\"~ZONE T=\"80 grit\"~I=2, F=POINT~-2 1 .1 .01~4, 2, .75, .02",
        "XFOIL Version 6.99~ 1 1 Reynolds number fixed~ Mach = 0.2 Re = 1.0 e 6~ alpha CL CD CDp~ --- -- -- ---~-2 .1 .01 0~4 .75 .02 0",
        "alpha CL CD Top Xtr Bot Xtr XCp~-2 .1 .01 1 1 0 0 .3~4 .75 .02 1 1 0 0 .3",
        "alpha cl cd~deg - -~-2 0.1 0.01~4 0.75 0.02~Measured in tunnel 2",
        "alpha,cl,cd,status~-2,0.1,0.01,converged~4,0.75,0.02,converged~9,5,5,stalled"
      })
  void everyFormOfAPolarGivesTheSameForces(String text) throws IOException {
    Overlays overlays = read(text, null);

    Trace lift = forces(overlays, Figure.ALPHA, Figure.LIFT).get(0);
    assertThat(lift.x()).containsExactly(-2, 4);
    assertThat(lift.y()).containsExactly(0.1, 0.75);
    assertThat(forces(overlays, Figure.DRAG, Figure.LIFT).get(0).x())
        .containsExactly(new double[] {0.01, 0.02}, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 1~1 0.2 | t.dat: no line names columns",
        "x cp~0 1~0.5~1 0.2 | t.dat:3: this row does not fit the 2 headings on line 1",
        "alpha,cl~0,1~2,O.3 | t.dat:3: this row",
        "alpha,cl~0,5,0,3 | t.dat:2: this row",
        "x,cp,cp~0,1,1 | t.dat:1: two columns hold cp",
        "variables=x,cp~zone t=a, datapacking=block~0 1 | t.dat:2: only zones of points",
        "alpha,cl | no row of numbers"
      })
  void whatCannotBeReadForCertainIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSweepOfTwoMachNumbersIsTwoTracesButAWanderingMachNumberIsNot() throws IOException {
    String two = "alpha,mach,cl~0,.2,0~0,.3,0~1,.2,.1~1,.3,.11";
    assertThat(forces(read(two, null), Figure.ALPHA, Figure.LIFT))
        .map(Trace::name)
        .containsExactly("t.dat: Mach 0.2", "t.dat: Mach 0.3");
    String one = "alpha,mach,cl~0,.151,0~1,.15,.1~2,.15,.2";
    assertThat(forces(read(one, null), Figure.ALPHA, Figure.LIFT)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x/c,cp~0,1~0.5,-0.4~1,0.1",
        "x,cp~2,1~4,-0.4~6,0.1",
        "x/c (%),-Cp~0,-1~50,0.4~100,-0.1",
        "NACA 2412~ Alfa = 9.0 Re = 1000.000 Xflap,Yflap = 0.0 0.0~# x y Cp~0 0 1~.5 .1 -.4~1 0 .1",
        "2~x~cp~3 measured x vs cp, alp=2.72~0 1~.5 -.4~1 .1",
        "variables=x,cp~zone t=\"alpha=0\"~0 0~zone t=\"Re=3e6, alpha=2.03\"~0 1~.5 -.4~1 .1",
        "alpha,x,cp~2,0,1~6,0,0~2,.5,-.4~2,1,.1"
      })
  void pressuresLandOnTheChordOfTheAirfoil(String text) throws IOException {
    List<Trace> traces = pressures(read(text, null), Diamonds.airfoil(2), 0);

    assertThat(traces).hasSize(1);
    assertThat(traces.get(0).x()).containsExactly(2, 4, 6);
    assertThat(traces.get(0).y()).containsExactly(1, -0.4, 0.1);
  }

  @Test
  void onlyPressuresThatCannotBeCpAreReversed() throws IOException {
    Trace minus = pressures(read("x cp~0 -1.1~.3 1.3~.6 .5", null), Diamonds.airfoil(2), 0).get(0);
    assertThat(minus.y()).containsExactly(1.1, -1.3, -0.5);
    assertThat(minus.name()).endsWith("−Cp");
    Trace faster = pressures(read("x cp~0 1.2~.3 -1~.6 -.9", null), Diamonds.airfoil(2), 0).get(0);
    assertThat(faster.y()).containsExactly(1.2, -1, -0.9);
  }

  @Test
  void otherAnglesAreLeftOutWithARemark() throws IOException {
    Overlays overlays = read("alpha,x,cp~0,0,1~10,0,1", null);
    Sections airfoil = Diamonds.airfoil(5);

    assertThat(pressures(overlays, airfoil, 0)).isEmpty();
    assertThat(new WallOverlays(overlays, Diamonds.caseOf(airfoil).freestream()).remarks())
        .contains("t.dat has no section within 1°");
  }

  @Test
  void aWingIsCutWhereItsSectionsAreOrAreSaidToBe() throws IOException {
    Overlays named = read("x cp~eta=0.5~0.5 1~2 0~eta = 25%~0 2~1 0", null);
    assertThat(named.stations()).containsExactly(0.25, 0.5);
    Sections wing = Diamonds.wing(0, Up.Z, Motion.NONE, named.stations());
    assertThat(pressures(named, wing, 50).get(0).x()).containsExactly(0, 1);
    assertThat(pressures(named, wing, 25).get(0).y()).containsExactly(2, 0);
    assertThat(pressures(named, wing, 26)).isEmpty();

    String numbered = "section,x/l,cp~1,0,1~2,0,2";
    assertThat(pressures(read(numbered, "0.5,0.25"), wing, 25).get(0).y()).containsExactly(2);
    assertThatThrownBy(() -> read(numbered, null).requireFit(Diamonds.caseOf(wing)))
        .hasMessageContaining("where on the span its 2 sections are");
  }

  @Test
  void anotherRunGivesItsForcesSectionsAndSpanLoad() throws IOException {
    Sections wing = Diamonds.wing(3, Up.Z, Motion.NONE, List.of(0.5));
    SectionFiles.write(folder, wing);
    Files.writeString(
        folder.resolve("summary.json"),
        "{\"boundaries\": {\"a\": {\"cl\": 9}}, \"alpha\": 3.0, \"cl\": 0.25, \"cd\": null}");
    Overlays run = Overlays.read(List.of(folder), null);

    assertThat(forces(run, Figure.ALPHA, Figure.LIFT).get(0).y()).containsExactly(0.25);
    assertThat(pressures(run, wing, 50).get(0).x()).containsExactly(0, 0.5, 1, 1, 0.5, 0);
    assertThat(run.span("load").get(0).y()).hasSize(101);
  }

  @ParameterizedTest
  @CsvSource({
    "naca0012/CLCD_Ladson_expdata.dat, 3, 53, cl, -0.4417",
    "naca0012/CP_Ladson.dat, 9, 405, cp, 0.1008",
    "rae2822/case10_2822.cpexp, 1, 102, cp, -0.69674",
    "oneram6/case_2308.dat, 7, 271, x_over_c, 0.9503",
    "transition/e387/ltpt_re200k.csv, 1, 6, cm, -0.0814"
  })
  void publishedFilesAreReadWhole(String name, int zones, int rows, String column, double first) {
    Path file = Path.of("../../shared/reference").resolve(name);
    assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "../shared is absent");

    List<Zone> read = Overlay.read(file, "").zones();

    assertThat(read).hasSize(zones);
    assertThat(read.stream().mapToInt(zone -> zone.rows().size()).sum()).isEqualTo(rows);
    assertThat(read.get(0).first(column)).isEqualTo(first);
  }

  private Overlays read(String text, @Nullable String stations) throws IOException {
    Path file = Files.writeString(folder.resolve("t.dat"), text.replace("~", "\r\n"));
    return Overlays.read(List.of(file), stations);
  }

  private static List<Trace> forces(Overlays overlays, Figure across, Figure up) {
    return overlays.forces(
        row -> row.applyAsDouble(across), row -> row.applyAsDouble(up), List.of(Figure.MACH));
  }

  private static List<Trace> pressures(Overlays overlays, Sections sections, int cut) {
    return new WallOverlays(overlays, Diamonds.caseOf(sections).freestream())
        .over(sections.cuts().get(cut), "cp");
  }
}
