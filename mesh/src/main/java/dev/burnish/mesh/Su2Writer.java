package dev.burnish.mesh;

import com.google.common.primitives.Ints;
import dev.burnish.mesh.files.WholeFile;
import dev.burnish.mesh.geometry.Selection;
import dev.burnish.mesh.geometry.Topology;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apiguardian.api.API;

/** Writes meshes in SU2's native format, with enough digits to read back the same bits. */
@API(status = API.Status.STABLE)
public final class Su2Writer {
  private final Writer text;

  private Su2Writer(Writer text) {
    this.text = text;
  }

  /**
   * Writes a mesh, replacing the file. A name that ends in {@code .gz} is compressed.
   *
   * @throws dev.burnish.spi.BadInputException if the file cannot be written
   */
  public static void write(Path path, Mesh mesh) {
    write(path, mesh, "");
  }

  /** Does the same, with the lines of a comment first. */
  public static void write(Path path, Mesh mesh, String comment) {
    boolean compressed = path.toString().endsWith(".gz");
    WholeFile.write(
        path,
        file -> {
          OutputStream stream = compressed ? new GZIPOutputStream(file) : file;
          try (Writer text =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
            for (String line : comment.lines().toList()) {
              text.write("% " + line + "\n");
            }
            new Su2Writer(text).write(mesh);
          }
        });
  }

  private void write(Mesh mesh) throws IOException {
    int dimension = mesh.dimension();
    text.write("NDIME= " + dimension + "\n");
    writeElements("NELEM= ", mesh.cells());
    text.write("NPOIN= " + mesh.vertices() + "\n");
    for (int vertex = 0; vertex < mesh.vertices(); vertex++) {
      for (int axis = 0; axis < dimension; axis++) {
        text.write(mesh.coordinates()[dimension * vertex + axis] + " ");
      }
      text.write(vertex + "\n");
    }
    text.write("NMARK= " + mesh.boundaries().size() + "\n");
    for (Boundary boundary : mesh.boundaries()) {
      text.write("MARKER_TAG= " + boundary.name() + "\n");
      writeElements("MARKER_ELEMS= ", boundary.faces());
    }
  }

  private void writeElements(String keyword, List<Elements> groups) throws IOException {
    text.write(keyword + Selection.count(groups) + "\n");
    for (Elements group : groups) {
      int[] corners = group.corners();
      int size = group.shape().corners();
      for (int first = 0; first < corners.length; first += size) {
        String vertices = Ints.join(" ", Arrays.copyOfRange(corners, first, first + size));
        text.write(Topology.vtkCode(group.shape()) + " " + vertices + "\n");
      }
    }
  }
}
