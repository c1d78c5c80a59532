package dev.burnish.app.sections;

import dev.burnish.app.Results;
import dev.burnish.app.results.RunResult;
import dev.burnish.core.Outcome;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.Checkpointing;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Gas;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Reference;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.rans.Turbulence;
import dev.burnish.rans.Up;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Walls with a diamond section, a tenth as thick as long. Their cp is minus the height, so the
 * normal force of a section is its area. Their friction is 0.003 along x.
 */
public final class Diamonds {
  private static final double[] ALONG = {0, 0.5, 1, 0.5};
  private static final double[] HEIGHT = {0, -0.05, 0, 0.05};

  private Diamonds() {}

  /** From x = 2 to 6. */
  public static Sections airfoil(double alpha) {
    double[] points = {2, 0, 4, -0.2, 6, 0, 4, 0.2};
    Elements edges = new Elements(Shape.LINE, new int[] {0, 1, 2, 1, 2, 3, 0, 3});
    return sections(mesh(2, points, edges), alpha, Up.Z, Motion.NONE, List.of());
  }

  /** A span of 4 in triangles, with its nose at x = eta and a chord of 2 - eta. */
  public static Sections wing(double alpha, Up up, Motion motion, List<Double> stations) {
    double[] points = new double[36];
    int[] corners = new int[48];
    for (int v = 0; v < 12; v++) {
      int rib = v / 4;
      double eta = rib / 2.0;
      points[3 * v] = eta + (2 - eta) * ALONG[v % 4];
      points[3 * v + (up == Up.Z ? 1 : 2)] = (up == Up.Z ? 4 : -4) * eta;
      points[3 * v + (up == Up.Z ? 2 : 1)] = (2 - eta) * HEIGHT[v % 4];
      if (rib < 2) {
        int next = 4 * rib + (v + 1) % 4;
        System.arraycopy(new int[] {v, next, v + 4, next, next + 4, v + 4}, 0, corners, 6 * v, 6);
      }
    }
    return sections(
        mesh(3, points, new Elements(Shape.TRIANGLE, corners)), alpha, up, motion, stations);
  }

  public static FlowCase caseOf(Sections sections) {
    return sections.flowCase;
  }

  private static Mesh mesh(int dimension, double[] points, Elements faces) {
    return new Mesh(dimension, points, List.of(), List.of(new Boundary("skin", List.of(faces))));
  }

  private static Sections sections(
      Mesh mesh, double alpha, Up up, Motion motion, List<Double> stations) {
    Freestream flow = new Freestream(0.7, alpha, 0, 1e6, 288, Gas.AIR, Turbulence.STANDARD, up);
    FlowCase flowCase =
        new FlowCase(
            mesh,
            Equations.RANS,
            flow,
            List.of(new CaseBoundary("skin", "wall", new BoundaryCondition.Wall(), true)),
            new Reference(1, 2, 0, 0, 0),
            motion,
            Optional.empty(),
            OptionalDouble.empty(),
            Checkpointing.USUAL,
            Optional.empty(),
            List.of());
    int dim = mesh.dimension();
    double[] cp = new double[mesh.vertices()];
    List<SurfacePoint> surface = new ArrayList<>();
    for (int v = 0; v < cp.length; v++) {
      cp[v] = -mesh.coordinates()[dim * v + (up.isY(dim) ? 1 : 2)];
      surface.add(new SurfacePoint("skin", v, cp[v], 0.003, 0, 0, 1));
    }
    List<Field> fields =
        List.of(new Field("cp", 1, cp), new Field("mach", 1, new double[cp.length]));
    RunResult run = Results.of(Outcome.Reason.CONVERGED, Map.of(), "", "skin");
    @SuppressWarnings("NullAway") // Sections have no use for the forces.
    FlowSolution solution =
        new FlowSolution(run.outcome(), flow, null, Map.of(), run.worst(), mesh, surface, fields);
    return new Sections(flowCase, solution, stations);
  }
}
