package dev.burnish.mesh;

import com.google.common.xml.XmlEscapers;
import dev.burnish.mesh.files.BinaryOutput;
import dev.burnish.mesh.files.WholeFile;
import dev.burnish.mesh.geometry.Selection;
import dev.burnish.mesh.geometry.Topology;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Writes VTK unstructured grids for ParaView, as appended raw binary. Points, and fields of two
 * components, gain a zero third component, since ParaView's vectors have three.
 */
@API(status = API.Status.STABLE)
public final class VtuWriter {
  /**
   * VTK 9.7 reversed the corners of its plain wedge, and its readers go by nothing in a file. The
   * Lagrange wedge of six corners is the same cell, and faces the same way before and since.
   */
  private static final int LAGRANGE_WEDGE = 73;

  private final List<Elements> groups;
  private final List<Field> fields;
  private final Field points;
  private final StringBuilder header = new StringBuilder();
  private long appendedBytes;

  /**
   * Values at every vertex of the mesh, even when only a surface is written.
   *
   * @param name the name that ParaView shows
   * @param components how many values each vertex has
   * @param values the values of each vertex in turn
   */
  public record Field(String name, int components, double[] values) {}

  private VtuWriter(Field points, List<Elements> groups, List<Field> fields) {
    this.points = points;
    this.groups = groups;
    this.fields = fields;
  }

  /**
   * Writes all cells, replacing the file.
   *
   * @throws dev.burnish.spi.BadInputException if the file cannot be written
   */
  public static void writeVolume(Path path, Mesh mesh, List<Field> fields) {
    checkSizes(mesh, fields);
    WholeFile.write(path, new VtuWriter(pointsOf(mesh), mesh.cells(), fields)::writeTo);
  }

  /**
   * Writes the faces of some boundaries, with only their vertices, replacing the file.
   *
   * @throws dev.burnish.spi.BadInputException if the file cannot be written, or the mesh lacks one
   *     of the boundaries
   */
  public static void writeSurface(
      Path path, Mesh mesh, Set<String> boundaryNames, List<Field> fields) {
    checkSizes(mesh, fields);
    List<Elements> faces = Selection.faces(mesh, boundaryNames);
    boolean[] used = Selection.vertices(mesh, faces);
    int[] kept = IntStream.range(0, used.length).filter(vertex -> used[vertex]).toArray();
    List<Elements> groups = new ArrayList<>();
    for (Elements group : faces) {
      int[] corners =
          Arrays.stream(group.corners()).map(corner -> Arrays.binarySearch(kept, corner)).toArray();
      groups.add(new Elements(group.shape(), corners));
    }
    List<Field> gathered = fields.stream().map(field -> gather(field, kept)).toList();
    WholeFile.write(path, new VtuWriter(gather(pointsOf(mesh), kept), groups, gathered)::writeTo);
  }

  private static Field pointsOf(Mesh mesh) {
    return new Field("Points", mesh.dimension(), mesh.coordinates());
  }

  private static void checkSizes(Mesh mesh, List<Field> fields) {
    for (Field field : fields) {
      if (field.components() < 1
          || field.values().length != (long) field.components() * mesh.vertices()) {
        throw new IllegalArgumentException(
            "Field '" + field.name() + "' must have its components at every vertex of the mesh");
      }
    }
  }

  private static Field gather(Field field, int[] vertices) {
    int width = field.components();
    double[] values = new double[width * vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      System.arraycopy(field.values(), width * vertices[i], values, width * i, width);
    }
    return new Field(field.name(), width, values);
  }

  private void writeTo(OutputStream stream) throws IOException {
    int cells = Selection.count(groups);
    long corners = groups.stream().mapToLong(group -> group.corners().length).sum();
    describe(cells, corners);
    BinaryOutput output = new BinaryOutput(stream);
    output.text(header.toString());
    for (Field field : fields) {
      writeField(output, field);
    }
    writeField(output, points);
    writeCells(output, cells, corners);
    output.text("\n</AppendedData>\n</VTKFile>\n");
  }

  private void describe(int cells, long corners) {
    int vertices = points.values().length / points.components();
    header.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    header.append("<VTKFile type=\"UnstructuredGrid\" version=\"1.0\"");
    header.append(" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n<UnstructuredGrid>\n");
    header.append("<Piece NumberOfPoints=\"").append(vertices);
    header.append("\" NumberOfCells=\"").append(cells).append("\">\n<PointData>\n");
    for (Field field : fields) {
      int width = field.components() == 2 ? 3 : field.components();
      describeArray(field.name(), "Float64", width, (long) Double.BYTES * width * vertices);
    }
    header.append("</PointData>\n<Points>\n");
    describeArray(points.name(), "Float64", 3, 3L * Double.BYTES * vertices);
    header.append("</Points>\n<Cells>\n");
    describeArray("connectivity", "Int32", 1, Integer.BYTES * corners);
    describeArray("offsets", "Int64", 1, (long) Long.BYTES * cells);
    describeArray("types", "UInt8", 1, cells);
    header.append("</Cells>\n</Piece>\n</UnstructuredGrid>\n<AppendedData encoding=\"raw\">\n_");
  }

  private void describeArray(String name, String type, int components, long bytes) {
    header.append("<DataArray Name=\"");
    header.append(XmlEscapers.xmlAttributeEscaper().escape(name.replaceAll("[\\x00-\\x1f]", " ")));
    header.append("\" type=\"").append(type).append("\" NumberOfComponents=\"").append(components);
    header.append("\" format=\"appended\" offset=\"").append(appendedBytes).append("\"/>\n");
    appendedBytes += Long.BYTES + bytes;
  }

  private static void writeField(BinaryOutput output, Field field) throws IOException {
    double[] values = field.values();
    if (field.components() == 2) {
      double[] padded = new double[values.length / 2 * 3];
      for (int vertex = 0; vertex < values.length / 2; vertex++) {
        padded[3 * vertex] = values[2 * vertex];
        padded[3 * vertex + 1] = values[2 * vertex + 1];
      }
      values = padded;
    }
    output.longs((long) Double.BYTES * values.length);
    output.doubles(values);
  }

  private void writeCells(BinaryOutput output, int cells, long corners) throws IOException {
    output.longs(Integer.BYTES * corners);
    long[] ends = new long[cells];
    byte[] types = new byte[cells];
    long end = 0;
    int cell = 0;
    for (Elements group : groups) {
      boolean prisms = group.shape() == Shape.PRISM;
      output.ints(prisms ? mirrored(group) : group.corners());
      int last = cell + group.count();
      int size = group.shape().corners();
      int type = prisms ? LAGRANGE_WEDGE : Topology.vtkCode(group.shape());
      Arrays.fill(types, cell, last, (byte) type);
      for (; cell < last; cell++) {
        end += size;
        ends[cell] = end;
      }
    }
    output.longs((long) Long.BYTES * cells);
    output.longs(ends);
    output.longs(cells);
    output.bytes(types);
  }

  private static int[] mirrored(Elements group) {
    int[] corners = group.corners().clone();
    for (int first = 0; first < corners.length; first += group.shape().corners()) {
      Topology.mirror(group.shape(), corners, first);
    }
    return corners;
  }
}
