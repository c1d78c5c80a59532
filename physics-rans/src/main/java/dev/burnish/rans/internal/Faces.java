package dev.burnish.rans.internal;

import dev.burnish.rans.BoundaryCondition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The closed, or the open, boundary faces of one part.
 *
 * @param diagonals the entry of each face's diagonal block
 * @param records a ClosedFace or an OpenFace for each
 */
record Faces(int[] vertices, int[] diagonals, double[] records) {
  /** The corners at a vertex make one face if their normals are within about 25 degrees. */
  private static final double SAME_DIRECTION = 0.9;

  private record Face(int vertex, double[] normal, BoundaryCondition condition) {}

  static Faces of(Grid grid, Stencils stencils, Physics physics, boolean open, int from, int to) {
    List<Face> faces = new ArrayList<>();
    for (Grid.Patch patch : grid.patches) {
      BoundaryCondition condition = patch.condition();
      if (open != (Physics.isSolid(condition) || condition instanceof BoundaryCondition.Symmetry)) {
        collect(patch, grid.dim, open, from, to, faces);
      }
    }
    int size = physics.place(open ? "OpenFace" : "ClosedFace");
    Faces result =
        new Faces(new int[faces.size()], new int[faces.size()], new double[faces.size() * size]);
    for (int f = 0; f < faces.size(); f++) {
      Face face = faces.get(f);
      result.vertices[f] = face.vertex();
      result.diagonals[f] = stencils.diagonals[face.vertex()];
      double[] record = describe(face, physics, size);
      System.arraycopy(record, 0, result.records, f * size, size);
    }
    return result;
  }

  int count() {
    return vertices.length;
  }

  private static void collect(
      Grid.Patch patch, int dim, boolean open, int from, int to, List<Face> faces) {
    double[] sums = new double[(to - from) * dim];
    double[] areas = new double[to - from];
    int[] vertices = patch.vertices();
    for (int corner = 0; corner < vertices.length; corner++) {
      int v = vertices[corner] - from;
      if (v >= 0 && v < to - from) {
        areas[v] += Grid.length(patch.normals(), corner * dim, dim);
        for (int k = 0; k < dim; k++) {
          sums[v * dim + k] += patch.normals()[corner * dim + k];
        }
      }
    }
    // A closed flux is linear in the normal; an open one must know each side of a sharp edge.
    boolean[] merged = new boolean[to - from];
    for (int v = 0; v < to - from; v++) {
      merged[v] = !open || Grid.length(sums, v * dim, dim) > SAME_DIRECTION * areas[v];
      if (merged[v] && areas[v] > 0) {
        faces.add(
            new Face(
                from + v, Arrays.copyOfRange(sums, v * dim, (v + 1) * dim), patch.condition()));
      }
    }
    for (int corner = 0; corner < vertices.length; corner++) {
      int v = vertices[corner];
      if (v >= from && v < to && !merged[v - from]) {
        faces.add(
            new Face(
                v,
                Arrays.copyOfRange(patch.normals(), corner * dim, (corner + 1) * dim),
                patch.condition()));
      }
    }
  }

  private static double[] describe(Face face, Physics physics, int size) {
    int dim = physics.dim;
    double[] record = new double[size];
    double area = Grid.length(face.normal(), 0, dim);
    double mach = physics.freestream.mach();
    double enteringMach = 0;
    for (int k = 0; k < dim && area > 0; k++) {
      record[k] = face.normal()[k] / area;
      enteringMach -= mach * physics.along[k] * record[k];
    }
    record[dim] = area;
    if (face.condition() instanceof BoundaryCondition.FarField) {
      outside(record, physics, 1, 1, mach);
    } else if (face.condition() instanceof BoundaryCondition.Outflow outflow) {
      record[physics.place("OpenFace.outflow")] = 1;
      outside(record, physics, outflow.pressureRatio(), 1, mach);
    } else if (face.condition() instanceof BoundaryCondition.Inflow inflow) {
      if (enteringMach < 1) {
        record[physics.place("OpenFace.inflow")] = 1;
        outside(record, physics, inflow.totalPressureRatio(), inflow.totalTemperatureRatio(), 1);
      } else {
        double cooling = 1 / (1 + 0.5 * (Physics.GAMMA - 1) * mach * mach);
        double temperature = inflow.totalTemperatureRatio() * cooling;
        double expansion = StrictMath.pow(cooling, Physics.GAMMA / (Physics.GAMMA - 1));
        outside(
            record,
            physics,
            inflow.totalPressureRatio() * expansion,
            temperature,
            mach * Math.sqrt(temperature));
      }
    }
    return record;
  }

  private static void outside(
      double[] record, Physics physics, double pressureRatio, double temperature, double speed) {
    int at = physics.place("OpenFace.outside");
    record[at++] = pressureRatio / temperature;
    for (int k = 0; k < physics.dim; k++) {
      record[at++] = speed * physics.along[k];
    }
    record[at] = pressureRatio * Physics.FREESTREAM_PRESSURE;
  }
}
