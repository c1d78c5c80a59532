package dev.burnish.mesh;

import dev.burnish.mesh.files.WholeFile;
import dev.burnish.mesh.geometry.Selection;
import dev.burnish.mesh.geometry.Topology;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apiguardian.api.API;

/** Writes meshes in SU2's native format, with enough digits to read back the same bits. */
@API(status = API.Status.STABLE)
public final class Su2Writer {
  private static final int CHUNK = 1 << 16;

  private final OutputStream stream;
  private final StringBuilder text = new StringBuilder();

  private Su2Writer(OutputStream stream) {
    this.stream = stream;
  }

  /**
   * Writes a mesh, replacing the file. A name that ends in {@code .gz} is compressed.
   *
   * @throws dev.burnish.spi.BadInputException if the file cannot be written
   */
  public static void write(Path path, Mesh mesh) {
    boolean compressed = path.toString().endsWith(".gz");
    WholeFile.write(
        path,
        file -> {
          try (OutputStream stream = compressed ? new GZIPOutputStream(file) : file) {
            new Su2Writer(stream).write(mesh);
          }
        });
  }

  private void write(Mesh mesh) throws IOException {
    int dimension = mesh.dimension();
    text.append("NDIME= ").append(dimension).append('\n');
    writeElements("NELEM= ", mesh.cells());
    text.append("NPOIN= ").append(mesh.vertices()).append('\n');
    for (int vertex = 0; vertex < mesh.vertices(); vertex++) {
      for (int axis = 0; axis < dimension; axis++) {
        text.append(mesh.coordinates()[dimension * vertex + axis]).append(' ');
      }
      text.append(vertex);
      endLine();
    }
    text.append("NMARK= ").append(mesh.boundaries().size()).append('\n');
    for (Boundary boundary : mesh.boundaries()) {
      text.append("MARKER_TAG= ").append(boundary.name()).append('\n');
      writeElements("MARKER_ELEMS= ", boundary.faces());
    }
    flush();
  }

  private void writeElements(String keyword, List<Elements> groups) throws IOException {
    text.append(keyword).append(Selection.count(groups)).append('\n');
    for (Elements group : groups) {
      int[] corners = group.corners();
      int size = group.shape().corners();
      for (int first = 0; first < corners.length; first += size) {
        text.append(Topology.vtkCode(group.shape()));
        for (int i = 0; i < size; i++) {
          text.append(' ').append(corners[first + i]);
        }
        endLine();
      }
    }
  }

  private void endLine() throws IOException {
    text.append('\n');
    if (text.length() >= CHUNK) {
      flush();
    }
  }

  private void flush() throws IOException {
    stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}
