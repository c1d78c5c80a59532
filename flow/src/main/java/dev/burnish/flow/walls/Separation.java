package dev.burnish.flow.walls;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.cases.BoundaryTypes;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.rans.geometry.Vec;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Measures how much of a body in a free stream lies under reversed flow. */
public final class Separation {
  private final Mesh mesh;
  private final double[] velocity;

  private Separation(Mesh mesh, double[] velocity) {
    this.mesh = mesh;
    this.velocity = velocity;
  }

  /**
   * Returns the share of the no-slip walls' area on which the friction points against the wind that
   * meets the wall. A face counts by how far it lies along that wind, so a blunt base counts for
   * nothing. Without a far field there is no one wind, and the share is 0.
   */
  public static double share(FlowCase flowCase, FlowSolution solution) {
    Field velocity =
        solution.fields().stream()
            .filter(field -> field.name().equals("velocity"))
            .findFirst()
            .orElseThrow();
    return share(solution.mesh(), flowCase.boundaries(), solution.surface(), velocity.values());
  }

  static double share(
      Mesh mesh, List<CaseBoundary> boundaries, List<SurfacePoint> surface, double[] velocity) {
    Separation separation = new Separation(mesh, velocity);
    List<Elements> far = separation.faces(boundaries, "farfield");
    List<Elements> walls = separation.faces(boundaries, BoundaryTypes.WALL);
    return far.isEmpty() ? 0 : separation.share(walls, surface, separation.wind(far));
  }

  private double share(List<Elements> walls, List<SurfacePoint> surface, Vec wind) {
    BitSet reversed = new BitSet();
    for (SurfacePoint point : surface) {
      Vec friction = new Vec(point.cfX(), point.cfY(), point.cfZ());
      if (friction.dot(meeting(point.vertex(), wind)) < 0) {
        reversed.set(point.vertex());
      }
    }
    double whole = 0;
    double separated = 0;
    for (Elements faces : walls) {
      int size = faces.shape().corners();
      for (int first = 0; first < faces.corners().length; first += size) {
        int[] face = Arrays.copyOfRange(faces.corners(), first, first + size);
        Vec normal = normal(face);
        for (int vertex : face) {
          Vec meeting = meeting(vertex, wind);
          double speed = meeting.length();
          double area = speed > 0 ? normal.cross(meeting).length() / speed / size : 0;
          whole += area;
          separated += reversed.get(vertex) ? area : 0;
        }
      }
    }
    return whole > 0 ? separated / whole : 0;
  }

  /** The gas on a wall moves with it, as on a rotor's blade. */
  private Vec meeting(int vertex, Vec wind) {
    return wind.minus(Vec.of(velocity, 3 * vertex, 3));
  }

  /** Returns the mean velocity by area, so that the fine faces of a wake do not outweigh it. */
  private Vec wind(List<Elements> far) {
    Vec sum = Vec.ZERO;
    double whole = 0;
    for (Elements faces : far) {
      int size = faces.shape().corners();
      for (int first = 0; first < faces.corners().length; first += size) {
        int[] face = Arrays.copyOfRange(faces.corners(), first, first + size);
        double area = normal(face).length();
        sum = sum.plus(Vec.of(velocity, 3 * face[0], 3).times(area));
        whole += area;
      }
    }
    return sum.times(1 / whole);
  }

  /** Its length is the face's area. */
  private Vec normal(int[] face) {
    if (face.length == 2) {
      return point(face[1]).minus(point(face[0])).cross(new Vec(0, 0, 1));
    }
    Vec diagonal = point(face[2]).minus(point(face[0]));
    return diagonal.cross(point(face[3 % face.length]).minus(point(face[1]))).times(0.5);
  }

  private Vec point(int vertex) {
    return Vec.of(mesh.coordinates(), vertex * mesh.dimension(), mesh.dimension());
  }

  private List<Elements> faces(List<CaseBoundary> boundaries, String type) {
    Set<String> names =
        boundaries.stream()
            .filter(boundary -> boundary.type().equals(type))
            .map(CaseBoundary::name)
            .collect(Collectors.toSet());
    return mesh.boundaries().stream()
        .filter(boundary -> names.contains(boundary.name()))
        .map(Boundary::faces)
        .flatMap(List::stream)
        .toList();
  }
}
