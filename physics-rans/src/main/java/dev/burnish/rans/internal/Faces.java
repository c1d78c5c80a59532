package dev.burnish.rans.internal;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The closed, or the open, boundary faces of one part. */
final class Faces {
  /** The corners at a vertex make one face if their normals are within about 25 degrees. */
  private static final double SAME_DIRECTION = 0.9;

  private record Face(int vertex, Vec normal, Vec moment, BoundaryCondition condition) {
    Face plus(Face other) {
      return new Face(vertex, normal.plus(other.normal), moment.plus(other.moment), condition);
    }
  }

  final int count;
  final int[] vertices;

  /** The entry of each face's diagonal block. */
  final int[] diagonals;

  /** A ClosedFace or an OpenFace for each. */
  final double[] records;

  private final Physics physics;
  private final int size;
  private final List<Face> faces = new ArrayList<>();

  Faces(Grid grid, Stencils stencils, Physics physics, boolean open, int from, int to) {
    this.physics = physics;
    for (Grid.Patch patch : grid.patches) {
      BoundaryCondition condition = patch.condition();
      if (open != (Physics.isSolid(condition) || condition instanceof BoundaryCondition.Symmetry)) {
        collect(patch, open, from, to);
      }
    }
    count = faces.size();
    size = physics.place(open ? "OpenFace" : "ClosedFace");
    vertices = new int[count];
    diagonals = new int[count];
    records = new double[count * size];
    for (int f = 0; f < count; f++) {
      vertices[f] = faces.get(f).vertex();
      diagonals[f] = stencils.diagonals[vertices[f]];
    }
  }

  /** Writes the records for where the grid is now. */
  void follow(Grid grid, Pose pose, FarBody body) {
    int dim = physics.dim;
    for (int f = 0; f < count; f++) {
      Face face = faces.get(f);
      double area = face.normal().length();
      Vec normal = area > 0 ? face.normal().times(1 / area) : Vec.ZERO;
      normal.write(records, f * size, dim);
      records[f * size + dim] = area;
      records[f * size + dim + 1] = pose.sweep(normal, area, face.moment());
      describeOutside(face.condition(), normal, pose, f * size);
      for (int k = 0; k < dim && FarBody.carriesVortex(face.condition()); k++) {
        body.induced(grid.point(face.vertex()), Vec.axis(k), pose)
            .write(records, f * size + physics.place("OpenFace.induced") + k * dim, dim);
      }
    }
  }

  private void collect(Grid.Patch patch, boolean open, int from, int to) {
    Map<Integer, List<Face>> corners = new TreeMap<>();
    for (int c = 0; c < patch.vertices().length; c++) {
      int v = patch.vertices()[c];
      if (v >= from && v < to) {
        Vec normal = Vec.of(patch.normals(), c * physics.dim, physics.dim);
        Vec moment = physics.moving ? Vec.of(patch.moments(), 3 * c, 3) : Vec.ZERO;
        corners
            .computeIfAbsent(v, unused -> new ArrayList<>())
            .add(new Face(v, normal, moment, patch.condition()));
      }
    }
    for (List<Face> atVertex : corners.values()) {
      Face sum = atVertex.get(0);
      double area = sum.normal().length();
      for (Face corner : atVertex.subList(1, atVertex.size())) {
        sum = sum.plus(corner);
        area += corner.normal().length();
      }
      // A closed flux is linear in the normal; an open one must know each side of a sharp edge.
      boolean merged = !open || sum.normal().length() > SAME_DIRECTION * area;
      faces.addAll(merged ? List.of(sum) : atVertex);
    }
  }

  private void describeOutside(BoundaryCondition condition, Vec normal, Pose pose, int at) {
    Vec wind = pose.toGrid(physics.wind.along());
    double mach = physics.freestream.mach();
    if (condition instanceof BoundaryCondition.FarField) {
      outside(at, 1, 1, wind.times(mach));
    } else if (condition instanceof BoundaryCondition.Outflow outflow) {
      records[at + physics.place("OpenFace.outflow")] = 1;
      outside(at, outflow.pressureRatio(), 1, wind.times(mach));
    } else if (condition instanceof BoundaryCondition.SupersonicOutflow) {
      records[at + physics.place("OpenFace.outflow")] = 1;
      outside(at, 0, 1, wind.times(mach));
      // The kernel divides by this density, though it makes no use of the result.
      records[at + physics.place("OpenFace.outside")] = 1;
    } else if (condition instanceof BoundaryCondition.SupersonicInflow given) {
      Vec velocity = pose.toGrid(Pose.vec(given.mach())).times(Math.sqrt(given.temperatureRatio()));
      outside(at, given.pressureRatio(), given.temperatureRatio(), velocity);
    } else if (condition instanceof BoundaryCondition.Inflow inflow) {
      Vec along =
          inflow
              .direction()
              .map(Pose::vec)
              .map(v -> pose.toGrid(v.times(1 / v.length())))
              .orElse(wind);
      boolean subsonic = -mach * along.dot(normal) < 1;
      records[at + physics.place("OpenFace.inflow")] = subsonic ? 1 : 0;
      double cooling = subsonic ? 1 : 1 / (1 + 0.5 * (physics.gamma - 1) * mach * mach);
      double temperature = inflow.totalTemperatureRatio() * cooling;
      double expansion = StrictMath.pow(cooling, physics.gamma / (physics.gamma - 1));
      outside(
          at,
          inflow.totalPressureRatio() * expansion,
          temperature,
          subsonic ? along : along.times(mach * Math.sqrt(temperature)));
    }
  }

  private void outside(int record, double pressureRatio, double temperature, Vec velocity) {
    int at = record + physics.place("OpenFace.outside");
    records[at] = pressureRatio / temperature;
    velocity.write(records, at + 1, physics.dim);
    records[at + 1 + physics.dim] = pressureRatio * physics.freestreamPressure;
  }
}
