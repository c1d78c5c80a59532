package dev.burnish.app.results;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.mesh.deform.Deformation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** How some quantities change with the position of each wall vertex, as the mesh follows it. */
public final class Sensitivity {
  /** The columns that {@code sensitivity.csv} starts with. */
  static final String COLUMNS = "boundary,vertex,x,y,z,area,normal_x,normal_y,normal_z";

  private final Mesh mesh;
  private final int dim;

  /** The first wall of each vertex that is on one. */
  private final SortedMap<Integer, String> walls = new TreeMap<>();

  private final double[] areas;

  /** Of unit length, toward the gas; zero on a knife edge. */
  private final double[] normals;

  private final Map<String, double[]> byDisplacement = new LinkedHashMap<>();

  /** Takes, by the name of each quantity, its derivative by the coordinates of all vertices. */
  public Sensitivity(FlowCase flowCase, Deformation deformation, Map<String, double[]> byVertex) {
    mesh = flowCase.mesh();
    dim = mesh.dimension();
    areas = new double[mesh.vertices()];
    normals = new double[mesh.coordinates().length];
    Set<String> solids = flowCase.boundaryNames(CaseBoundary::isSolid);
    MedianDual.of(mesh).patches().stream()
        .filter(patch -> solids.contains(patch.name()))
        .forEach(this::add);
    for (int v : walls.keySet()) {
      double length = Math.sqrt(dot(normals, normals, v));
      for (int at = v * dim; at < (v + 1) * dim; at++) {
        normals[at] = length > 0 ? normals[at] / length : 0;
      }
    }
    byVertex.forEach((name, all) -> byDisplacement.put(name, deformation.pulledBack(all)));
  }

  public List<String> names() {
    return List.copyOf(byDisplacement.keySet());
  }

  public Field normals() {
    return new Field("normal", dim, normals);
  }

  /** Returns a quantity's change as a unit area of wall moves a unit length toward the gas. */
  public Field outward(String name) {
    double[] derivative = derivative(name);
    double[] values = new double[areas.length];
    walls.keySet().forEach(v -> values[v] = dot(derivative, normals, v) / areas[v]);
    return new Field(name + "_outward", 1, values);
  }

  /** Returns what ParaView shows of it on the surface. */
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    for (String name : names()) {
      fields.add(new Field(name + "_by_position", dim, derivative(name)));
      fields.add(outward(name));
    }
    return fields;
  }

  public void write(Path csv) {
    StringBuilder header = new StringBuilder(COLUMNS);
    names().forEach(name -> header.append(",%1$s_x,%1$s_y,%1$s_z,%1$s_outward".formatted(name)));
    List<Field> columns = new ArrayList<>();
    columns.add(new Field("point", dim, mesh.coordinates()));
    columns.add(new Field("area", 1, areas));
    columns.add(normals());
    columns.addAll(fields());
    CsvFile.replace(
        csv,
        header.toString(),
        rows -> walls.forEach((v, wall) -> rows.row(row(wall, v, columns))));
  }

  private static Object[] row(String wall, int vertex, List<Field> columns) {
    List<Object> cells = new ArrayList<>(List.of(wall, vertex));
    for (Field column : columns) {
      int width = column.components();
      Arrays.stream(column.values(), vertex * width, (vertex + 1) * width).forEach(cells::add);
      if (width == 2) {
        cells.add(0.0);
      }
    }
    return cells.toArray();
  }

  private double[] derivative(String name) {
    return Objects.requireNonNull(byDisplacement.get(name));
  }

  private void add(MedianDual.Patch patch) {
    for (int c = 0; c < patch.vertices().length; c++) {
      int v = patch.vertices()[c];
      walls.putIfAbsent(v, patch.name());
      areas[v] += Math.sqrt(dot(patch.normals(), patch.normals(), c));
      for (int k = 0; k < dim; k++) {
        normals[v * dim + k] -= patch.normals()[c * dim + k];
      }
    }
  }

  private double dot(double[] a, double[] b, int item) {
    double sum = 0;
    for (int at = item * dim; at < (item + 1) * dim; at++) {
      sum += a[at] * b[at];
    }
    return sum;
  }
}
