package dev.burnish.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VtuWriterTest {
  @TempDir Path folder;

  @Test
  void aVolumeHasItsArraysAtTheOffsetsThatItsHeaderGives() throws IOException {
    Mesh mesh = Meshes.shaken(Shape.PRISM, 2);
    Path path = folder.resolve("flow.vtu");
    VtuWriter.writeVolume(path, mesh, List.of(new VtuWriter.Field("a<\"b", 3, mesh.coordinates())));
    assertThat(doubles(array(path, "a&#60;&#34;b"))).isEqualTo(mesh.coordinates());
    assertThat(doubles(array(path, "Points"))).isEqualTo(mesh.coordinates());
    int[] c = mesh.cells().get(0).corners();
    assertThat(array(path, "connectivity").asIntBuffer().limit(6))
        .isEqualTo(IntBuffer.wrap(new int[] {c[0], c[2], c[1], c[3], c[5], c[4]}));
    assertThat(array(path, "offsets").asLongBuffer().get(1)).isEqualTo(12);
    assertThat(array(path, "types").get(0)).isEqualTo((byte) 73);
  }

  @Test
  void aSurfaceKeepsOnlyItsVerticesAndPadsPlaneVectors() throws IOException {
    Mesh mesh = Meshes.shaken(Shape.TRIANGLE, 3);
    Path path = folder.resolve("surface.vtu");
    Set<String> side = Set.of(mesh.boundaries().get(1).name());
    VtuWriter.writeSurface(
        path, mesh, side, List.of(new VtuWriter.Field("x", 2, mesh.coordinates())));
    assertThat(doubles(array(path, "x")))
        .hasSize(12)
        .startsWith(1, 0, 0)
        .isEqualTo(doubles(array(path, "Points")));
  }

  @Test
  void aMissingFolderIsSaidPlainly() {
    Path path = folder.resolve("absent/flow.vtu");
    assertThatThrownBy(() -> VtuWriter.writeVolume(path, BoxMesh.of(Shape.TRIANGLE, 1), List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no such folder");
  }

  private static ByteBuffer array(Path path, String name) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    String text = new String(bytes, ISO_8859_1);
    int digits = text.indexOf("offset=\"", text.indexOf("Name=\"" + name + "\"")) + 8;
    int offset = Integer.parseInt(text.substring(digits, text.indexOf('"', digits)));
    int start = text.indexOf("\n_") + 2 + offset;
    ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return all.slice(start + 8, (int) all.getLong(start)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static double[] doubles(ByteBuffer bytes) {
    double[] values = new double[bytes.remaining() / 8];
    bytes.asDoubleBuffer().get(values);
    return values;
  }
}
