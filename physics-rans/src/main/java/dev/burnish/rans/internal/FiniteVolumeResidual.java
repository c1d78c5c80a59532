package dev.burnish.rans.internal;

import dev.burnish.linalg.BlockLu;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Reference;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The flow on the mesh itself, and what users read from it. */
final class FiniteVolumeResidual extends LevelResidual implements FlowResidual {
  private final Mesh mesh;
  private final int[] meshVertex;
  private final Observations observations;

  private FiniteVolumeResidual(Mesh mesh, Physics physics, FineGrid fine, double[] scheme) {
    super(physics, fine.grid(), fine.diffusion(), scheme);
    this.mesh = mesh;
    this.meshVertex = fine.meshVertex();
    this.observations = new Observations(discretisation, meshVertex);
  }

  static FiniteVolumeResidual of(FlowProblem problem, double[] scheme) {
    if (problem.processor().ranks().leads()) {
      problem
          .motion()
          .check(problem.mesh(), problem.freestream(), problem.boundaries(), problem.steady());
    }
    Physics physics = new Physics(problem);
    if (problem.processor().kernels() == Kernels.VECTOR) {
      VectorGradients.warmUp(physics);
    }
    FiniteVolumeResidual residual =
        new FiniteVolumeResidual(problem.mesh(), physics, FineGrid.of(problem, physics), scheme);
    // Building the solver, which comes next, leaves a core idle.
    BlockLu.warmUp(problem.processor().kernels(), physics.blockSize);
    return residual;
  }

  @Override
  public void moveTo(double time, double[]... states) {
    Pose before = physics.pose();
    physics.moveTo(time);
    for (double[] state : states) {
      for (int at = 1; physics.moving && at < state.length; at += physics.blockSize) {
        Vec fixed = before.toFixed(Vec.of(state, at, physics.dim));
        physics.pose().toGrid(fixed).write(state, at, physics.dim);
      }
    }
  }

  @Override
  public double[] freestreamState() {
    return discretisation.freestreamState();
  }

  @Override
  public double[] uniformState() {
    return discretisation.uniformState();
  }

  @Override
  public void turnWind(double alpha) {
    physics.turnWind(alpha);
  }

  @Override
  public Mesh movedMesh() {
    if (!physics.moving) {
      return mesh;
    }
    int dim = physics.dim;
    double[] moved = new double[mesh.coordinates().length];
    for (int at = 0; at < moved.length; at += dim) {
      physics.pose().place(Vec.of(mesh.coordinates(), at, dim)).write(moved, at, dim);
    }
    return new Mesh(dim, moved, mesh.cells(), mesh.boundaries());
  }

  @Override
  public int meshVertex(int vertex) {
    return meshVertex[vertex];
  }

  @Override
  public List<String> equationNames() {
    List<String> names =
        new ArrayList<>(
            List.of("mass", "x-momentum", "y-momentum", "z-momentum").subList(0, physics.dim + 1));
    names.addAll(List.of("energy", "turbulence"));
    return List.copyOf(names.subList(0, physics.blockSize));
  }

  @Override
  public double densityResidual(double[] state) {
    return observations.densityResidual(state);
  }

  @Override
  public Coefficients coefficients(double[] state, Reference reference, Set<String> boundaries) {
    return observations.coefficients(state, reference, boundaries);
  }

  @Override
  public Map<String, Coefficients> coefficientsOfEach(
      double[] state, Reference reference, Set<String> boundaries) {
    return observations.coefficientsOfEach(state, reference, boundaries);
  }

  @Override
  public List<SurfacePoint> surface(double[] state) {
    return observations.surface(state);
  }

  @Override
  public List<VtuWriter.Field> fields(double[] state) {
    return Fields.of(discretisation, meshVertex, state);
  }

  @Override
  public List<VtuWriter.Field> agglomerates(int levels) {
    return StructureViews.agglomerates(wholeStructure(), meshVertex, levels);
  }

  @Override
  public int[] lineEdges() {
    return StructureViews.lineEdges(wholeStructure(), meshVertex);
  }

  private Structure wholeStructure() {
    if (layout().ranks().count() > 1) {
      throw new IllegalStateException("lines and agglomerates are shown on one rank only");
    }
    return structure();
  }
}
