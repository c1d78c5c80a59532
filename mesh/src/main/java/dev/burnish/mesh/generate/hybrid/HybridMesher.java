package dev.burnish.mesh.generate.hybrid;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Spacings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Meshes the space round a model: prisms at its wall, and tetrahedra out to a sphere. */
public final class HybridMesher {
  public static final String SYMMETRY = "symmetry";

  /** The first layer's height in inviscid flow, and its greatest in any. */
  private static final double TALLEST_FIRST_LAYER = 0.002;

  private final Model model;
  private final double fineness;
  private final Gmsh gmsh;
  private final PrismLayers layers;

  /** What bounds the tetrahedra. Its first vertices are the last of the layers. */
  private final Surface outer = new Surface();

  private HybridMesher(Model model, double reynolds, double fineness, Gmsh gmsh) {
    this.model = model;
    this.fineness = fineness;
    this.gmsh = gmsh;
    double wallUnit = 1 / Spacings.frictionReynolds(model.speed() * reynolds);
    double first = Math.min(TALLEST_FIRST_LAYER, wallUnit);
    layers = new PrismLayers(model, first, fineness);
  }

  public static Mesh mesh(Model model, double reynolds, double fineness, Gmsh gmsh) {
    return new HybridMesher(model, reynolds, fineness, gmsh).fill(false);
  }

  /** Meshes only the {@link Quarter} round a model. */
  public static Mesh quarter(Model model, double reynolds, double fineness, Gmsh gmsh) {
    return new HybridMesher(model, reynolds, fineness, gmsh).fill(true);
  }

  private Mesh fill(boolean quarter) {
    List<Boundary> boundaries = new ArrayList<>(boundaries(model.wall()));
    int offset = layers.shellStart();
    List<Triangle> shell = model.wall().triangles();
    layers.points().subList(offset, layers.points().size()).forEach(outer::add);
    shell.forEach(triangle -> outer.add("shell", triangle));

    List<int[]> rims = Surface.rims(shell);
    int divisions = (int) Math.max(4, Math.round(Math.PI / 2 * fineness / model.sizes().growth()));
    if (quarter) {
      Quarter.addTo(outer, model, divisions, fineness, gmsh);
      Quarter.SIDES.forEach(
          name -> boundaries.add(new Boundary(name, List.of(faces(patch(name), offset)))));
    } else {
      addSphere(divisions);
    }
    List<Triangle> farfield = patch(Sphere.PATCH);
    if (model.half()) {
      List<Elements> faces = new ArrayList<>();
      faces.add(faces(addSymmetryPlane(Surface.rims(farfield).get(0), rims), offset));
      int[] sides = rims.stream().map(layers::sides).flatMapToInt(Arrays::stream).toArray();
      if (sides.length > 0) {
        faces.add(new Elements(Shape.QUADRILATERAL, sides));
      }
      boundaries.add(new Boundary(SYMMETRY, List.copyOf(faces)));
    }
    boundaries.add(new Boundary(Sphere.PATCH, List.of(faces(farfield, offset))));

    int[] tetrahedra = VolumeFill.fill(outer, model.sizes().script(fineness, "x", "y", "z"), gmsh);
    Arrays.setAll(tetrahedra, k -> tetrahedra[k] + offset);
    List<Elements> cells =
        List.of(
            new Elements(Shape.TETRAHEDRON, tetrahedra),
            new Elements(Shape.PRISM, layers.prisms()));
    return model.frame().toUser(new Mesh(3, coordinates(), cells, List.copyOf(boundaries)));
  }

  private List<Triangle> patch(String name) {
    return outer.patches().getOrDefault(name, List.of());
  }

  private void addSphere(int divisions) {
    Sphere sphere = new Sphere(outer, model.centre(), model.radius(), divisions);
    sphere.addHalf(1);
    if (!model.half()) {
      sphere.addHalf(-1);
    }
  }

  private List<Triangle> addSymmetryPlane(int[] outline, List<int[]> holes) {
    List<Triangle> plane =
        new PlaneFill(outer, at -> new Point(at.x(), at.z()), at -> new Vec3(at.x(), 0, at.y()))
            .fillBetween(
                Stream.concat(Stream.of(outline), holes.stream()).toList(),
                model.sizes().script(fineness, "x", "0", "y"),
                gmsh);
    plane.forEach(triangle -> outer.add(SYMMETRY, triangle.flipped()));
    return plane;
  }

  private double[] coordinates() {
    return Stream.concat(
            layers.points().subList(0, layers.shellStart()).stream(), outer.points().stream())
        .flatMapToDouble(point -> Arrays.stream(new double[] {point.x(), point.y(), point.z()}))
        .toArray();
  }

  /** Returns each patch as a boundary. */
  public static List<Boundary> boundaries(Surface surface) {
    return surface.patches().entrySet().stream()
        .map(patch -> new Boundary(patch.getKey(), List.of(faces(patch.getValue(), 0))))
        .toList();
  }

  private static Elements faces(List<Triangle> triangles, int offset) {
    return new Elements(
        Shape.TRIANGLE,
        triangles.stream()
            .flatMapToInt(triangle -> Arrays.stream(triangle.corners()))
            .map(vertex -> vertex + offset)
            .toArray());
  }
}
