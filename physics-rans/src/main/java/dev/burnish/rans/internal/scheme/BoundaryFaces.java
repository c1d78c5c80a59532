package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Column;
import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Patch;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels.ClosedFace;
import dev.burnish.rans.kernels.FlowKernels.OpenFace;
import dev.burnish.rans.kernels.FlowKernels.WallFace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The boundary faces of one part. */
final class BoundaryFaces {
  /** The corners at a vertex make one face if their normals are within about 25 degrees. */
  private static final double SAME_DIRECTION = 0.9;

  /** Faces of one kind, each with its vertex and the entry of its diagonal block. */
  record Group<R>(int[] vertices, int[] diagonals, R records) {}

  /** Some corners of a patch at one vertex, with the condition that holds there. */
  record Face(int vertex, int patch, Vec normal, Vec moment, BoundaryCondition condition) {
    Face plus(Face other) {
      return new Face(
          vertex, patch, normal.plus(other.normal), moment.plus(other.moment), condition);
    }

    /** Writes the record of a face for where the grid is now. */
    void place(Pose pose, int f, Column unitNormal, Column area, Column sweep) {
      double size = normal.length();
      Vec unit = size > 0 ? normal.times(1 / size) : Vec.ZERO;
      unit.write(unitNormal, f);
      area.set(f, size);
      sweep.set(f, pose.sweep(unit, size, moment));
    }

    /** Takes the face's unit normal. */
    BoundaryCondition.Outside outside(Physics physics, Pose pose, Vec unit) {
      return ((BoundaryCondition.Opening) condition)
          .outside(
              physics.freestream, Pose.triple(pose.wind.along()), Pose.triple(pose.toFixed(unit)));
    }
  }

  final Group<ClosedFace> closed;
  final Group<OpenFace> open;

  /** The no-slip walls of an agglomerated grid; the mesh itself has constraints. */
  final Group<WallFace> walls;

  /** Those that {@link Passages} has the records of. */
  final List<Face> drivenFaces = new ArrayList<>();

  final List<Face> diskFaces = new ArrayList<>();

  private final Physics physics;
  private final Topology topology;
  private final Cells cells;
  private final List<Face> closedFaces = new ArrayList<>();
  final List<Face> openFaces = new ArrayList<>();

  BoundaryFaces(Physics physics, Topology topology, Cells cells, int from, int to) {
    this.physics = physics;
    this.topology = topology;
    this.cells = cells;
    Map<Integer, List<Face>> dragging = new TreeMap<>();
    for (int p = 0; p < topology.patches.size(); p++) {
      Patch patch = topology.patches.get(p);
      for (List<Face> corners : cornersByVertex(p, from, to)) {
        Face sum = corners.stream().reduce(Face::plus).orElseThrow();
        if (patch.isSolid() || patch.isMirror()) {
          closedFaces.add(sum);
        } else if (patch.condition() instanceof ActuatorDisk && topology.level == 0) {
          diskFaces.add(sum);
        } else {
          // A closed flux is linear in the normal; an open one must know each side of a sharp edge.
          (DrivenFaces.takes(sum.condition) ? drivenFaces : openFaces)
              .addAll(
                  sum.normal.length() > SAME_DIRECTION * area(corners) ? List.of(sum) : corners);
        }
        if (patch.noSlip() && topology.level > 0) {
          dragging.computeIfAbsent(sum.vertex, v -> new ArrayList<>()).addAll(corners);
        }
      }
    }
    closed =
        group(
            closedFaces.stream().map(Face::vertex),
            new ClosedFace(physics.kernels, closedFaces.size()));
    open =
        group(
            openFaces.stream().map(Face::vertex), new OpenFace(physics.kernels, openFaces.size()));
    walls = group(dragging.keySet().stream(), new WallFace(physics.kernels, dragging.size()));
    int f = 0;
    for (List<Face> corners : dragging.values()) {
      describeWall(f++, corners);
    }
  }

  /** Writes the records for where the grid is now. */
  void follow(Pose pose, FarBody body) {
    for (int f = 0; f < closedFaces.size(); f++) {
      ClosedFace records = closed.records;
      closedFaces.get(f).place(pose, f, records.normal, records.area, records.sweep);
    }
    for (int f = 0; f < openFaces.size(); f++) {
      Face face = openFaces.get(f);
      OpenFace records = open.records;
      face.place(pose, f, records.normal, records.area, records.sweep);
      describeOutside(f, face, pose);
      for (int k = 0; k < physics.dim && FarBody.carriesVortex(face.condition); k++) {
        body.induced(cells.point(face.vertex), Vec.axis(k), pose)
            .writeRow(records.induced, f, k, physics.dim);
      }
    }
    for (int f = 0; f < walls.vertices.length; f++) {
      pose.velocityAt(cells.point(walls.vertices[f])).write(walls.records.velocity, f);
    }
  }

  private Collection<List<Face>> cornersByVertex(int p, int from, int to) {
    Patch patch = topology.patches.get(p);
    Map<Integer, List<Face>> corners = new TreeMap<>();
    for (int c = 0; c < patch.vertices().length; c++) {
      int v = patch.vertices()[c];
      if (v >= from && v < to) {
        Vec moment = physics.moving ? Vec.of(cells.corners().get(p).moments(), 3 * c, 3) : Vec.ZERO;
        List<Face> found = corners.computeIfAbsent(v, unused -> new ArrayList<>());
        BoundaryCondition here = found.isEmpty() ? conditionAt(patch, v) : found.get(0).condition;
        found.add(new Face(v, p, cells.normal(p, c), moment, here));
      }
    }
    return corners.values();
  }

  private BoundaryCondition conditionAt(Patch patch, int vertex) {
    return patch.condition() instanceof BoundaryCondition.Opening opening
        ? opening.at(Pose.triple(cells.point(vertex)))
        : patch.condition();
  }

  private <R> Group<R> group(Stream<Integer> owners, R records) {
    int[] vertices = owners.mapToInt(Integer::intValue).toArray();
    return new Group<>(vertices, Topology.renumbered(vertices, topology.diagonals), records);
  }

  private static double area(List<Face> corners) {
    return corners.stream().mapToDouble(corner -> corner.normal.length()).sum();
  }

  private void describeWall(int f, List<Face> corners) {
    int v = walls.vertices[f];
    double area = area(corners);
    double distance = cells.wallDistance()[v];
    walls.records.conductance.set(f, area / (distance > 0 ? distance : cells.volumes()[v] / area));
    for (Face corner : corners) {
      double temperature = physics.fixedTemperature(corner.condition);
      if (temperature > 0) {
        walls.records.isothermal.set(f, 1);
        walls.records.temperature.set(f, temperature);
      }
    }
  }

  /** Returns the freestream's, which gas that flows back into an outflow has. */
  static double totalTemperature(Physics physics) {
    double mach = physics.freestream.mach();
    return 1 + (physics.freestream.gas().gamma() - 1) / 2 * mach * mach;
  }

  private void describeOutside(int f, Face face, Pose pose) {
    OpenFace records = open.records;
    BoundaryCondition.Outside outside = face.outside(physics, pose, Vec.of(records.normal, f));
    boolean outflow = outside.given() == BoundaryCondition.Outside.Given.PRESSURE;
    records.inflow.set(f, outside.given() == BoundaryCondition.Outside.Given.TOTALS ? 1 : 0);
    records.outflow.set(f, outflow ? 1 : 0);
    boolean free = outside.pressureRatio() == 0;
    records.supersonic.set(f, free ? 1 : 0);
    // The kernel divides by the pressure even where it makes no use of the result.
    double pressure = free ? 1 : outside.pressureRatio();
    records.outsideRho.set(
        f, pressure / (outflow ? totalTemperature(physics) : outside.temperatureRatio()));
    records.outsideP.set(f, pressure * physics.freestreamPressure());
    pose.toGrid(Pose.vec(outside.velocity())).write(records.outsideU, f);
  }
}
