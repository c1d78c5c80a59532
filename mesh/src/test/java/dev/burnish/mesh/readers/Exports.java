package dev.burnish.mesh.readers;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Meshes;
import dev.burnish.mesh.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes a mesh in the formats that the product only reads. */
final class Exports {
  private static final List<Shape> GMSH_TYPES =
      List.of(
          Shape.LINE,
          Shape.TRIANGLE,
          Shape.QUADRILATERAL,
          Shape.TETRAHEDRON,
          Shape.HEXAHEDRON,
          Shape.PRISM,
          Shape.PYRAMID);

  /** Elements with the number of their boundary from 1, or 0 for cells. */
  record Part(int tag, Elements elements) {
    Shape shape() {
      return elements.shape();
    }

    /** Returns one-based corners, with prisms as Gmsh, UGRID and CGNS order them. */
    int[] corners(int element) {
      int size = shape().corners();
      int[] order =
          shape() == Shape.PRISM
              ? new int[] {0, 2, 1, 3, 5, 4}
              : IntStream.range(0, size).toArray();
      return Arrays.stream(order).map(i -> elements.corners()[size * element + i] + 1).toArray();
    }
  }

  private Exports() {}

  static List<Part> parts(Mesh mesh) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < mesh.boundaries().size(); i++) {
      for (Elements faces : mesh.boundaries().get(i).faces()) {
        parts.add(new Part(i + 1, faces));
      }
    }
    mesh.cells().forEach(cells -> parts.add(new Part(0, cells)));
    return parts;
  }

  static String mapbc(Mesh mesh) {
    StringBuilder text = new StringBuilder(mesh.boundaries().size() + "\n");
    for (int i = 0; i < mesh.boundaries().size(); i++) {
      text.append(i + 1).append(" 4000 ").append(mesh.boundaries().get(i).name()).append('\n');
    }
    return text.toString();
  }

  static byte[] ugrid(Mesh mesh, Encoder.Form form, boolean single, boolean records) {
    List<Part> parts = new ArrayList<>(parts(mesh));
    parts.sort((a, b) -> a.shape().compareTo(b.shape()));
    int[] counts = new int[7];
    counts[0] = mesh.vertices();
    parts.forEach(part -> counts[part.shape().ordinal()] += part.elements().count());
    int[] marker = records ? new int[] {28} : new int[0];
    Encoder out = new Encoder(form).ints(marker).ints(counts).ints(marker).ints(marker).endLine();
    (single ? out.floats(mesh.coordinates()) : out.reals(mesh.coordinates())).endLine();
    parts.stream().filter(part -> part.tag() > 0).forEach(part -> ugridElements(out, part));
    for (Part part : parts) {
      for (int face = 0; part.tag() > 0 && face < part.elements().count(); face++) {
        out.ints(part.tag()).endLine();
      }
    }
    parts.stream().filter(part -> part.tag() == 0).forEach(part -> ugridElements(out, part));
    return out.ints(marker).bytes();
  }

  private static void ugridElements(Encoder out, Part part) {
    for (int element = 0; element < part.elements().count(); element++) {
      int[] c = part.corners(element);
      out.ints(part.shape() == Shape.PYRAMID ? new int[] {c[1], c[0], c[4], c[2], c[3]} : c)
          .endLine();
    }
  }

  static byte[] gmsh2(Mesh mesh, Encoder.Form form) {
    return gmsh2(mesh, form, false);
  }

  /** Nodes are written backwards, with gaps between their tags. */
  static byte[] gmsh2(Mesh mesh, Encoder.Form form, boolean parametric) {
    String nodes = parametric ? "ParametricNodes" : "Nodes";
    Encoder out = gmshHeader(mesh, form, "2.2").text("$" + nodes + "\n" + mesh.vertices() + "\n");
    for (int vertex = mesh.vertices() - 1; vertex >= 0; vertex--) {
      out.ints(3 * (vertex + 1)).reals(Meshes.point(mesh, vertex));
      if (parametric) {
        out.ints(vertex % 4, 1).reals(new double[vertex % 4 % 3]);
      }
      out.endLine();
    }
    int count = parts(mesh).stream().mapToInt(part -> part.elements().count()).sum();
    out.text("\n$End" + nodes + "\n$Elements\n" + count + "\n");
    int number = 0;
    for (Part part : parts(mesh)) {
      int type = GMSH_TYPES.indexOf(part.shape()) + 1;
      if (out.binary()) {
        out.ints(type, part.elements().count(), 2);
      }
      for (int element = 0; element < part.elements().count(); element++) {
        out.ints(++number)
            .ints(out.binary() ? new int[0] : new int[] {type, 2})
            .ints(part.tag(), 1);
        out.ints(Arrays.stream(part.corners(element)).map(tag -> 3 * tag).toArray()).endLine();
      }
    }
    return out.text("\n$EndElements\n").bytes();
  }

  static byte[] gmsh4(Mesh mesh, Encoder.Form form) {
    int[] entities = new int[4];
    entities[mesh.dimension() - 1] = mesh.boundaries().size();
    Encoder out = gmshHeader(mesh, form, "4.1").text("$Entities\n").sizes(entities).endLine();
    for (int tag = 1; tag <= mesh.boundaries().size(); tag++) {
      out.ints(tag).reals(new double[6]).sizes(1).ints(tag).sizes(0).endLine();
    }
    int nodes = mesh.vertices();
    out.text("\n$EndEntities\n$Nodes\n").sizes(1, nodes, 1, nodes).ints(mesh.dimension(), 0, 0);
    out.sizes(nodes).sizes(IntStream.rangeClosed(1, nodes).toArray()).endLine();
    IntStream.range(0, nodes).forEach(vertex -> out.reals(Meshes.point(mesh, vertex)).endLine());
    int count = parts(mesh).stream().mapToInt(part -> part.elements().count()).sum();
    out.text("\n$EndNodes\n$Elements\n").sizes(parts(mesh).size(), count, 1, count).endLine();
    int number = 0;
    for (Part part : parts(mesh)) {
      out.ints(part.shape().dimension(), part.tag(), GMSH_TYPES.indexOf(part.shape()) + 1);
      out.sizes(part.elements().count()).endLine();
      for (int element = 0; element < part.elements().count(); element++) {
        out.sizes(++number).sizes(part.corners(element)).endLine();
      }
    }
    return out.text("\n$EndElements\n").bytes();
  }

  private static Encoder gmshHeader(Mesh mesh, Encoder.Form form, String version) {
    Encoder out = new Encoder(form).text("$MeshFormat\n" + version);
    (out.binary() ? out.text(" 1 8\n").ints(1) : out.text(" 0 8")).text("\n$EndMeshFormat\n");
    out.text("$PhysicalNames\n" + mesh.boundaries().size() + "\n");
    for (int i = 0; i < mesh.boundaries().size(); i++) {
      String name = mesh.boundaries().get(i).name();
      out.text((mesh.dimension() - 1) + " " + (i + 1) + " \"" + name + "\"\n");
    }
    return out.text("$EndPhysicalNames\n");
  }

  /** Writes blocks of the same sizes; {@code place} maps (i, j, k, block) to a point. */
  static byte[] plot3d(
      Encoder.Form form, boolean records, int blocks, int[] sizes, UnaryOperator<double[]> place) {
    Encoder out = new Encoder(form);
    int[] word = records ? new int[] {4} : new int[0];
    int[] header = records ? new int[] {4 * blocks * sizes.length} : new int[0];
    out.ints(word).ints(blocks).ints(word).endLine().ints(header);
    IntStream.range(0, blocks).forEach(block -> out.ints(sizes).endLine());
    out.ints(header);
    int points = Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
    int[] body = records ? new int[] {8 * points * sizes.length} : new int[0];
    for (int block = 0; block < blocks; block++) {
      out.ints(body);
      for (int axis = 0; axis < sizes.length; axis++) {
        for (int p = 0; p < points; p++) {
          double[] indices = {
            p % sizes[0], p / sizes[0] % sizes[1], p / sizes[0] / sizes[1], block
          };
          out.reals(place.apply(indices)[axis]).endLine();
        }
      }
      out.ints(body);
    }
    return out.bytes();
  }
}
