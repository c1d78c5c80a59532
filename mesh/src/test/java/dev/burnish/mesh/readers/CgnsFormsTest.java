package dev.burnish.mesh.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.jna.NativeLibrary;
import dev.burnish.mesh.BoundaryData;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.spi.BadInputException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The less usual ways in which CGNS files hold a mesh and its boundaries. */
class CgnsFormsTest {
  private static final String RANGE = "PointRange";
  private static final String LIST = "PointList";

  // Two unit squares side by side.
  private static final double[] X = {0, 1, 2, 0, 1, 2};
  private static final double[] Y = {0, 0, 0, 1, 1, 1};

  @TempDir Path folder;

  @BeforeEach
  void requireLibrary() {
    CgnsWriter.requireLibrary();
  }

  @Test
  void theLibraryStaysLoaded() {
    read(out -> walledStrip(out, out.base(2), "BCWall"));
    WeakReference<NativeLibrary> library = new WeakReference<>(NativeLibrary.getInstance("cgns"));
    System.gc();
    assertThat(library.get()).isNotNull();
  }

  @Test
  void rindPlanesAreLeftOutAndBoundariesMayBeLists() {
    MeshFile file =
        read(
            out -> {
              double zone = out.integers(out.base(2), "zone", "Zone_t", 3, 2, 2, 1, 0, 0);
              out.text(zone, "ZoneType", "ZoneType_t", "Structured");
              double[] x = IntStream.range(0, 18).mapToDouble(p -> p % 6 - 2).toArray();
              double[] y = IntStream.range(0, 18).map(p -> p / 6 - 1).asDoubleStream().toArray();
              out.integers(out.grid(zone, x, y), "Rind", "Rind_t", 2, 1, 1, 0);
              double all = out.group(zone, "ZoneBC");
              out.condition(all, "sides", "BCFarfield", LIST, 1, 1, 2, 1, 3, 1, 1, 2, 2, 2, 3, 2);
              out.condition(all, "left", "BCInflow", LIST, 1, 2, 1, 1);
              double right = out.condition(all, "right", "BCOutflow", LIST, 3, 1);
              out.text(right, "GridLocation", "GridLocation_t", "IFaceCenter");
            });
    assertThat(file.mesh().coordinates()).containsExactly(0, 0, 1, 0, 2, 0, 0, 1, 1, 1, 2, 1);
    assertThat(faces(file)).isEqualTo(Map.of("sides", 4, "left", 1, "right", 1));
  }

  @ParameterizedTest
  @CsvSource({"false,8", "true,10"})
  void aSeamIsClosedUnlessItIsAThinWall(boolean walled, int vertices) {
    MeshFile file =
        read(
            out -> {
              double[] x = {1, 0, -1, 0, 1, 2, 0, -2, 0, 2};
              double[] y = {0, 1, 0, -1, -1e-8, 0, 2, 0, -2, -1e-8};
              int[] sizes = {5, 2, 4, 1, 0, 0};
              double all =
                  out.group(out.zone(out.base(2), "ring", "Structured", sizes, x, y), "ZoneBC");
              out.condition(all, "body", "BCWall", RANGE, 1, 1, 5, 1);
              out.condition(all, "far", "BCFarfield", RANGE, 1, 2, 5, 2);
              if (walled) {
                out.condition(all, "top", "BCWall", RANGE, 1, 1, 1, 2);
                out.condition(all, "bottom", "BCWall", RANGE, 5, 1, 5, 2);
              }
            });
    assertThat(file.mesh().vertices()).isEqualTo(vertices);
    assertThat(file.notes()).hasSize(walled ? 0 : 1).allMatch(n -> n.startsWith("Merged 2 pairs"));
  }

  @ParameterizedTest
  @CsvSource({"3.0,21,18", "3.1,20,17", "2.54,20,17"})
  void elementTypesGoByTheVersion(double version, int mixed, int hexahedron) {
    MeshFile file =
        read(
            out -> {
              out.reals(out.root(), "CGNSLibraryVersion", "CGNSLibraryVersion_t", version);
              double zone =
                  out.zone(
                      out.base(3),
                      "cube",
                      "Unstructured",
                      new int[] {8, 1, 0},
                      new double[] {0, 1, 1, 0, 0, 1, 1, 0},
                      new double[] {0, 0, 1, 1, 0, 0, 1, 1},
                      new double[] {0, 0, 0, 0, 1, 1, 1, 1});
              out.section(zone, "cells", mixed, 1, 1, hexahedron, 1, 2, 3, 4, 5, 6, 7, 8);
              double all = out.group(zone, "ZoneBC");
              out.condition(all, "rest", "BCWall", RANGE, 1, 8);
              out.condition(all, "floor", "BCWall", RANGE, 1, 4);
            });
    assertThat(MeshQuality.of(file.mesh()).volume()).isEqualTo(1);
    assertThat(faces(file)).isEqualTo(Map.of("rest", 5, "floor", 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Temperature    | 600     |            |                         | 600 | 600 K",
        "Temperature    | 540 540 | Rankine    | Dimensional             | 300 | 300 K",
        "Temperature    | 0       | Celsius    |                         | 273.15 | 273.15 K",
        "Temperature    | 212     | Fahrenheit |                         | 373.15 | 373.15 K",
        "Temperature    | 1.5     |            |                         |     | Temperature = 1.5",
        "Temperature    | 600     | Kelvin     | NormalizedByDimensional |     | Temperature = 600",
        "Temperature    | 300 600 | Kelvin     |                         |     | a varying Temp",
        "VelocityX      | 3       |            |                         |     | VelocityX = 3",
        "NormalHeatFlux | 0       |            |                         |     | no value"
      })
  void oneTemperatureIsConvertedAndOtherValuesAreDescribed(
      String name, String values, String unit, String dataClass, Double kelvin, String words) {
    MeshFile file =
        read(
            out -> {
              double base = out.base(2);
              if (unit != null) {
                String units = "%-32s".repeat(5).formatted("Slug", "Foot", "Second", unit, "Null");
                out.text(base, "DimensionalUnits", "DimensionalUnits_t", units);
              }
              if (dataClass != null) {
                out.text(base, "DataClass", "DataClass_t", dataClass);
              }
              walledStrip(out, base, "FamilySpecified");
              double family = out.text(base, "skin", "Family_t", " ");
              double type = out.text(family, "FamBC", "FamilyBC_t", "BCWallViscousIsothermal");
              double set = out.text(type, "set", "FamilyBCDataSet_t", "BCWall");
              out.reals(
                  out.text(set, "DirichletData", "BCData_t", " "),
                  name,
                  "DataArray_t",
                  Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray());
            });
    BoundaryData data = file.details().data().get("skin");
    assertThat(data.description()).contains(words);
    assertThat(data.temperature().orElse(0)).isCloseTo(kelvin == null ? 0 : kelvin, within(1e-9));
  }

  @Test
  void aFamilyOfTwoKindsIsTwoBoundaries() {
    assertThat(read(out -> walledStrip(out, out.base(2), "BCWall", "BCWallInviscid")).kinds())
        .containsEntry("skin_wall", BoundaryKind.WALL)
        .containsEntry("skin_slip_wall", BoundaryKind.SLIP_WALL);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sectionsAreTheBoundariesForThoseWhoNameThem(boolean byVertex) {
    MeshFile file =
        read(
            out -> {
              double zone = out.zone(out.base(2), "z", "Unstructured", new int[] {6, 2, 0}, X, Y);
              out.section(zone, "cells", 7, 1, 2, 1, 2, 5, 4, 2, 3, 6, 5);
              out.section(zone, "the floor", 3, 3, 4, 1, 2, 2, 3);
              out.section(zone, "rest", 3, 5, 8, 3, 6, 6, 5, 5, 4, 4, 1);
              double all = out.group(zone, "ZoneBC");
              double wall = out.condition(all, "b", "BCWall", RANGE, 1, byVertex ? 6 : 8);
              out.text(wall, "GridLocation", "GridLocation_t", byVertex ? "Vertex" : "EdgeCenter");
              out.text(wall, "FamilyName", "FamilyName_t", "Walls");
            });
    assertThat(faces(file.namedLike(Set.of("Walls")))).isEqualTo(Map.of("Walls", 6));
    MeshFile bySection = file.namedLike(Set.of("thefloor"));
    assertThat(faces(bySection)).isEqualTo(Map.of("the floor", 2, "rest", 4));
    assertThat(bySection.kinds().values()).containsExactly(BoundaryKind.WALL, BoundaryKind.WALL);
  }

  @Test
  void anAxisymmetricMeshIsRefused() {
    Consumer<CgnsWriter> content =
        out -> {
          double base = out.base(2);
          walledStrip(out, base, "BCWall");
          out.group(base, "Axisymmetry");
        };
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("in /Base, the mesh is axisymmetric");
  }

  @ParameterizedTest
  @CsvSource({"false,30,true", "true,30,true", "false,0,false"})
  void aRotatingFrameIsNoticed(boolean inFamily, double rate, boolean turning) {
    MeshFile file =
        read(
            out -> {
              double base = out.base(2);
              walledStrip(out, base, "BCWall");
              double frame =
                  out.group(inFamily ? out.group(base, "Family") : base, "RotatingCoordinates");
              out.reals(frame, "RotationRateVector", "DataArray_t", 0, rate);
            });
    assertThat(file.turning()).isEqualTo(turning);
  }

  /** The floor and the roof are in the family "skin", and take the first and the last type. */
  private static void walledStrip(CgnsWriter out, double base, String... types) {
    int[] sizes = {3, 2, 2, 1, 0, 0};
    double all = out.group(out.zone(base, "zone", "Structured", sizes, X, Y), "ZoneBC");
    double floor = out.condition(all, "floor", types[0], RANGE, 1, 1, 3, 1);
    double roof = out.condition(all, "roof", types[types.length - 1], RANGE, 1, 2, 3, 2);
    out.text(floor, "FamilyName", "FamilyName_t", "skin");
    out.text(roof, "FamilyName", "FamilyName_t", "skin");
    out.condition(all, "left", "BCInflow", RANGE, 1, 1, 1, 2);
    out.condition(all, "right", "BCOutflow", RANGE, 3, 1, 3, 2);
  }

  private static Map<String, Integer> faces(MeshFile file) {
    return MeshQuality.of(file.mesh()).boundaryFaces();
  }

  private MeshFile read(Consumer<CgnsWriter> content) {
    Path path = folder.resolve("mesh.cgns");
    try (CgnsWriter out = new CgnsWriter(path, CgnsWriter.HDF5)) {
      content.accept(out);
    }
    return MeshFile.read(path);
  }
}
