package dev.burnish.mesh.readers;

import static dev.burnish.mesh.Meshes.assertRefused;
import static dev.burnish.mesh.Meshes.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.Meshes;
import dev.burnish.mesh.Shape;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CgnsTest {
  private static final int[] TYPES = {3, 5, 7, 10, 12, 14, 17};

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.burnish.mesh.Meshes#cellShapes")
  void mixedSectionsGiveTheSameMeshInAdfAndHdf5(Shape shape) throws IOException {
    CgnsWriter.requireLibrary();
    Mesh mesh = Meshes.shaken(shape, 2);
    for (int fileType : new int[] {CgnsWriter.ADF, CgnsWriter.HDF5}) {
      for (boolean byVertex : new boolean[] {false, true}) {
        Path path = write(mesh, fileType, byVertex);
        MeshFile file = MeshFile.read(path);
        assertSame(file.mesh(), mesh);
        assertThat(file.notes()).isEmpty();
        assertThat(file.kinds().values()).containsOnly(BoundaryKind.SLIP_WALL);
        Path compressed =
            Files.write(folder.resolve("gz"), FormatsTest.gzip(Files.readAllBytes(path)));
        assertSame(MeshFile.read(compressed).mesh(), mesh);
      }
    }
  }

  @Test
  void structuredZonesAreJoinedThroughTheirTransform() {
    CgnsWriter.requireLibrary();
    Path path = folder.resolve("blocks.cgns");
    try (CgnsWriter out = new CgnsWriter(path, CgnsWriter.HDF5)) {
      double base = out.base(2);
      int[] sizes = {2, 2, 1, 1, 0, 0};
      double left =
          out.zone(
              base,
              "left",
              "Structured",
              sizes,
              new double[] {0, 1, 0, 1},
              new double[] {0, 0, 1, 1});
      double right =
          out.zone(
              base,
              "right",
              "Structured",
              sizes,
              new double[] {1, 1, 2, 2},
              new double[] {1, 0, 1, 0});
      double join =
          out.text(
              out.group(left, "ZoneGridConnectivity"), "cut", "GridConnectivity1to1_t", "right");
      out.integers(join, "PointRange", "IndexRange_t", 2, 1, 2, 2);
      out.integers(join, "PointRangeDonor", "IndexRange_t", 2, 1, 1, 1);
      out.integers(join, "Transform", "int[IndexDimension]", 2, -1);
      addSides(out, left, new int[][] {{1, 1, 2, 1}, {1, 2, 2, 2}, {1, 1, 1, 2}});
      addSides(out, right, new int[][] {{1, 1, 1, 2}, {2, 1, 2, 2}, {1, 2, 2, 2}});
    }
    MeshFile file = MeshFile.read(path);
    assertThat(file.mesh().vertices()).isEqualTo(6);
    assertThat(MeshQuality.of(file.mesh()).volume()).isEqualTo(2);
    assertThat(file.kinds()).isEqualTo(Map.of("outer", BoundaryKind.FARFIELD));
  }

  @ParameterizedTest
  @ValueSource(ints = {CgnsWriter.ADF, CgnsWriter.HDF5})
  void truncationAndNanAreRefused(int fileType) throws IOException {
    CgnsWriter.requireLibrary();
    Mesh mesh = Meshes.shaken(Shape.PRISM, 4);
    byte[] whole = Files.readAllBytes(write(mesh, fileType, false));
    assertRefused(
        Files.write(folder.resolve("half"), Arrays.copyOf(whole, whole.length / 2)), "truncated");
    mesh.coordinates()[4] = Double.NaN;
    assertRefused(
        write(mesh, fileType, true), "/Base/zone/GridCoordinates/CoordinateY, point 2 is NaN");
  }

  @Test
  void anAbsentLibraryIsSaidPlainly() {
    Path path = folder.resolve("wing.cgns");
    assertThatThrownBy(() -> new CgnsLibrary("cgns-that-is-not-installed", path, path))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("wing.cgns", "apt install libcgns-dev");
  }

  private static void addSides(CgnsWriter out, double zone, int[][] ranges) {
    double conditions = out.group(zone, "ZoneBC");
    for (int i = 0; i < ranges.length; i++) {
      double condition = out.text(conditions, "side" + i, "BC_t", "BCFarfield");
      out.text(condition, "FamilyName", "FamilyName_t", "outer");
      out.integers(condition, "PointRange", "IndexRange_t", ranges[i]);
    }
  }

  /**
   * Writes one mixed section; boundaries list its faces, or else it has none and they list points.
   */
  private Path write(Mesh mesh, int fileType, boolean byVertex) {
    Path path = folder.resolve(fileType + "-" + byVertex + ".cgns");
    double[][] axes = new double[mesh.dimension()][];
    Arrays.setAll(
        axes,
        axis ->
            IntStream.range(0, mesh.vertices())
                .mapToDouble(vertex -> Meshes.point(mesh, vertex)[axis])
                .toArray());
    IntStream.Builder data = IntStream.builder();
    List<IntStream.Builder> members =
        Stream.generate(IntStream::builder).limit(mesh.boundaries().size() + 1).toList();
    int count = 0;
    for (Exports.Part part : Exports.parts(mesh)) {
      for (int element = 0; element < part.elements().count(); element++) {
        if (byVertex && part.tag() > 0) {
          Arrays.stream(part.corners(element)).forEach(members.get(part.tag()));
        } else {
          Arrays.stream(part.corners(element)).forEach(data.add(TYPES[part.shape().ordinal()]));
          members.get(part.tag()).add(++count);
        }
      }
    }
    try (CgnsWriter out = new CgnsWriter(path, fileType)) {
      double zone =
          out.zone(
              out.base(mesh.dimension()),
              "zone",
              "Unstructured",
              new int[] {mesh.vertices(), 0, 0},
              axes);
      double section = out.integers(zone, "all", "Elements_t", 20, 0);
      out.integers(section, "ElementRange", "IndexRange_t", 1, count);
      out.integers(section, "ElementConnectivity", "DataArray_t", data.build().toArray());
      double conditions = out.group(zone, "ZoneBC");
      for (int i = 0; i < mesh.boundaries().size(); i++) {
        double condition =
            out.text(conditions, mesh.boundaries().get(i).name(), "BC_t", "BCWallInviscid");
        out.text(condition, "GridLocation", "GridLocation_t", byVertex ? "Vertex" : "FaceCenter");
        out.integers(condition, "PointList", "IndexArray_t", members.get(i + 1).build().toArray());
      }
    }
    return path;
  }
}
