package dev.burnish.mesh.readers;

import static dev.burnish.mesh.Meshes.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.Meshes;
import dev.burnish.mesh.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class Plot3dTest {
  /** Two cubes side by side; the second's j and k are the first's k and j, so it is left-handed. */
  static final String CUBES_MAP =
      """
      2
      1 3 3 3
      2 3 3 3
      'one-to-one' 1 4 1 3 1 3 2 3 1 3 1 3 TRUE
      'viscous_solid' 1 1 1 3 1 3
      far 1 2 1 3 1 3
      far 1 3 1 3 1 3
      far 1 5 1 3 1 3
      far 1 6 1 3 1 3
      far 2 1 1 3 1 3
      far 2 2 1 3 1 3
      far 2 4 1 3 1 3
      far 2 5 1 3 1 3
      far 2 6 1 3 1 3
      """;

  /** A disc, whose first ring is its centre and whose cut is joined to itself. */
  static final String DISC_MAP =
      """
      # the two-plane form \\
      1 \\
      1 2 3 7 \\
      'symmetry_y_strong' 1 3 1 3 1 7 \\
      'farfield_riem' 1 6 1 7 1 2 \\
      'one-to-one' 1 1 1 2 1 3 1 2 1 2 1 3 false
      """;

  @TempDir Path folder;

  static byte[] cubes(Encoder.Form form, boolean records) {
    return Exports.plot3d(
        form,
        records,
        2,
        new int[] {3, 3, 3},
        p -> p[3] == 0 ? p : new double[] {2 + p[0], p[2], p[1]});
  }

  static byte[] disc(Encoder.Form form, boolean records) {
    return Exports.plot3d(form, records, 1, new int[] {3, 7}, p -> polar(p[0], p[1], 0));
  }

  @ParameterizedTest
  @CsvSource({"TEXT,false", "BIG,false", "BIG,true", "LITTLE,false", "LITTLE,true"})
  void blocksAreJoinedAndAxesCollapse(Encoder.Form form, boolean records) throws IOException {
    MeshFile cubes = MeshFile.read(write(cubes(form, records), CUBES_MAP));
    assertThat(cubes.mesh().vertices()).isEqualTo(45);
    assertThat(MeshQuality.of(cubes.mesh()).volume()).isEqualTo(16);
    assertThat(cubes.kinds()).isEqualTo(Map.of("viscous_solid", BoundaryKind.WALL));
    assertThat(cubes.notes()).isEmpty();
    MeshQuality disc = MeshQuality.of(MeshFile.read(write(disc(form, records), DISC_MAP)).mesh());
    assertThat(disc.cellsByShape()).isEqualTo(Map.of(Shape.TRIANGLE, 6, Shape.QUADRILATERAL, 6));
    assertThat(disc.boundaryFaces()).isEqualTo(Map.of("farfield_riem", 6));
    assertThat(disc.volume()).isCloseTo(6 * Math.sqrt(3), within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ONE_TO_ONE 1 1 1 3 1 1 1 2 1 3 1 1 FALSE"})
  void aPlaneMapMayNumberFourFacesAndOmitItsJoin(String join) throws IOException {
    byte[] grid =
        Exports.plot3d(
            Encoder.Form.TEXT, false, 1, new int[] {7, 3}, p -> polar(1 + p[1], p[0], 0));
    String map = "1\n1 7 3 1\nVISCOUS 1 3 1 7 1 1 TRUE\nFARFIELD 1 4 1 7 1 1\n";
    MeshFile file = MeshFile.read(write(grid, map + join));
    assertThat(file.mesh().vertices()).isEqualTo(18);
    assertThat(file.kinds())
        .isEqualTo(Map.of("VISCOUS", BoundaryKind.WALL, "FARFIELD", BoundaryKind.FARFIELD));
    assertThat(file.mesh().boundaries().get(0).faces().get(0).corners())
        .containsOnly(0, 1, 2, 3, 4, 5);
  }

  @Test
  void blocksThatMeetNeedNoJoin() throws IOException {
    byte[] grid = cubes(Encoder.Form.TEXT, false);
    Meshes.assertSame(
        MeshFile.read(write(grid, CUBES_MAP.replace("'one", "# "))).mesh(),
        MeshFile.read(write(grid, CUBES_MAP)).mesh());
  }

  @ParameterizedTest
  @EnumSource
  void iblankIsSkippedUnlessItBlanksAPoint(Encoder.Form form) throws IOException {
    StringBuilder map = new StringBuilder("2\n1 2 2 1\n2 2 2 1\n");
    List.of("1 1", "1 3", "1 4", "2 2", "2 3", "2 4")
        .forEach(face -> map.append("all " + face + " 1 2 1 1\n"));
    IntFunction<byte[]> grid =
        flag ->
            new Encoder(form)
                .ints(2, 2, 2, 2, 2)
                .endLine()
                .reals(0, 1, 0, 1, 0, 0, 1, 1)
                .ints(1, -2, 1, -2)
                .reals(1, 3, 1, 3, 0, 0, 1, 1)
                .ints(-1, flag, -1, 1)
                .bytes();
    Mesh mesh = MeshFile.read(write(grid.apply(1), map.toString())).mesh();
    assertThat(MeshQuality.of(mesh).volume()).isEqualTo(3);
    assertRefused(write(grid.apply(0), map.toString()), "block 2, i 2, j 1 has an iblank of 0");
  }

  @Test
  void aSpindleBecomesPrismsPyramidsAndTetrahedra() throws IOException {
    byte[] grid =
        Exports.plot3d(
            Encoder.Form.TEXT,
            false,
            1,
            new int[] {3, 7, 3},
            p -> p[2] == 2 ? polar(0, 0, 2) : polar(p[0], p[1], p[2]));
    String map =
        "1\n1 3 7 3\nbase 1 1 1 3 1 7\nside 1 4 1 7 1 3\nONE_TO_ONE 1 5 1 3 1 3 1 6 1 3 1 3 F";
    MeshQuality quality = MeshQuality.of(MeshFile.read(write(grid, map)).mesh());
    assertThat(quality.cellsByShape())
        .isEqualTo(
            Map.of(Shape.TETRAHEDRON, 6, Shape.PYRAMID, 6, Shape.PRISM, 6, Shape.HEXAHEDRON, 6));
    assertThat(quality.volume()).isCloseTo(8 * Math.sqrt(3), within(1e-13));
  }

  @Test
  void aCellWithOneCollapsedEdgeIsSplitRoundItsCentre() throws IOException {
    byte[] grid =
        Exports.plot3d(
            Encoder.Form.TEXT,
            false,
            1,
            new int[] {2, 2, 2},
            p -> new double[] {p[0], p[1], p[2] * (1 - p[0] * p[1])});
    StringBuilder map = new StringBuilder("1\n1 2 2 2\n");
    IntStream.rangeClosed(1, 6).forEach(face -> map.append("all 1 " + face + " 1 2 1 2\n"));
    MeshQuality quality = MeshQuality.of(MeshFile.read(write(grid, map.toString())).mesh());
    assertThat(quality.cellsByShape()).isEqualTo(Map.of(Shape.TETRAHEDRON, 2, Shape.PYRAMID, 4));
    assertThat(quality.volume()).isCloseTo(0.75, within(1e-15));
  }

  @Test
  void aSingleBlockNeedsNoCount() throws IOException {
    byte[] grid = new String(disc(Encoder.Form.TEXT, false), UTF_8).substring(2).getBytes(UTF_8);
    assertThat(MeshFile.read(write(grid, DISC_MAP)).mesh().vertices()).isEqualTo(13);
  }

  @Test
  void theMapIsFoundPastSuffixesAndInCapitals() throws IOException {
    Files.writeString(folder.resolve("DISC.NMF"), DISC_MAP);
    Path path =
        Files.write(folder.resolve("DISC.X.GZ"), FormatsTest.gzip(disc(Encoder.Form.BIG, true)));
    assertThat(MeshFile.read(path).kinds()).containsOnlyKeys("farfield_riem");
  }

  @Test
  void aMapThatDoesNotFitIsRefused() throws IOException {
    byte[] grid = cubes(Encoder.Form.TEXT, false);
    assertRefused(Files.write(folder.resolve("alone.x"), grid), "needs a neutral map", ".nmf");
    assertRefused(
        write(grid, CUBES_MAP.replace("TRUE", "FALSE")), "block 1, i 3, j 2, k 1", "elsewhere");
    assertRefused(
        write(grid, CUBES_MAP.replace("far 2 4 1 3 1 3", "")),
        "block 2, i 2",
        "hole in the boundary at (4, 0.5, 0.5)");
    assertRefused(
        write(grid, CUBES_MAP.replace("2 3 3 3", "2 3 3 4")), "sizes of the blocks differ");
    assertRefused(
        write(grid, CUBES_MAP.replace("far 1 2 1 3", "far 1 2 1 4")),
        "grid.nmf, line 6",
        "outside");
    assertRefused(write(Arrays.copyOf(grid, grid.length - 30), CUBES_MAP), "truncated");
    assertRefused(write((new String(grid, UTF_8) + "1 1").getBytes(UTF_8), CUBES_MAP), "iblank");
  }

  private static double[] polar(double radius, double sixths, double z) {
    double angle = sixths * Math.PI / 3;
    return new double[] {radius * Math.cos(angle), radius * Math.sin(angle), z};
  }

  private Path write(byte[] grid, String map) throws IOException {
    Files.writeString(folder.resolve("grid.nmf"), map);
    return Files.write(folder.resolve("grid.x"), grid);
  }
}
