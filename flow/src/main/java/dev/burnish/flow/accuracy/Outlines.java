package dev.burnish.flow.accuracy;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.refine.Surroundings;
import dev.burnish.mesh.refine.TrueWalls;
import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.Periodic;
import dev.burnish.rans.geometry.DiskPairing;
import dev.burnish.rans.geometry.Pairing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A case's boundaries, as refinement sees them. */
public final class Outlines {
  private Outlines() {}

  public static Surroundings of(FlowCase flowCase, Optional<TrueWalls> shape) {
    List<CaseBoundary> boundaries = flowCase.boundaries();
    return new Surroundings(
        flowCase.boundaryNames(CaseBoundary::isSolid), shape, mesh -> twins(mesh, boundaries));
  }

  private static List<int[]> twins(Mesh mesh, List<CaseBoundary> boundaries) {
    List<int[]> twins = new ArrayList<>();
    Map<String, Optional<String>> periodic = new HashMap<>();
    for (CaseBoundary boundary : boundaries) {
      if (boundary.condition() instanceof Periodic side) {
        periodic.put(boundary.name(), side.partner());
      } else if (boundary.condition() instanceof ActuatorDisk disk
          && disk.side() == ActuatorDisk.Side.BACK) {
        int[] back = verticesOf(mesh, boundary.name());
        int[] front = verticesOf(mesh, disk.partner());
        int[] found =
            DiskPairing.of(
                disk.partner(), points(mesh, front), boundary.name(), points(mesh, back));
        twins.add(byVertex(mesh, back, Arrays.stream(found).map(k -> front[k]).toArray()));
      }
    }
    if (!periodic.isEmpty()) {
      Pairing.of(mesh, periodic)
          .forEach(pair -> twins.add(byVertex(mesh, pair.vertices(), pair.partners())));
    }
    return twins;
  }

  private static int[] byVertex(Mesh mesh, int[] vertices, int[] partners) {
    int[] partner = new int[mesh.vertices()];
    Arrays.fill(partner, -1);
    for (int k = 0; k < vertices.length; k++) {
      partner[vertices[k]] = partners[k];
    }
    return partner;
  }

  private static int[] verticesOf(Mesh mesh, String name) {
    return mesh.boundaries().stream()
        .filter(boundary -> boundary.name().equals(name))
        .flatMap(boundary -> boundary.faces().stream())
        .flatMapToInt(faces -> Arrays.stream(faces.corners()))
        .distinct()
        .toArray();
  }

  private static double[] points(Mesh mesh, int[] vertices) {
    int dim = mesh.dimension();
    double[] points = new double[3 * vertices.length];
    for (int k = 0; k < vertices.length; k++) {
      System.arraycopy(mesh.coordinates(), dim * vertices[k], points, 3 * k, dim);
    }
    return points;
  }
}
