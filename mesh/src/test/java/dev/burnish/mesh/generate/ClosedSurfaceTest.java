package dev.burnish.mesh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Lists;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.hybrid.GmshTest;
import dev.burnish.mesh.generate.hybrid.Triangle;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClosedSurfaceTest {
  private static final Vec3 LOW = new Vec3(1, 2, 3);
  private static final Vec3 HIGH = new Vec3(3, 5, 7);
  private static final double VOLUME = 24;

  @TempDir Path folder = Path.of("");

  private final List<List<Vec3>> box = Stl.box(LOW, HIGH);

  @Test
  void textAndBinaryGiveTheSameFacets() throws IOException {
    Mesh text = read(box).facets();
    Mesh binary = read("part.stl", Stl.binary(box)).facets();
    String shouted = Stl.text("A b", box).toUpperCase(Locale.ROOT).replace("\n", "\r\n");
    assertThat(volume(text)).isCloseTo(VOLUME, within(1e-12));
    assertThat(text.boundaries()).extracting(Boundary::name).containsExactly("body");
    assertThat(binary.coordinates()).hasSize(24).isEqualTo(text.coordinates());
    assertThat(read("PART.STL", shouted.getBytes(StandardCharsets.UTF_16)).facets().coordinates())
        .isEqualTo(text.coordinates());
  }

  @Test
  void gapsFlippedFacetsRepeatsAndSliversAreMended() throws IOException {
    List<Vec3> first = box.remove(0);
    Vec3 onEdge = first.get(0).plus(first.get(1)).times(0.5);
    Vec3 onOther = first.get(1).plus(first.get(2)).times(0.5);
    // The first point meets the facet beyond in a T, and the second has a facet with no area.
    box.add(List.of(first.get(0), onEdge, first.get(2)));
    box.add(List.of(onEdge, first.get(1), onOther));
    box.add(List.of(onEdge, onOther, first.get(2)));
    box.add(List.of(first.get(1), first.get(2), onOther));
    box.add(List.of(LOW, LOW, HIGH));
    box.add(box.get(3));
    Random random = new Random(1);
    box.replaceAll(facet -> random.nextBoolean() ? Lists.reverse(facet) : facet);
    box.replaceAll(
        facet ->
            facet.stream()
                .map(p -> p.plus(2e-6 * random.nextDouble(), new Vec3(1, 1, 1)))
                .toList());
    Mesh mended = read(box).facets();
    assertThat(mended.vertices()).isEqualTo(10);
    assertThat(volume(mended)).isCloseTo(VOLUME, within(1e-3));
    assertThat(triangles(mended)).hasSize(16).allMatch(t -> t.area(points(mended)).length() > 0.5);
  }

  @Test
  void aCavityIsLeftOutAndSolidsKeepTheirNames() throws IOException {
    String text =
        Stl.text("hull", box)
            + Stl.text("cavity", Stl.box(new Vec3(1.5, 3, 4), new Vec3(2, 4, 5)))
            + Stl.text("farfield", Stl.box(new Vec3(5, 2, 3), new Vec3(6, 3, 4)));
    Mesh mesh = read("parts.stl", text.getBytes(StandardCharsets.UTF_8)).facets();
    assertThat(mesh.boundaries())
        .extracting(Boundary::name)
        .containsExactly("farfield_wall", "hull");
    assertThat(volume(mesh)).isCloseTo(VOLUME + 1, within(1e-12));
  }

  @Test
  void otherFormatsGiveTheirWalls() throws IOException {
    String points = "0 0 1\n1 0 1\n0 1 1\n0 0 2\n";
    String ugrid = "4 4 0 0 0 0 0\n" + points + "1 2 3\n1 2 4\n2 3 4\n1 3 4\n1 1 1 1\n";
    String gmsh =
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 1\n2 1 0 1\n3 0 1 1\n4 0 0 2\n"
            + "$EndNodes\n$Elements\n4\n1 2 2 0 1 1 2 3\n2 2 2 0 1 1 2 4\n3 2 2 0 1 2 3 4\n"
            + "4 2 2 0 1 1 3 4\n$EndElements\n";
    assertThat(volume(read("a.ugrid", ugrid.getBytes(StandardCharsets.UTF_8)).facets()))
        .isCloseTo(1 / 6.0, within(1e-12));
    assertThat(volume(read("a.msh", gmsh.getBytes(StandardCharsets.UTF_8)).facets()))
        .isCloseTo(1 / 6.0, within(1e-12));
  }

  @Test
  void aHoleIsRefusedWithItsPlace() {
    box.remove(0);
    assertThatThrownBy(() -> read(box))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(
            "part.stl: the surface has a hole at x = 1.0000, y = 3.5000, z = 5.0000");
  }

  @Test
  void aHoleInAFlatSideIsNoPlaneOfSymmetry() {
    List<List<Vec3>> onPlane = Stl.box(LOW.withY(0), HIGH);
    onPlane.remove(4);
    assertThatThrownBy(() -> read(onPlane))
        .hasMessageContaining("has a hole at x = 2.0000, y = 0.0000");
  }

  @Test
  void aCrossingIsRefusedWithItsPlace() {
    box.addAll(Stl.box(new Vec3(2.5, 2.5, 3.5), new Vec3(4, 2.6, 3.6)));
    assertThatThrownBy(() -> read(box))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching(".*crosses itself at x = 3.0000, y = 2.[56]\\d+, z = 3.[56].*");
  }

  @Test
  void aDamagedFileIsRefusedWithItsPlace() {
    byte[] cut = Arrays.copyOf(Stl.binary(box), 300);
    assertThatThrownBy(() -> read("a.stl", cut)).hasMessageContainingAll("12 facets", "truncated");
    byte[] comma = Stl.text("a", box).replace('.', ',').getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> read("a.stl", comma))
        .hasMessageContainingAll("line 4", "decimal comma");
    assertThatThrownBy(() -> MeshFile.read(folder.resolve("a.stl")))
        .hasMessageContaining("surface in [mesh]");
  }

  @Test
  void layersThinOutInAGapAndTheMeshLiesWhereTheFileDoes() throws IOException {
    GmshTest.requireGmsh();
    // Half of two blocks in millimetres, below z = 0, with a gap of 10 between them.
    List<List<Vec3>> blocks = Stl.box(new Vec3(0, 5, -500), new Vec3(1000, 600, 0));
    blocks.addAll(Stl.box(new Vec3(0, -600, -500), new Vec3(1000, -5, 0)));
    Path path = Files.writeString(folder.resolve("blocks.stl"), Stl.text("a", blocks));
    MeshFile file = ClosedSurface.read(path, true).mesh(100, Configuration.COARSEST);
    Mesh mesh = reread(file.mesh());
    assertThat(file.kinds()).containsEntry("symmetry", BoundaryKind.SYMMETRY).hasSize(3);
    assertThat(MeshQuality.of(mesh).upperBounds().get(2)).isZero();
    Mesh walls = new Mesh(3, mesh.coordinates(), List.of(), mesh.boundaries().subList(0, 1));
    assertThat(volume(walls)).isCloseTo(2 * 1000 * 595 * 500.0, withinPercentage(1e-6));
    List<Vec3> points = points(mesh);
    assertThat(Arrays.stream(mesh.cells().get(0).corners()).mapToObj(points::get))
        .filteredOn(p -> Math.abs(p.y()) <= 5 && Math.abs(p.x() - 500) < 400 && p.z() > -400)
        .isNotEmpty()
        .allMatch(p -> Math.abs(p.y()) < 4);
  }

  @Test
  void layersLeaveACusp() throws IOException {
    GmshTest.requireGmsh();
    Mesh mesh = reread(read(Stl.cuspedWing()).mesh(1e5, Configuration.COARSEST).mesh());
    Mesh walls = new Mesh(3, mesh.coordinates(), List.of(), mesh.boundaries().subList(0, 1));
    assertThat(volume(walls)).isCloseTo(0.5 * 0.03 * Math.PI, withinPercentage(3));
    assertThat(Arrays.stream(MedianDual.of(mesh).volumes()).min().orElseThrow()).isPositive();
  }

  /** The reader refuses a mesh that is tangled or not closed, and notes inverted cells. */
  private Mesh reread(Mesh mesh) throws IOException {
    Path path = folder.resolve("mesh.su2");
    Su2Writer.write(path, mesh);
    assertThat(MeshFile.read(path).notes()).isEmpty();
    return mesh;
  }

  private ClosedSurface read(List<List<Vec3>> facets) throws IOException {
    return read("part.stl", Stl.text("part", facets).getBytes(StandardCharsets.UTF_8));
  }

  private ClosedSurface read(String name, byte[] bytes) throws IOException {
    return ClosedSurface.read(Files.write(folder.resolve(name), bytes), false);
  }

  /** Is positive if the faces point outward. Any opening must be in a plane through the origin. */
  private static double volume(Mesh mesh) {
    List<Vec3> points = points(mesh);
    return triangles(mesh).stream()
        .mapToDouble(t -> points.get(t.a()).dot(t.area(points)) / 6)
        .sum();
  }

  private static List<Triangle> triangles(Mesh mesh) {
    int[] c =
        mesh.boundaries().stream()
            .flatMapToInt(b -> Arrays.stream(b.faces().get(0).corners()))
            .toArray();
    return IntStream.range(0, c.length / 3)
        .mapToObj(k -> new Triangle(c[3 * k], c[3 * k + 1], c[3 * k + 2]))
        .toList();
  }

  private static List<Vec3> points(Mesh mesh) {
    double[] c = mesh.coordinates();
    return IntStream.range(0, mesh.vertices())
        .mapToObj(k -> new Vec3(c[3 * k], c[3 * k + 1], c[3 * k + 2]))
        .toList();
  }
}
