package dev.burnish.mesh.readers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.Meshes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format's way to say that two sides of a square or a cube are periodic. */
class PeriodicFilesTest {
  private static final double[] X = {0, 1, 0, 1};
  private static final double[] Y = {0, 0, 1, 1};
  private static final String SQUARE = "1\n2 2\n0 1 0 1\n0 0 1 1\n";
  private static final String MAP = "1\n1 2 2 1\nviscous 1 3 1 2 1 1\nfarfield 1 4 1 2 1 1\n";
  private static final String MSH =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $Nodes
      4
      1 0 0 0
      2 1 0 0
      3 1 1 0
      4 0 1 0
      $EndNodes
      $Elements
      5
      1 1 2 1 1 1 2
      2 1 2 RIGHT 2 2 3
      3 1 2 1 3 3 4
      4 1 2 4 4 4 1
      5 3 2 9 1 1 2 3 4
      $EndElements
      $Periodic
      2
      0 2 1
      1
      2 1
      1 2 4
      Affine 1 0 0 1 0 1 0 0 0 0 1 0 0 0 0 1
      2
      2 1
      3 4
      $EndPeriodic
      """;

  @TempDir Path folder;

  private static Map<String, Optional<String>> pair(String one, String other) {
    return Map.of(one, Optional.of(other), other, Optional.of(one));
  }

  private Map<String, Optional<String>> periodicIn(String name, String text) throws IOException {
    return MeshFile.read(Files.writeString(folder.resolve(name), text)).details().periodic();
  }

  @Test
  void gmshLinksTheGroupsThatArePeriodicThroughout() throws IOException {
    assertThat(periodicIn("a.msh", MSH.replace("RIGHT", "2")))
        .isEqualTo(pair("physical_2", "physical_4"));
    assertThat(periodicIn("a.msh", MSH.replace("RIGHT", "4")))
        .isEqualTo(Map.of("physical_4", Optional.empty()));
    assertThat(periodicIn("a.msh", MSH.replace("RIGHT", "1"))).doesNotContainKey("physical_1");
    Meshes.assertRefused(
        Files.writeString(
            folder.resolve("cut.msh"), MSH.replace("RIGHT", "2").replace("1 2 4\n", "1 x\n")),
        "line 24");
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-to-one", "Periodic"})
  void aNeutralMapJoinsSidesThatLieApartOnceOnly(String type) throws IOException {
    String joins =
        type + " 1 1 1 2 1 1 1 2 1 2 1 1 false\n" + type + " 1 2 2 1 1 1 1 1 2 1 1 1 false\n";
    Files.writeString(folder.resolve("a.nmf"), MAP + joins);

    assertThat(periodicIn("a.x", SQUARE)).isEqualTo(pair("periodic_1a", "periodic_1b"));
  }

  @Test
  void aNeutralMapMayNameThemWithNoJoin() throws IOException {
    Files.writeString(
        folder.resolve("a.nmf"), MAP + "periodic 1 1 1 2 1 1\nperiodic 1 2 1 2 1 1\n");

    assertThat(periodicIn("a.x", SQUARE)).isEqualTo(Map.of("periodic", Optional.empty()));
  }

  @Test
  void mapbcHasANumberForThem() throws IOException {
    Files.writeString(folder.resolve("a.mapbc"), "3\n1 6100\n2 6100 top\n3 4000\n");
    String cube =
        """
        8 0 6 0 0 0 1
        0 0 0 1 0 0 1 1 0 0 1 0 0 0 1 1 0 1 1 1 1 0 1 1
        1 2 3 4 5 6 7 8 1 2 6 5 2 3 7 6 3 4 8 7 4 1 5 8
        1 2 3 3 3 3
        1 2 3 4 5 6 7 8
        """;

    assertThat(periodicIn("a.ugrid", cube)).containsOnlyKeys("surface_1", "top");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cgnsBlocksHaveEitherKindOfJoin(boolean general) {
    CgnsWriter.requireLibrary();
    Path path = folder.resolve("block.cgns");
    try (CgnsWriter out = new CgnsWriter(path, CgnsWriter.HDF5)) {
      double zone = out.zone(out.base(2), "z", "Structured", new int[] {2, 2, 1, 1, 0, 0}, X, Y);
      double conditions = out.group(zone, "ZoneBC");
      double joins = out.group(zone, "ZoneGridConnectivity");
      for (int i = 1; i <= 2; i++) {
        out.condition(conditions, "wall" + i, "BCWall", "PointRange", 1, i, 2, i);
        double join =
            general
                ? join(out, joins, "j" + i)
                : out.text(joins, "j" + i, "GridConnectivity1to1_t", "z");
        out.integers(join, "PointRange", "IndexRange_t", i, 1, i, 2);
        out.integers(join, "PointRangeDonor", "IndexRange_t", 3 - i, 1, 3 - i, 2);
      }
    }

    assertThat(MeshFile.read(path).details().periodic())
        .isEqualTo(
            general
                ? Map.of("z_j1", Optional.empty(), "z_j2", Optional.empty())
                : pair("periodic_1a", "periodic_1b"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCgnsZoneListsFacesOrOnlyVertices(boolean withFaces) {
    CgnsWriter.requireLibrary();
    Path path = folder.resolve("zone.cgns");
    try (CgnsWriter out = new CgnsWriter(path, CgnsWriter.HDF5)) {
      double zone = out.zone(out.base(2), "z", "Unstructured", new int[] {4, 1, 0}, X, Y);
      out.section(zone, "cells", 7, 1, 1, 1, 2, 4, 3);
      out.section(zone, "walls", 3, 2, 3, 1, 2, 3, 4);
      double joins = out.group(zone, "ZoneGridConnectivity");
      for (int i = 1; i <= 2; i++) {
        double join = join(out, joins, "j" + i);
        if (withFaces) {
          out.section(zone, "side" + i, 3, 3 + i, 3 + i, i, i + 2);
          out.text(join, "GridLocation", "GridLocation_t", "EdgeCenter");
        }
        out.integers(
            join,
            "PointList",
            "IndexArray_t",
            withFaces ? new int[] {3 + i} : new int[] {i, i + 2});
        out.integers(
            join,
            "PointListDonor",
            "IndexArray_t",
            withFaces ? new int[] {6 - i} : new int[] {3 - i, 5 - i});
      }
    }

    MeshFile file = MeshFile.read(path);
    assertThat(file.details().periodic())
        .isEqualTo(withFaces ? pair("side1", "side2") : pair("j1", "j1_donor"));
    assertThat(file.mesh().boundaries().stream().map(Boundary::name)).hasSize(3);
  }

  private static double join(CgnsWriter out, double joins, String name) {
    double join = out.text(joins, name, "GridConnectivity_t", "z");
    out.text(join, "GridConnectivityType", "GridConnectivityType_t", "Abutting1to1");
    out.group(out.group(join, "GridConnectivityProperty"), "Periodic");
    return join;
  }
}
