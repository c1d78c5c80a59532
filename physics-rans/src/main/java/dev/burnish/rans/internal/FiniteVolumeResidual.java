package dev.burnish.rans.internal;

import dev.burnish.linalg.BlockLu;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.ForceDerivatives;
import dev.burnish.rans.Reference;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.rans.Throughflow;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.adjoint.Lagrangian;
import dev.burnish.rans.internal.grid.Trips;
import dev.burnish.rans.internal.periodic.Copies;
import dev.burnish.rans.internal.periodic.Periodicity;
import dev.burnish.rans.internal.physics.Flight;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.internal.results.Fields;
import dev.burnish.rans.internal.results.Forces;
import dev.burnish.rans.internal.results.StructureViews;
import dev.burnish.rans.internal.scheme.Discretisation;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The flow on the mesh itself, and what users read from it. */
final class FiniteVolumeResidual extends LevelResidual implements FlowResidual {
  private final Mesh mesh;
  private final int[] meshVertex;
  private final Periodicity periodicity;
  private final Flight flight;
  private final Forces forces;

  FiniteVolumeResidual(
      Mesh mesh, Physics physics, Flight flight, FineGrid fine, Dissipation dissipation) {
    super(
        new Discretisation(
            physics, flight, fine.topology(), fine.dual(), dissipation.scheme(physics.kernels)));
    this.mesh = mesh;
    this.flight = flight;
    meshVertex = fine.meshVertex();
    periodicity = fine.periodicity();
    forces = new Forces(grid, balance);
  }

  static FiniteVolumeResidual of(FlowProblem problem, Dissipation dissipation) {
    if (problem.processor().ranks().leads()) {
      problem
          .motion()
          .check(problem.mesh(), problem.freestream(), problem.boundaries(), problem.steady());
    }
    Physics physics = new Physics(problem);
    FineGrid fine = FineGrid.of(problem, physics.blockSize);
    FiniteVolumeResidual residual =
        new FiniteVolumeResidual(problem.mesh(), physics, new Flight(physics), fine, dissipation);
    Trips.mark(physics, residual.grid.topology, residual.grid.metrics, problem.mesh());
    // Building the solver, which comes next, leaves a core idle.
    BlockLu.warmUp(problem.processor().kernels(), physics.blockSize);
    return residual;
  }

  @Override
  public void moveTo(double time, double[]... states) {
    Pose before = flight.pose();
    flight.moveTo(time);
    for (double[] state : states) {
      for (int at = 1; physics.moving && at < state.length; at += physics.blockSize) {
        Vec fixed = before.toFixed(Vec.of(state, at, physics.dim));
        flight.pose().toGrid(fixed).write(state, at, physics.dim);
      }
    }
  }

  @Override
  public Optional<Residual> within(int[] vertices) {
    return Optional.of(new LevelResidual(grid.within(vertices)));
  }

  @Override
  public double[] freestreamState() {
    return grid.freestream(true);
  }

  @Override
  public double[] uniformState() {
    return grid.freestream(false);
  }

  @Override
  public void turnWind(double alpha) {
    flight.turnWind(alpha);
  }

  @Override
  public Mesh movedMesh() {
    if (!physics.moving) {
      return mesh;
    }
    int dim = physics.dim;
    double[] moved = new double[mesh.coordinates().length];
    for (int at = 0; at < moved.length; at += dim) {
      flight.pose().place(Vec.of(mesh.coordinates(), at, dim)).write(moved, at, dim);
    }
    return new Mesh(dim, moved, mesh.cells(), mesh.boundaries());
  }

  @Override
  public int meshVertex(int vertex) {
    return meshVertex[vertex];
  }

  @Override
  public double[] toMeshOrder(double[] gathered) {
    return Copies.states(periodicity, meshVertex, gathered, physics.blockSize);
  }

  @Override
  public List<String> equationNames() {
    List<String> names =
        new ArrayList<>(
            List.of("mass", "x-momentum", "y-momentum", "z-momentum").subList(0, physics.dim + 1));
    names.add("energy");
    names.addAll(turbulenceUnknowns().size() == 1 ? List.of("turbulence") : turbulenceUnknowns());
    return List.copyOf(names);
  }

  @Override
  public List<String> turbulenceUnknowns() {
    return physics.kernels.layout("Turbulence").names();
  }

  @Override
  public void rescaleTurbulence(double[] state, double reynoldsRatio) {
    FlowKernels.Number ratio = new FlowKernels.Number(physics.kernels, 1);
    ratio.value.set(reynoldsRatio);
    run(physics.kernels.rescaleTurbulence(physics.gas, physics.model, ratio, physics.state(state)));
  }

  @Override
  public double densityResidual(double[] state) {
    balance.sum(state);
    double[] squares = new double[1];
    layout()
        .sum(
            (from, to, sums) -> {
              for (int v = from; v < to; v++) {
                sums[0] += balance.outflow.rho.get(v) * balance.outflow.rho.get(v);
              }
            },
            squares,
            1);
    return Math.sqrt(squares[0] / (double) layout().globalVertices());
  }

  @Override
  public Coefficients coefficients(double[] state, Reference reference, Set<String> boundaries) {
    balance.sum(state);
    return forces.on(reference, boundaries);
  }

  @Override
  public Map<String, Coefficients> coefficientsOfEach(
      double[] state, Reference reference, Set<String> boundaries) {
    balance.sum(state);
    Map<String, Coefficients> each = new LinkedHashMap<>();
    boundaries.forEach(name -> each.put(name, forces.on(reference, Set.of(name))));
    return each;
  }

  @Override
  public Map<String, Throughflow> openings(double[] state) {
    balance.sum(state);
    return grid.passages.measure(grid, balance.primitives);
  }

  @Override
  public ForceDerivatives differentiate(
      double[] state, Reference reference, Set<String> boundaries) {
    ByVertex byVertex = new ByVertex(grid, periodicity, meshVertex);
    return new Lagrangian(grid, balance, byVertex::of, state, reference, boundaries);
  }

  @Override
  public List<SurfacePoint> surface(double[] state) {
    balance.sum(state);
    return Copies.wholeSurface(periodicity, forces.surface(meshVertex), grid.pose());
  }

  @Override
  public List<VtuWriter.Field> fields(double[] state) {
    balance.prepare(state);
    return whole(numbers -> Fields.of(grid, balance, numbers));
  }

  @Override
  public List<VtuWriter.Field> agglomerates(int levels) {
    return whole(numbers -> StructureViews.agglomerates(wholeStructure(), numbers, levels));
  }

  @Override
  public int[] lineEdges() {
    return StructureViews.lineEdges(wholeStructure(), meshVertex);
  }

  private List<VtuWriter.Field> whole(Function<int[], List<VtuWriter.Field>> byNumbers) {
    return Copies.fields(periodicity, meshVertex, grid.pose(), byNumbers);
  }

  private Structure wholeStructure() {
    if (layout().ranks().count() > 1) {
      throw new IllegalStateException("lines and agglomerates are shown on one rank only");
    }
    return structure();
  }
}
