package dev.burnish.flow.checkpoint;

import com.google.common.primitives.Ints;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.files.NamedArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A flow apart from its case.
 *
 * @param outline the vertices and one boundary, of all solid walls. It has no cells.
 * @param unknowns as {@link dev.burnish.rans.FlowResidual} defines them, in the vertices' order
 * @param turbulence the names of those that follow a vertex's energy
 */
public record StoredFlow(Mesh outline, double[] unknowns, List<String> turbulence, Wind wind) {
  /** Those of the Spalart-Allmaras model, which a turbulent flow has if its file names none. */
  public static final List<String> SA_UNKNOWNS = List.of("nuTilde");

  private static final String TURBULENCE = "flow.turbulence";
  public static final String WALLS = "walls";

  public boolean isOn(Mesh mesh) {
    return outline.dimension() == mesh.dimension()
        && Arrays.equals(outline.coordinates(), mesh.coordinates());
  }

  public int blockSize() {
    return unknowns.length / outline.vertices();
  }

  public static Mesh outlineOf(FlowCase flowCase) {
    Mesh mesh = flowCase.mesh();
    List<Elements> faces = new ArrayList<>();
    Set<String> walls = flowCase.boundaryNames(CaseBoundary::isSolid);
    for (Boundary boundary : mesh.boundaries()) {
      if (walls.contains(boundary.name())) {
        faces.addAll(boundary.faces());
      }
    }
    return outline(mesh.dimension(), mesh.coordinates(), faces);
  }

  static Mesh outline(int dimension, double[] coordinates, List<Elements> walls) {
    return new Mesh(dimension, coordinates, List.of(), List.of(new Boundary(WALLS, walls)));
  }

  void storeIn(NamedArrays archive) {
    archive.numbers().put("mesh.dimension", (double) outline.dimension());
    archive.reals().put("mesh.coordinates", outline.coordinates());
    for (Elements faces : outline.boundaries().get(0).faces()) {
      archive.integers().merge(wallsOf(faces.shape()), faces.corners(), Ints::concat);
    }
    archive.reals().put("flow.unknowns", unknowns);
    archive.texts().put(TURBULENCE, String.join(" ", turbulence));
    archive.numbers().put("flow.mach", wind.mach());
    archive.numbers().put("flow.alpha", wind.alpha());
    archive.numbers().put("flow.sideslip", wind.sideslip());
    archive.numbers().put("flow.pitch", wind.pitch());
    archive.numbers().put("flow.reynolds", wind.reynolds());
    archive.numbers().put("flow.gamma", wind.gamma());
  }

  static StoredFlow from(NamedArrays archive) {
    int dimension = (int) archive.number("mesh.dimension");
    double[] coordinates = archive.reals("mesh.coordinates");
    double[] unknowns = archive.reals("flow.unknowns");
    int vertices = dimension == 2 || dimension == 3 ? coordinates.length / dimension : 0;
    List<String> turbulence =
        unknowns.length == vertices * (dimension + 2)
            ? List.of()
            : List.of(archive.texts().getOrDefault(TURBULENCE, SA_UNKNOWNS.get(0)).split(" "));
    boolean sound =
        vertices > 0 && unknowns.length == vertices * (dimension + 2 + turbulence.size());
    List<Elements> walls = new ArrayList<>();
    for (Shape shape :
        dimension == 2 ? List.of(Shape.LINE) : List.of(Shape.TRIANGLE, Shape.QUADRILATERAL)) {
      int[] corners = archive.integers().getOrDefault(wallsOf(shape), new int[0]);
      sound &= corners.length % shape.corners() == 0;
      for (int corner : corners) {
        sound &= corner >= 0 && corner < vertices;
      }
      walls.add(new Elements(shape, corners));
    }
    if (!sound) {
      throw new NamedArrays.Damage("its flow does not fit its mesh");
    }
    return new StoredFlow(
        outline(dimension, coordinates, walls),
        unknowns,
        turbulence,
        new Wind(
            archive.number("flow.mach"),
            archive.number("flow.alpha"),
            archive.numbers().getOrDefault("flow.sideslip", 0.0),
            archive.numbers().getOrDefault("flow.pitch", 0.0),
            archive.number("flow.reynolds"),
            archive.number("flow.gamma")));
  }

  private static String wallsOf(Shape shape) {
    return "mesh.walls.".concat(shape.name().toLowerCase(Locale.ROOT));
  }
}
