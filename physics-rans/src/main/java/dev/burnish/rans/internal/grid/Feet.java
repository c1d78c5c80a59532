package dev.burnish.rans.internal.grid;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.deform.WallFeet;
import dev.burnish.rans.kernels.FlowKernels;
import java.util.Set;
import java.util.stream.IntStream;

/** Carries the adjoints of wall distances back to each vertex, and to the wall nearest to it. */
final class Feet {
  private Feet() {}

  /** Returns the derivatives by the coordinates. A vertex on a wall must have no adjoint. */
  static double[] pullBack(
      Mesh mesh, Set<String> walls, FlowKernels.Number distances, FlowKernels kernels) {
    WallFeet search = new WallFeet(mesh, walls);
    FlowKernels.Position points = new FlowKernels.Position(kernels, mesh.coordinates());
    FlowKernels.Foot record = new FlowKernels.Foot(kernels, 1);
    int[] vertex = new int[1];
    int[][] corners = new int[WallFeet.CORNERS][1];
    Kernel kernel =
        kernels.footDistances(
            vertex, corners[0], corners[1], corners[2], corners[3], record, points, distances);
    int[] wanted =
        IntStream.range(0, mesh.vertices()).filter(v -> distances.adjoints()[v] != 0).toArray();
    search.forEach(
        wanted,
        nearest -> {
          vertex[0] = nearest.vertex();
          for (WallFeet.Foot foot : nearest.feet()) {
            record.share.set(1.0 / nearest.feet().size());
            for (int i = 0; i < corners.length; i++) {
              corners[i][0] = foot.corners()[i];
              record.weights.set(0, i, foot.weights()[i]);
            }
            kernel.run(Pass.SENSITIVITIES, 0, 1);
          }
        });
    return points.adjoints();
  }
}
