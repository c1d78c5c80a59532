package dev.burnish.flow;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes small ducts along x into a folder: 4 long and 1 high, with a plane across them. */
public record SmallDucts(Path folder) {
  public static final String MASS_IN = "boundaries.xmin={type='mass-flow-inflow', mass_flow=30}";
  public static final String MASS_OUT = "boundaries.xmax={type='mass-flow-outflow', mass_flow=30}";
  public static final String DISK =
      "boundaries.disk={type='actuator-disk', partner='back', pressure_jump=300}";

  /** Returns an inviscid case at Mach 0.1, from an inflow to an outflow. */
  public CaseFile of(Mesh mesh, String... settings) {
    Path file = folder.resolve("duct-" + mesh.hashCode() + ".su2");
    Su2Writer.write(file, mesh);
    List<String> all =
        new ArrayList<>(
            List.of(
                "mesh='" + file + "'",
                "flow={equations='euler', mach=0.1}",
                "solver.tolerance=1e-11",
                "boundaries={xmin='inflow', xmax='outflow', ymin='symmetry', ymax='wall'}"));
    if (mesh.dimension() == 3) {
      all.addAll(List.of("boundaries.zmin=symmetry", "boundaries.zmax=symmetry"));
    }
    all.addAll(List.of(settings));
    return CaseFile.of(all);
  }

  /** Takes the height in the middle. */
  public static Mesh duct(Shape shape, int cells, double throat) {
    Mesh mesh = BoxMesh.of(shape, cells);
    double[] x = mesh.coordinates();
    for (int at = 0; at < x.length; at += mesh.dimension()) {
      x[at + 1] *= 1 - (1 - throat) * Math.pow(Math.sin(Math.PI * x[at]), 2);
      x[at] *= 4;
    }
    return mesh;
  }

  /** Adds the inner boundary "disk" halfway along a straight duct, up to a height. */
  public static Mesh withDisk(Mesh mesh, int cells, double height) {
    Elements inlet = mesh.boundaries().get(0).faces().get(0);
    int size = inlet.shape().corners();
    int[] corners =
        IntStream.range(0, inlet.count())
            .mapToObj(face -> Arrays.copyOfRange(inlet.corners(), face * size, (face + 1) * size))
            .filter(
                face ->
                    Arrays.stream(face)
                        .allMatch(v -> mesh.coordinates()[v * mesh.dimension() + 1] <= height))
            .flatMapToInt(face -> Arrays.stream(face).map(v -> v + cells / 2))
            .toArray();
    List<Boundary> boundaries = new ArrayList<>(mesh.boundaries());
    boundaries.add(new Boundary("disk", List.of(new Elements(inlet.shape(), corners))));
    return new Mesh(mesh.dimension(), mesh.coordinates(), mesh.cells(), boundaries);
  }

  public static OpeningFlow through(FlowSolution solution, String name) {
    return Objects.requireNonNull(solution.openings().get(name));
  }
}
