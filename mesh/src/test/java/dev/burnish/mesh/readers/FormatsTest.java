package dev.burnish.mesh.readers;

import static dev.burnish.mesh.Meshes.assertRefused;
import static dev.burnish.mesh.Meshes.assertSame;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.Meshes;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.spi.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.burnish.mesh.Meshes#cellShapes")
  void everyFormatGivesTheSameMeshPlainOrCompressed(Shape shape) throws IOException {
    Mesh mesh = Meshes.shaken(shape, 2);
    for (byte[] bytes : everyForm(mesh)) {
      for (byte[] content : List.of(bytes, gzip(bytes))) {
        MeshFile file = MeshFile.read(write(content));
        assertSame(file.mesh(), mesh);
        assertThat(file.notes()).allMatch(note -> note.contains("spare z"));
      }
    }
  }

  @Test
  void everyFormatRefusesATruncatedFile() throws IOException {
    for (byte[] bytes : everyForm(Meshes.shaken(Shape.PYRAMID, 1))) {
      for (byte[] whole : List.of(bytes, gzip(bytes))) {
        for (int length = 40; length < whole.length - 8; length += 37) {
          Path path = Files.write(folder.resolve("mesh.ugrid"), Arrays.copyOf(whole, length));
          assertThatThrownBy(() -> MeshFile.read(path))
              .isInstanceOf(BadInputException.class)
              .hasMessageContaining("truncated");
        }
      }
    }
  }

  @Test
  void su2KeepsTheOrderOfCornersAndCanBeCompressed() {
    Mesh mesh = Meshes.shaken(Shape.HEXAHEDRON, 12);
    Path path = folder.resolve("box.su2.gz");
    Su2Writer.write(path, mesh);
    assertThat(MeshFile.read(path).mesh()).usingRecursiveComparison().isEqualTo(mesh);
  }

  @Test
  void ugridMayBeSinglePrecision() throws IOException {
    Mesh mesh = BoxMesh.of(Shape.PRISM, 2);
    Files.writeString(folder.resolve("mesh.mapbc"), Exports.mapbc(mesh));
    assertSame(
        MeshFile.read(write(Exports.ugrid(mesh, Encoder.Form.BIG, true, false))).mesh(), mesh);
  }

  @ParameterizedTest
  @EnumSource(names = {"BIG", "LITTLE"})
  void ugridMayHaveAnyWidthsAndOptionalRecords(Encoder.Form form) throws IOException {
    int[] counts = {4, 4, 0, 1, 0, 0, 0};
    double[] points = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 3};
    int[] rest = {1, 3, 2, 1, 2, 4, 2, 3, 4, 3, 1, 4, 1, 1, 2, 2, 1, 2, 3, 4};
    for (int flags = 0; flags < 16; flags++) {
      boolean wide = (flags & 1) != 0;
      int[] marker = (flags & 2) == 0 ? new int[0] : new int[] {wide ? 56 : 28};
      Encoder out = new Encoder(form).ints(marker);
      Function<int[], Encoder> integers = wide ? out::sizes : out::ints;
      Function<double[], Encoder> reals = (flags & 4) == 0 ? out::reals : out::floats;
      integers.apply(counts).ints(marker).ints(marker);
      reals.apply(points);
      integers.apply(rest).ints(marker);
      integers.apply(new int[(flags & 8) == 0 ? 0 : 14]);
      Mesh mesh = MeshFile.read(write(out.bytes())).mesh();
      assertThat(mesh.coordinates()).isEqualTo(points);
      assertThat(MeshQuality.of(mesh).boundaryFaces())
          .isEqualTo(Map.of("surface_1", 2, "surface_2", 2));
    }
  }

  @Test
  void gmshNodesMayHaveParameters() throws IOException {
    Mesh mesh = Meshes.shaken(Shape.TETRAHEDRON, 2);
    for (Encoder.Form form : Encoder.Form.values()) {
      assertSame(MeshFile.read(write(Exports.gmsh2(mesh, form, true))).mesh(), mesh);
    }
  }

  @Test
  void mapbcNamesSurfacesByFamilyOrElseByCondition() throws IOException {
    Path path =
        write(Exports.ugrid(BoxMesh.of(Shape.HEXAHEDRON, 1), Encoder.Form.TEXT, false, false));
    assertThat(MeshFile.read(path).mesh().boundaries())
        .extracting(Boundary::name)
        .contains("surface_6");
    String rows =
        "6 !parts\n1, 4000 !a wall\n2 4000\n3 6662 side\n4 6663 side x\n5 5050 'far away'\n";
    Files.writeString(folder.resolve("mesh.mapbc"), rows + "6 9999\n");
    MeshFile file = MeshFile.read(path);
    assertThat(file.mesh().boundaries())
        .extracting(Boundary::name)
        .containsExactly("wall", "side_3", "side_4", "far away", "surface_6");
    assertThat(file.kinds().values())
        .containsExactly(
            BoundaryKind.WALL, BoundaryKind.SYMMETRY, BoundaryKind.SYMMETRY, BoundaryKind.FARFIELD);
    Files.writeString(folder.resolve("mesh.mapbc"), rows + "7 9999\n");
    assertRefused(path, "surface 6 is not listed in", "mesh.mapbc");
  }

  @Test
  void gmshWithoutGroupsKeepsOuterCurvesAndDropsInnerOnes() throws IOException {
    String text =
        """
        $MeshFormat
        2.2 0 8
        $EndMeshFormat
        $Nodes
        4
        1 0 5 0
        2 1 5 0
        3 1 5 1
        4 0 5 1
        $EndNodes
        $Elements
        9
        1 15 2 0 1 1
        2 1 2 0 1 1 2
        3 1 2 0 1 2 3
        4 1 2 0 1 3 4
        5 1 2 8 2 4 1
        6 1 2 0 3 1 3
        7 2 2 1 1 1 2 3
        8 2 2 2 1 1 2 3
        9 2 2 1 1 1 3 4
        $EndElements
        """;
    MeshFile file = MeshFile.read(write(text.getBytes(UTF_8)));
    assertThat(MeshQuality.of(file.mesh()).boundaryFaces())
        .isEqualTo(Map.of("physical_8", 1, "curve_1", 3));
    assertThat(file.notes()).containsExactly("Ignored the spare y coordinate of a 2D mesh.");
    assertRefused(write(text.replace("3 1 5 1", "3 1 6 1").getBytes(UTF_8)), "curved surface");
    assertRefused(write(text.replace("9 2 2", "9 9 2").getBytes(UTF_8)), "line 21", "high-order");
    assertRefused(write(text.replace("2.2", "4").getBytes(UTF_8)), "save as 4.1 or 2.2");
  }

  @Test
  void aSolidWithAVertexPushedThroughItsFarSideIsTangled() {
    for (Shape shape : List.of(Shape.TETRAHEDRON, Shape.PYRAMID, Shape.PRISM, Shape.HEXAHEDRON)) {
      Mesh mesh =
          Meshes.mapped(
              BoxMesh.of(shape, 2),
              p ->
                  Arrays.equals(p, new double[] {0.5, 0.5, 0.5})
                      ? new double[] {0.5, 0.5, 1.2}
                      : p);
      Su2Writer.write(folder.resolve("box.su2"), mesh);
      assertRefused(folder.resolve("box.su2"), "tangled", " at (");
    }
  }

  private List<byte[]> everyForm(Mesh mesh) throws IOException {
    Su2Writer.write(folder.resolve("mesh"), mesh);
    List<byte[]> forms = new ArrayList<>(List.of(Files.readAllBytes(folder.resolve("mesh"))));
    Files.writeString(folder.resolve("mesh.mapbc"), Exports.mapbc(mesh));
    for (Encoder.Form form : Encoder.Form.values()) {
      forms.add(Exports.gmsh2(mesh, form));
      forms.add(Exports.gmsh4(mesh, form));
      if (mesh.dimension() == 3) {
        forms.add(Exports.ugrid(mesh, form, false, false));
        forms.add(Exports.ugrid(mesh, form, false, form != Encoder.Form.TEXT));
      }
    }
    return forms;
  }

  /** The name says nothing, so the format must be told from the content. */
  private Path write(byte[] content) throws IOException {
    return Files.write(folder.resolve("mesh"), content);
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream stream = new GZIPOutputStream(compressed)) {
      stream.write(bytes);
    }
    return compressed.toByteArray();
  }
}
