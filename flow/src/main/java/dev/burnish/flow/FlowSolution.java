package dev.burnish.flow;

import dev.burnish.core.Outcome;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.SurfacePoint;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The state in which a solve ended, converged or not. It is a copy that later solves leave alone,
 * so any thread may read it. Its arrays are the caller's, but for the mesh's, which are shared.
 *
 * @param outcome why it ended, and the work done
 * @param freestream the case's, at the angle that was solved for or, under a target lift, found
 * @param coefficients the force and moment on the boundaries that count
 * @param boundaryForces the same for each boundary that is solid or counts, in the mesh's order
 * @param worst where the residual is largest
 * @param mesh the mesh, where its motion has taken it
 * @param surface the vertices of each wall and slip wall
 * @param fields the flow at every vertex of the mesh, in the units that {@link
 *     dev.burnish.rans.FlowResidual#fields} gives
 * @param openings what passes through each boundary that gas may cross, in the mesh's order
 */
@API(status = API.Status.STABLE)
public record FlowSolution(
    Outcome outcome,
    Freestream freestream,
    Coefficients coefficients,
    Map<String, Coefficients> boundaryForces,
    Hotspot worst,
    Mesh mesh,
    List<SurfacePoint> surface,
    List<VtuWriter.Field> fields,
    Map<String, OpeningFlow> openings) {

  /** Describes a solution with no openings. */
  public FlowSolution(
      Outcome outcome,
      Freestream freestream,
      Coefficients coefficients,
      Map<String, Coefficients> boundaryForces,
      Hotspot worst,
      Mesh mesh,
      List<SurfacePoint> surface,
      List<VtuWriter.Field> fields) {
    this(outcome, freestream, coefficients, boundaryForces, worst, mesh, surface, fields, Map.of());
  }
}
