package dev.burnish.flow.estimates;

import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Equations;
import dev.burnish.rans.TurbulenceModels;

/** The heap that a solve holds, from the size of its mesh. */
record Footprint(int unknowns, double vertices, double edges) {
  // Fitted to the live heap after the first step, on meshes of every shape; FootprintTest checks
  // it.
  private static final double RESIDUAL_BYTES_PER_UNKNOWN = 145;
  private static final double RESIDUAL_BYTES_PER_UNKNOWN_AND_EDGE = 37;
  private static final double VECTORS = 25;
  private static final double MATRICES = 2.2;
  private static final double MORE_BLOCKS_PER_VERTEX = 13;

  /** Above both of these, ILU takes no fill and reads its triangles from the matrix. */
  private static final double MOST_BYTES_OF_COPIED_MATRIX = 500e6;

  private static final double MOST_EDGES_PER_VERTEX_WITH_FILL = 3.5;

  /** J·v keeps slopes for each vertex and each edge, unless either would take more than this. */
  private static final double MOST_BYTES_OF_SLOPES = 100e6;

  private static final double SLOPE_BYTES_PER_UNKNOWN = 40;
  private static final double SLOPE_BYTES_PER_UNKNOWN_AND_EDGE = 90;

  /** Flexible GMRES keeps at most one and a half for each of its 100 Krylov vectors. */
  private static final double KRYLOV_SPACE_VECTORS = 150;

  private static final double FIXED_BYTES = 20e6;
  private static final double COLLECTOR_MARGIN = 1.15;

  /** The fill of the factors depends on more than these counts. */
  private static final double SURE_SHARE = 0.75;

  /** Inviscid flow has smaller records, and merged cells have fewer edges. */
  private static final double SURE_SHARE_OF_RESIDUAL = 0.7;

  static Footprint of(FlowCase flowCase, TurbulenceModels models) {
    boolean turbulent = flowCase.equations() == Equations.RANS;
    return of(flowCase.mesh(), turbulent ? models.unknowns(flowCase.freestream().turbulence()) : 0);
  }

  static Footprint of(Mesh mesh, int turbulenceUnknowns) {
    double edges = 0;
    for (Elements cells : mesh.cells()) {
      double edgesPerCell =
          switch (cells.shape()) {
            case LINE, TETRAHEDRON -> 1.2;
            case TRIANGLE -> 1.5;
            case QUADRILATERAL, PYRAMID, PRISM -> 2;
            case HEXAHEDRON -> 3;
          };
      edges += edgesPerCell * cells.count();
    }
    int unknowns = mesh.dimension() + 2 + turbulenceUnknowns;
    return new Footprint(unknowns, mesh.vertices(), edges);
  }

  /** Is that of RANS on one of the built-in meshers' meshes. */
  static Footprint typical(int dimension, double vertices) {
    return new Footprint(dimension + 3, vertices, (dimension == 2 ? 2 : 4.3) * vertices);
  }

  Footprint shareOf(int ranks) {
    return new Footprint(unknowns, vertices / ranks, edges / ranks);
  }

  /** Returns what the default stack needs with its Krylov space full. */
  long most() {
    return (long) (COLLECTOR_MARGIN * (FIXED_BYTES + firstStep() + vectors(KRYLOV_SPACE_VECTORS)));
  }

  /** Returns less than the default stack needs for its first step. */
  long least() {
    return (long) (SURE_SHARE * firstStep());
  }

  /** Returns less than any stack needs. */
  long leastOfAnyStack() {
    return (long) (SURE_SHARE_OF_RESIDUAL * residual());
  }

  private double firstStep() {
    return residual()
        + kept(SLOPE_BYTES_PER_UNKNOWN * unknowns * vertices)
        + kept(SLOPE_BYTES_PER_UNKNOWN_AND_EDGE * unknowns * edges)
        + vectors(VECTORS)
        + matrices();
  }

  private static double kept(double slopeBytes) {
    return slopeBytes < MOST_BYTES_OF_SLOPES ? slopeBytes : 0;
  }

  private double matrices() {
    double blockBytes = (double) Float.BYTES * unknowns * unknowns;
    double entries = vertices + 2 * edges;
    boolean shared =
        blockBytes * entries > MOST_BYTES_OF_COPIED_MATRIX
            && edges > MOST_EDGES_PER_VERTEX_WITH_FILL * vertices;
    return blockBytes
        * (MATRICES * entries + MORE_BLOCKS_PER_VERTEX * vertices - (shared ? 2 * edges : 0));
  }

  private double residual() {
    return unknowns
        * (RESIDUAL_BYTES_PER_UNKNOWN * vertices + RESIDUAL_BYTES_PER_UNKNOWN_AND_EDGE * edges);
  }

  private double vectors(double count) {
    return count * Double.BYTES * unknowns * vertices;
  }
}
