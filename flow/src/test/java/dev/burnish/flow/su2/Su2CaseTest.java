package dev.burnish.flow.su2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Gas;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Turbulence;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Su2CaseTest {
  private static final Percentage ROUND_OFF = withinPercentage(1e-10);
  private static final double SOUND_SPEED = Math.sqrt(1.4 * 287.058 * 300);
  private static final String IN_TIME =
      """
      TIME_DOMAIN= YES
      TIME_MARCHING= DUAL_TIME_STEPPING-2ND_ORDER
      TIME_STEP= 0.001
      TIME_ITER= 20
      GRID_MOVEMENT= RIGID_MOTION""";
  private static final String CUBE =
      "MESH_FILENAME= cube.su2\nMARKER_SYM= NONE\nMARKER_EULER= zmin, zmax";
  private static final String CHANNEL =
      """
      MARKER_FAR= ymax
      MARKER_INLET= ( xmin, 302.4, 117691.8, 1, 0.5, 0 )
      MARKER_OUTLET= ( xmax, 114455.0 )""";

  private final Su2Files files;

  Su2CaseTest(@TempDir Path folder) {
    files = new Su2Files(folder);
  }

  @Test
  void pressuresAreRatiosToTheOneThatTheReynoldsNumberGives() throws IOException {
    FlowCase flowCase = files.load(CHANNEL, "FREESTREAM_PRESSURE= 101325");

    BoundaryCondition.Inflow inflow = (BoundaryCondition.Inflow) condition(flowCase, "xmin");
    assertThat(inflow.totalPressureRatio()).isCloseTo(1.02828, within(1e-5));
    assertThat(inflow.totalTemperatureRatio()).isCloseTo(1.008, ROUND_OFF);
    assertThat(inflow.direction()).contains(new Motion.Triple(1, 0.5, 0));
    assertThat(((BoundaryCondition.Outflow) condition(flowCase, "xmax")).pressureRatio())
        .isCloseTo(1, within(1e-5));
    assertThat(flowCase.notes())
        .contains("Without effect on this case, in SU2 too: FREESTREAM_PRESSURE.");
  }

  @Test
  void thePressureCanGiveTheReynoldsNumberInEitherSystemOfUnits() throws IOException {
    String start = "INIT_OPTION= TD_CONDITIONS";
    FlowCase si = files.load(start, "FREESTREAM_PRESSURE= 114455");
    FlowCase us =
        files.load(
            start,
            "SYSTEM_MEASUREMENTS= US",
            "FREESTREAM_PRESSURE= 2390.44",
            "FREESTREAM_TEMPERATURE= 540");

    assertThat(si.freestream().reynoldsPerLength()).isCloseTo(5e6, withinPercentage(0.001));
    assertThat(us.freestream().reynoldsPerLength()).isCloseTo(5e6 * 0.0254, withinPercentage(0.01));
    assertThat(us.freestream().temperature()).isCloseTo(300, ROUND_OFF);
  }

  @Test
  void standardAirOverridesTheGasThatAnIdealGasHonours() throws IOException {
    String gas =
        "GAMMA_VALUE= 1.3\nGAS_CONSTANT= 189\nPRANDTL_LAM= 0.8\nVISCOSITY_MODEL= CONSTANT_VISCOSITY";
    FlowCase air = files.load(gas);

    assertThat(air.freestream().gas().gamma()).isEqualTo(1.4);
    assertThat(air.notes()).anyMatch(note -> note.contains("GAMMA_VALUE= 1.3 gives way to 1.4"));
    assertThat(files.load(gas, "FLUID_MODEL= IDEAL_GAS").freestream().gas())
        .usingRecursiveComparison()
        .ignoringFields("sutherlandTemperature")
        .isEqualTo(new Gas(1.3, 189, 0.8, 0.9, Gas.Viscosity.CONSTANT, 0));
  }

  @Test
  void sstAndQcrTakeSu2sOptionsAndDefaults() throws IOException {
    String sst = "KIND_TURB_MODEL= SST";
    assertThat(files.load(sst).freestream().turbulence())
        .isEqualTo(
            new Turbulence(
                "sst-2003m",
                Map.of("freestream_percent", 5.0, "freestream_ratio", 10.0, "sustain", false),
                false,
                false));
    assertThat(files.load(sst, "SST_OPTIONS= V1994m").freestream().turbulence().name())
        .isEqualTo("sst-m");
    FlowCase sustained =
        files.load(
            sst,
            "SST_OPTIONS= V1994m, VORTICITY, SUSTAINING",
            "FREESTREAM_TURBULENCEINTENSITY= 0.01",
            "FREESTREAM_TURB2LAMVISCRATIO= 2");
    assertThat(sustained.freestream().turbulence())
        .isEqualTo(
            new Turbulence(
                "sst-vm",
                Map.of("freestream_percent", 1.0, "freestream_ratio", 2.0, "sustain", true),
                false,
                false));
    assertThat(sustained.notes()).anyMatch(note -> note.contains("SU2 takes the larger"));
    assertThat(files.load(sst, "SST_OPTIONS= KATO-LAUNDER").notes())
        .anyMatch(note -> note.matches(".*KATO-LAUNDER.*SST without it stands in."));
    assertThat(files.load("SA_OPTIONS= QCR2000").freestream().turbulence().label())
        .isEqualTo("SA-noft2-neg-QCR2000");
  }

  @Test
  void theModelHasNoFt2UnlessAskedFor() throws IOException {
    assertThat(files.load().freestream().turbulence())
        .isEqualTo(new Turbulence("sa-noft2-neg", Map.of("freestream_ratio", 3.0), false, false));
    assertThat(
            files
                .load("SA_OPTIONS= NEGATIVE, WITHFT2", "FREESTREAM_NU_FACTOR= 5")
                .freestream()
                .turbulence())
        .isEqualTo(new Turbulence("sa-neg", Map.of("freestream_ratio", 5.0), false, false));
  }

  @ParameterizedTest
  @CsvSource({"STANDARD_WALL_FUNCTION, true", "NO_WALL_FUNCTION, false"})
  void theWallLawStandsInForWallFunctions(String kind, boolean law) throws IOException {
    FlowCase flowCase = files.load("MARKER_WALL_FUNCTIONS= ( ymin, " + kind + " )");
    assertThat(flowCase.freestream().turbulence().wallLaw()).isEqualTo(law);
  }

  @Test
  void onlyMonitoredWallsCountAndNoAreaMeansTheirProjection() throws IOException {
    FlowCase flowCase =
        files.load(
            "MARKER_FAR= xmin xmax",
            "MARKER_ISOTHERMAL= ymax 350, gone 1",
            "MARKER_MONITORING= ymax",
            "REF_AREA= 0");

    assertThat(flowCase.boundaryNames(CaseBoundary::forces)).containsExactly("ymax");
    assertThat(condition(flowCase, "ymax")).isEqualTo(new BoundaryCondition.IsothermalWall(350));
    assertThat(flowCase.reference().area()).isCloseTo(1, ROUND_OFF);
    assertThat(flowCase.notes()).contains("The mesh has no marker \"gone\".");
  }

  @Test
  void pitchAndPlungeHaveSu2sSignsAndStartFromRest() throws IOException {
    Motion plane =
        files
            .load(
                IN_TIME,
                "PITCHING_OMEGA= 0 0 100",
                "PITCHING_AMPL= 0 0 2",
                "PITCHING_PHASE= 0 0 30",
                "PLUNGING_OMEGA= 0 50 0",
                "PLUNGING_AMPL= 0 0.1 0")
            .motion();
    Motion solid =
        files.load(IN_TIME, CUBE, "PITCHING_OMEGA= 0 -100 0", "PITCHING_AMPL= 0 2 0").motion();

    double time = 0.004 * SOUND_SPEED;
    assertThat(plane.pitch().at(time))
        .isCloseTo(2 * (Math.sin(0.4 + Math.PI / 6) - 0.5), ROUND_OFF);
    assertThat(plane.plunge().at(time)).isCloseTo(-0.1 * Math.sin(0.2), ROUND_OFF);
    assertThat(solid.pitch().at(time)).isCloseTo(-2 * Math.sin(-0.4), ROUND_OFF);
  }

  @Test
  void aCaseOfSu2FiveStillWorks() throws IOException {
    FlowCase flowCase =
        files.load(
            """
            SOLVER
            PHYSICAL_PROBLEM= NAVIER_STOKES
            AoA= 2
            UNSTEADY_SIMULATION= DUAL_TIME_STEPPING-1ST_ORDER
            UNST_TIMESTEP= 0.001
            EXT_ITER= 7
            GRID_MOVEMENT= YES
            GRID_MOVEMENT_KIND= RIGID_MOTION
            MOTION_ORIGIN_X= 0.25
            PITCHING_OMEGA_Z= 100
            PITCHING_AMPL_Z= 1
            SPATIAL_ORDER_FLOW= 2ND_ORDER""");

    assertThat(flowCase.equations()).isEqualTo(Equations.RANS);
    assertThat(flowCase.freestream().alpha()).isEqualTo(2);
    assertThat(flowCase.motion().center().x()).isEqualTo(0.25);
    assertThat(flowCase.motion().pitch().amplitude()).isEqualTo(1);
    assertThat(flowCase.timing().orElseThrow().steps().count()).isEqualTo(7);
    assertThat(flowCase.timing().orElseThrow().steps().order()).isEqualTo(1);
    assertThat(flowCase.timing().orElseThrow().steps().size())
        .isCloseTo(0.001 * SOUND_SPEED, ROUND_OFF);
    assertThat(flowCase.notes())
        .filteredOn(note -> note.startsWith("Not needed"))
        .singleElement()
        .asString()
        .endsWith(": SPATIAL_ORDER_FLOW.");
  }

  @Test
  void machMotionSetsTheSpeedOfTheCoefficientsAndTheReynoldsNumber() throws IOException {
    String frame = "GRID_MOVEMENT= ROTATING_FRAME\nMACH_MOTION= 0.8";
    FlowCase hover = files.load(frame, "MACH_NUMBER= 0", "ROTATION_RATE= 0 0 -30");
    FlowCase propeller = files.load(frame, CUBE, "ROTATION_RATE= 30 0 0");
    FlowCase towed = files.load(frame, "MACH_NUMBER= 0", "TRANSLATION_RATE= -200 -20 0");

    assertThat(hover.motion().rotation().rate() * SOUND_SPEED).isCloseTo(30, ROUND_OFF);
    assertThat(hover.motion().rotation().axis().z()).isEqualTo(-1);
    assertThat(hover.motion().referenceMach(0)).isEqualTo(0.8);
    assertThat(hover.freestream().reynoldsPerLength()).isEqualTo(5e6);
    assertThat(propeller.freestream().reynoldsPerLength()).isCloseTo(5e6 / 4, ROUND_OFF);
    assertThat(propeller.reference().area()).isCloseTo(16, ROUND_OFF);
    assertThat(towed.freestream().mach() * SOUND_SPEED).isCloseTo(Math.hypot(200, 20), ROUND_OFF);
    assertThat(towed.freestream().alpha()).isCloseTo(Math.toDegrees(Math.atan(0.1)), ROUND_OFF);
  }

  @Test
  void overridesWorkOnTop() throws IOException {
    Path file = files.plate("FIXED_CL_MODE= YES", "TARGET_CL= 0.5", "MARKER_FAR= xmin, xmax");
    CaseFile fixed = CaseFile.read(file, List.of("flow.alpha=3", "boundaries.ymax=farfield"));

    assertThat(fixed.load().freestream().alpha()).isEqualTo(3);
    assertThat(fixed.load().targetLift()).hasValue(0.5);
    assertThat(fixed.with(List.of("flow.target_cl=false")).load().targetLift()).isEmpty();
    assertThat(fixed.with(List.of("flow.mach=0.3")).load().mesh()).isSameAs(fixed.load().mesh());
  }

  @Test
  void theConvertedCaseIsTheSameCaseFromAnotherFolder() throws IOException {
    Path file =
        files.plate(
            IN_TIME, CHANNEL, "PITCHING_OMEGA= 0 0 100", "PITCHING_AMPL= 0 0 2", "CFL_NUMBER= 5");
    CaseFile su2 = CaseFile.read(file, List.of("solver.smoother.cycles=2"));
    Path toml = Files.createDirectory(files.folder().resolve("else \"where\"")).resolve("a.toml");
    CaseFile converted = CaseFile.read(Files.writeString(toml, su2.toToml(toml)), List.of());

    assertThat(converted.load())
        .usingRecursiveComparison()
        .ignoringFields("notes")
        .isEqualTo(su2.load());
    assertThat(converted.solverTable()).isEqualTo(su2.solverTable());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void editorsAndLineBreaksChangeNothing(String encoding) throws IOException {
    FlowCase clean = files.load();
    String text =
        ("\ufeff% Écoulement\n" + Su2Files.PLATE)
            .replace("xmax, ", "xmax, \\ the rest\n% follows\n")
            .replace("MACH_NUMBER= 0.2", "\tmach_number\u00a0= 0.2 % low")
            .replace("square", ".\\square")
            .replace("\n", "\r\n");
    Path file =
        Files.writeString(files.folder().resolve("CASE.CFG"), text, Charset.forName(encoding));

    assertThat(CaseFile.read(file, List.of()).load()).usingRecursiveComparison().isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          KIND_TURB_MODEL= SA_E              | :2: KIND_TURB_MODEL= SA_E asks for the turbulence model SA_E
          SOLVER= NEMO_EULER                 | :1: SOLVER= NEMO_EULER asks for another solver
          SA_OPTIONS= WITHFT2, UQ            | the variant UQ
          KIND_SCALAR_MODEL= SPECIES_TRANSPORT | :10: KIND_SCALAR_MODEL= SPECIES_TRANSPORT asks for the transport of species
          MARKER_PERIODIC= ( a, b, 0, 0 )    | for each marker: name, partner
          SURFACE_MOVEMENT= AEROELASTIC      | walls that a structure or a file moves
          MARKER_HEATTRANSFER= ymin, 10, 300 | asks for a wall with a heat-transfer coefficient
          WALL_ROUGHNESS= ( ymin, 0.001 )    | rough walls
          FLUID_MODEL= PR_GAS                | no perfect gas
          MARKER_GILES= xmin                 | Giles boundaries
          MACH_NUMER= 0.3                    | :10: MACH_NUMER= 0.3 is not an option that Burnish knows; did you mean "MACH_NUMBER"?
          MACH_NUMBER= 0,8                   | :3: MACH_NUMBER= 0,8 must be one number
          MACH_NUMBER= 80                    | :3: MACH_NUMBER: flow.mach must be from
          mach_number= 0.3                   | :10: MACH_NUMBER= 0.3 is given twice
          REYNOLDS_NUMBER= 5D6               | has "5D6" where a number
          REYNOLDS_NUMBER                    | REYNOLDS_NUMBER is missing
          MARKER_FAR= xmin, xmax, Ymax       | for the mesh's "ymax". The mesh has no marker "Ymax"; did you mean "ymax"?
          MARKER_SYM= xmin                   | gives "xmin" a second condition
          MARKER_OUTLET= xmin                | for each marker: name, pressure
          GRID_MOVEMENT= RIGID_MOTION        | needs time steps
          MESH_FILENAME= squire.su2          | :9: MESH_FILENAME: mesh names
          """)
  void whatCannotBeHonouredIsRefusedByName(String change, String cause) {
    assertThatThrownBy(() -> files.load(change))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("case.cfg")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "formats/su2/inv_NACA0012.cfg, EULER, 0.8, 0",
    "formats/su2/lam_flatplate.cfg, LAMINAR, 0.2, 0",
    "formats/su2/turb_SA_flatplate.cfg, RANS, 0.2, 0",
    "formats/su2/turb_NACA64A010.cfg, RANS, 0.796, 251",
    "cases/rae2822/peer.cfg, RANS, 0.729, 0"
  })
  void su2sOwnFilesAreRead(String name, Equations equations, double mach, int timeSteps) {
    Path file = Path.of("../../shared").resolve(name);
    assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "../shared is absent");
    FlowCase flowCase = CaseFile.read(file, List.of()).load();

    assertThat(flowCase.equations()).isEqualTo(equations);
    assertThat(flowCase.freestream().mach()).isEqualTo(mach);
    assertThat(flowCase.timing().map(timing -> timing.steps().count()).orElse(0))
        .isEqualTo(timeSteps);
  }

  private static BoundaryCondition condition(FlowCase flowCase, String name) {
    return flowCase.boundaries().stream()
        .filter(b -> b.name().equals(name))
        .findFirst()
        .orElseThrow()
        .condition();
  }
}
