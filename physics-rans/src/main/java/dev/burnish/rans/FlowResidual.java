package dev.burnish.rans;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.spi.NotOfferedException;
import dev.burnish.spi.Residual;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * The residual of a {@link FlowProblem}, and what can be read from its states.
 *
 * <p>A vertex's unknowns are ρ, ρu, ρE and its turbulence model's, with the freestream's density
 * and speed of sound as units. The residual numbers the vertices in an order of its own. Time is in
 * mesh units over that speed. On a moving grid u is the absolute velocity along the grid's own
 * axes; all that is read from a state is in fixed axes.
 *
 * <p>On several ranks, each must make the same calls. All get the same forces, while only rank 0
 * gets the surface, the fields and the mesh. Lines and agglomerates are shown on one rank only.
 */
@API(status = API.Status.STABLE)
public interface FlowResidual extends Residual {
  /** SA's unknown holds ν̃ in this many freestream viscosities: of order 1 in a boundary layer. */
  double NU_UNIT = 1000;

  /** The equations are scaled alike, and the freestream's residual is the measure of a solve. */
  @Override
  default boolean isJudgedByNormAlone() {
    return true;
  }

  /** Returns the impulsive start: the freestream everywhere, but for what the boundaries fix. */
  double[] freestreamState();

  /** Returns the freestream at every vertex, which leaves the boundaries to the solver. */
  double[] uniformState();

  @Override
  default double[] initialState() {
    return freestreamState();
  }

  /**
   * Sets the freestream's angle of attack, in degrees, for this residual and its coarse versions.
   * The equation scales stay as they are.
   */
  void turnWind(double alpha);

  /** Returns the mesh's number for an owned vertex or, on rank 0, for any global id. */
  int meshVertex(int vertex);

  /**
   * Returns a vector that rank 0 has gathered, with a block for each vertex of the mesh in turn. Of
   * the vertices that periodic boundaries make one, only one has unknowns; the others get copies.
   */
  default double[] toMeshOrder(double[] gathered) {
    int n = layout().blockSize();
    double[] ordered = new double[Math.toIntExact(n * layout().globalVertices())];
    for (int v = 0; v < ordered.length / n; v++) {
      System.arraycopy(gathered, v * n, ordered, meshVertex(v) * n, n);
    }
    return ordered;
  }

  /** Returns the names of a vertex's equations, in order. */
  List<String> equationNames();

  /** Returns the names of the unknowns that follow a vertex's energy. The default is SA's. */
  default List<String> turbulenceUnknowns() {
    return equationNames().contains("turbulence") ? List.of("nuTilde") : List.of();
  }

  /** Changes the turbulence of a state to suit so many times its Reynolds number, as a guess. */
  default void rescaleTurbulence(double[] state, double reynoldsRatio) {}

  /** Returns the root mean square of the vertices' mass imbalance. */
  double densityResidual(double[] state);

  /**
   * Writes what leaves each control volume: the residual, but with no row replaced by a boundary's
   * condition.
   */
  default void outflow(double[] state, double[] outflow) {
    evaluate(state, outflow);
  }

  /** Returns the force and moment on the named boundaries. */
  Coefficients coefficients(double[] state, Reference reference, Set<String> boundaries);

  /** Returns the force and moment on each of the named boundaries, in the order given. */
  default Map<String, Coefficients> coefficientsOfEach(
      double[] state, Reference reference, Set<String> boundaries) {
    Map<String, Coefficients> each = new LinkedHashMap<>();
    boundaries.forEach(name -> each.put(name, coefficients(state, reference, Set.of(name))));
    return each;
  }

  /** Returns what passes through each opening, in the mesh's order. */
  default Map<String, Throughflow> openings(double[] state) {
    return Map.of();
  }

  /** Returns the derivatives of those at a steady root, which the caller leaves unchanged. */
  default ForceDerivatives differentiate(
      double[] state, Reference reference, Set<String> boundaries) {
    throw new NotOfferedException("derivatives of its forces");
  }

  /** Returns the vertices of each wall and slip wall in turn, in the mesh's order. */
  List<SurfacePoint> surface(double[] state);

  /**
   * Returns the flow by mesh vertex: density, pressure and temperature over the freestream's,
   * velocity (3 components) over its speed, Mach number, cp and, for RANS, the model's fields and
   * μₜ/μ∞.
   */
  List<VtuWriter.Field> fields(double[] state);

  /** Returns the mesh where its motion has taken it by now. */
  Mesh movedMesh();

  /** Returns the two mesh vertices of each edge that lies on one of the solver's lines. */
  int[] lineEdges();

  /**
   * Returns two fields by mesh vertex for each of up to this many coarse levels: the number of its
   * agglomerate, and a shade from 0 to 1 that differs between neighbouring ones.
   */
  List<VtuWriter.Field> agglomerates(int levels);
}
