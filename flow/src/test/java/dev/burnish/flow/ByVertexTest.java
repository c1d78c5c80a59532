package dev.burnish.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.cases.Problems;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The derivative of Q − ψ · R by the mesh equals central differences. It does so for any state and
 * any ψ, so rough ones try every term, and nothing need be solved.
 */
class ByVertexTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final Processor THREADS = Processor.start(2, Kernels.SCALAR);

  /** Below this, round-off in the differences nears the tolerance. */
  private static final double STEP = 3e-6;

  private static final String LAMINAR = "flow={equations='laminar', mach=0.4, reynolds=300}";
  private static final String TURBULENT = "flow={mach=0.4, reynolds=1e4}";
  private static final String TURNING =
      "motion={center=[-0.3, 0.1, 0], rotation={axis=[0, 0, 1], radius=2, tip_mach=0.5}}";

  @TempDir private Path folder;

  @AfterAll
  static void stop() {
    THREADS.close();
  }

  @ParameterizedTest
  @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
  void inEachShapeOfCell(Shape shape) {
    assertExact(box(shape, 1), TURBULENT);
    assertExact(box(shape, 1), LAMINAR, "flow.mach=0", TURNING, "boundaries.xmin=wall");
  }

  /** Flat cells merge into layers on the wall, and hand their diffusion on elsewhere. */
  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE", "TETRAHEDRON", "PYRAMID"})
  void inFlatCells(Shape shape) {
    assertExact(box(shape, 0.1), TURBULENT, "turbulence.model='sst-m'");
    assertExact(box(shape, 0.3), LAMINAR, "flow.mach=0", TURNING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "boundaries.ymax={type='wall', temperature=350}",
        "boundaries.ymax={type='wall', heat_flux=1e4, velocity=[30, 0, 0]}",
        "boundaries.ymax='slip-wall'",
        "boundaries.xmax={type='mass-flow-outflow', mass_flow=100}",
        "boundaries.xmin={type='mass-flow-inflow', mass_flow=100}",
        "turbulence.qcr=true",
        "transition.turbulence_percent=0.1",
        "flow.reynolds=1e6",
        "flow.equations='euler'",
      })
  void withEachFeature(String setting) {
    assertExact(box(Shape.QUADRILATERAL, 0.5), TURBULENT, "flow.pressure=1e5", setting);
  }

  @Test
  void roundAnAxis() {
    Mesh mesh = box(Shape.TRIANGLE, 0.5);
    assertExact(
        new SmallDucts(folder).of(flattened(mesh), TURBULENT, "flow.axisymmetric=true"),
        at -> at % 2 == 0 || mesh.coordinates()[at] > 0);
  }

  @Test
  void throughADisk() {
    Mesh mesh = SmallDucts.withDisk(jiggled(BoxMesh.of(Shape.QUADRILATERAL, 4), 1), 4, 0.6);
    CaseFile file =
        new SmallDucts(folder)
            .of(mesh, "flow.pressure=1e5", "boundaries.ymin='slip-wall'", SmallDucts.DISK);
    assertExact(file, at -> true);
  }

  /** A vertex on a periodic boundary moves with its copy. */
  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE", "TETRAHEDRON", "HEXAHEDRON"})
  void inASector(Shape shape) {
    Mesh mesh = BoxMesh.of(shape, 3);
    int dim = mesh.dimension();
    double[] x = mesh.coordinates();
    double[] move = new double[x.length];
    for (int at = 0; at < x.length; at += dim) {
      double wave = Math.sin(2 * Math.PI * x[at + 1] + 7 * x[at] + (dim == 3 ? 5 * x[at + 2] : 0));
      double radius = 1 + x[at] + 0.03 * wave;
      double angle = Math.PI / 3 * x[at + 1] + 0.3 * x[at];
      x[at] = radius * Math.cos(angle);
      x[at + 1] = radius * Math.sin(angle);
      move[at] = 0.1 * wave * Math.cos(angle + 1);
      move[at + 1] = 0.1 * wave * Math.sin(angle + 1);
    }
    List<String> all =
        new ArrayList<>(List.of(TURBULENT, "flow.mach=0", "flow.up='z'").subList(0, dim));
    all.add("motion={rotation={radius=2, tip_mach=0.5}}");
    all.add("boundaries={xmin='wall', xmax='farfield', ymin={type='periodic', partner='ymax'}}");
    all.addAll(
        dim == 3 ? List.of("boundaries.zmin='wall'", "boundaries.zmax='farfield'") : List.of());
    assertExact(new SmallDucts(folder).of(mesh, all.toArray(String[]::new)), move);
  }

  @Test
  void withTheFarFieldsVortex() {
    assertExact(SmallFlows.airfoil("flow.equations='euler'", "mesh.farfield=3"), at -> true);
  }

  private static Mesh box(Shape shape, double height) {
    return jiggled(BoxMesh.of(shape, 3), height);
  }

  private static Mesh jiggled(Mesh mesh, double height) {
    Random random = new Random(7);
    double[] x = mesh.coordinates();
    for (int at = 0; at < x.length; at++) {
      x[at] += 0.06 * (random.nextDouble() - 0.5);
      x[at] *= at % mesh.dimension() == 1 ? height : 1;
    }
    return mesh;
  }

  private static Mesh flattened(Mesh mesh) {
    for (int v : mesh.boundaries().get(2).faces().get(0).corners()) {
      mesh.coordinates()[2 * v + 1] = 0;
    }
    return mesh;
  }

  private void assertExact(Mesh mesh, String flow, String... settings) {
    List<String> all =
        new ArrayList<>(List.of(flow, "flow.reynolds_length=1", "reference={area=1, length=1}"));
    all.add("boundaries={xmin='inflow', xmax='outflow', ymin='wall', ymax='farfield'}");
    if (mesh.dimension() == 3) {
      all.addAll(List.of("boundaries.zmin='wall'", "boundaries.zmax='farfield'", "flow.up='z'"));
    }
    all.addAll(List.of(settings));
    assertExact(new SmallDucts(folder).of(mesh, all.toArray(String[]::new)), at -> true);
  }

  /** Takes the coordinates that may move. */
  private static void assertExact(CaseFile file, IntPredicate free) {
    double[] move = noise(file.load().mesh().coordinates().length, 1);
    IntStream.range(0, move.length).filter(free.negate()).forEach(at -> move[at] = 0);
    assertExact(file, move);
  }

  private static void assertExact(CaseFile file, double[] move) {
    FlowCase flowCase = file.load();
    Lagrangian unmoved = new Lagrangian(file.stack(PLUGINS), flowCase, move, 0);
    double[] byVertex = unmoved.byVertex();

    double ahead = new Lagrangian(unmoved.stack, flowCase, move, STEP).value(unmoved.state);
    double behind = new Lagrangian(unmoved.stack, flowCase, move, -STEP).value(unmoved.state);

    double usual = Math.sqrt(dot(byVertex, byVertex) * dot(move, move) / move.length);
    assertThat(dot(byVertex, move)).isCloseTo((ahead - behind) / (2 * STEP), within(1e-7 * usual));
  }

  private static double[] noise(int length, long seed) {
    return new Random(seed).doubles(length, -0.1, 0.1).toArray();
  }

  private static double dot(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
  }

  /** Its vectors are in the mesh's order, as the solver's changes with the mesh. */
  private static final class Lagrangian {
    private final Stack stack;
    private final FlowCase flowCase;
    private final FlowResidual residual;
    private final Set<String> walls;
    private final double[] state;
    private final double[] adjoint;

    Lagrangian(Stack stack, FlowCase given, double[] move, double step) {
      this.stack = stack;
      Mesh mesh = given.mesh();
      double[] x = mesh.coordinates().clone();
      IntStream.range(0, x.length).forEach(at -> x[at] += step * move[at]);
      flowCase = Moved.of(given, new Mesh(mesh.dimension(), x, mesh.cells(), mesh.boundaries()));
      residual = (FlowResidual) stack.createResidual(Problems.of(flowCase, PLUGINS, THREADS));
      walls = flowCase.boundaryNames(CaseBoundary::isSolid);
      state = residual.toMeshOrder(residual.uniformState());
      double[] noise = noise(state.length, 2);
      int n = residual.layout().blockSize();
      for (int i = 0; i < state.length; i++) {
        boolean turbulence = i % n > mesh.dimension() + 1;
        state[i] += turbulence ? 0.05 + 0.2 * noise[i] : 0.3 * noise[i];
      }
      adjoint = inSolversOrder(noise(state.length, 3));
    }

    double value(double[] byMesh) {
      double[] w = inSolversOrder(byMesh);
      double[] r = residual.layout().newVector();
      residual.evaluate(w, r);
      return residual.coefficients(w, flowCase.reference(), walls).total().pitch()
          - dot(adjoint, r);
    }

    double[] byVertex() {
      return residual
          .differentiate(inSolversOrder(state), flowCase.reference(), walls)
          .total(Quantity.CM, adjoint)
          .byVertex();
    }

    private double[] inSolversOrder(double[] byMesh) {
      int n = residual.layout().blockSize();
      double[] vector = residual.layout().newVector();
      for (int v = 0; v < residual.layout().vertices(); v++) {
        System.arraycopy(byMesh, residual.meshVertex(v) * n, vector, v * n, n);
      }
      return vector;
    }
  }
}
