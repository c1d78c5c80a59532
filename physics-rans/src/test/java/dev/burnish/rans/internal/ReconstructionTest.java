package dev.burnish.rans.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.Freestream;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ReconstructionTest {
  private static final List<Shape> SHAPES = Box.SHAPES;
  private static final Dissipation CENTRAL = new Dissipation(0, 0, 0.2, 0.1);

  @AutoClose private final Processor processor = Processor.start(2, Kernels.SCALAR);

  @ParameterizedTest
  @FieldSource("SHAPES")
  void aLinearFieldIsNotDissipatedOnAnIrregularMesh(Shape shape) {
    Random random = new Random(shape.ordinal());
    for (double thickness : new double[] {1, 1e-3}) {
      for (double mach : new double[] {0.05, 0.8, 2}) {
        Mesh mesh = irregular(shape, thickness, random);
        double curved = dissipation(mesh, thickness, mach, s -> s + s * s);
        assertThat(curved).isGreaterThan(1e-7);
        assertThat(dissipation(mesh, thickness, mach, s -> s)).isLessThan(1e-14);
      }
    }
  }

  /** Returns a box with every vertex moved, and cells that grow along each axis. */
  private static Mesh irregular(Shape shape, double thickness, Random random) {
    Mesh mesh = BoxMesh.of(shape, 5);
    double[] x = mesh.coordinates();
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.expm1(1.5 * (x[i] + 0.06 * (random.nextDouble() - 0.5))) / 3.5;
      x[i] *= i % mesh.dimension() == 1 ? thickness : 1;
    }
    return mesh;
  }

  /** Returns the most that dissipation adds to a residual. Each field has a slope of its own. */
  private double dissipation(Mesh mesh, double thickness, double mach, DoubleUnaryOperator shape) {
    Map<String, BoundaryCondition> far = new HashMap<>();
    mesh.boundaries().forEach(side -> far.put(side.name(), new BoundaryCondition.FarField()));
    FlowProblem problem =
        new FlowProblem(mesh, Equations.EULER, new Freestream(mach, 0, 0, 1, 300), far, processor);
    FiniteVolumeResidual damped = FiniteVolumeResidual.of(problem, Box.SCHEME);
    int dim = mesh.dimension();
    double[] slopes = new Random(1).doubles((dim + 2) * dim, -0.1, 0.1).toArray();
    double[] state = damped.layout().newVector();
    for (int v = 0; v < mesh.vertices(); v++) {
      double[] fields = new double[dim + 2];
      for (int f = 0; f < fields.length; f++) {
        for (int k = 0; k < dim; k++) {
          double x = mesh.coordinates()[damped.meshVertex(v) * dim + k] / (k == 1 ? thickness : 1);
          fields[f] += slopes[f * dim + k] * shape.applyAsDouble(x);
        }
      }
      double pressure = (1 + fields[dim + 1]) / 1.4;
      double density = 1.4 * pressure / (1 + fields[0]);
      int at = v * (dim + 2);
      state[at] = density;
      state[at + dim + 1] = pressure / 0.4;
      for (int k = 1; k <= dim; k++) {
        double velocity = mach * (1 + fields[k]);
        state[at + k] = density * velocity;
        state[at + dim + 1] += density * velocity * velocity / 2;
      }
    }
    double[] difference = Box.evaluate(FiniteVolumeResidual.of(problem, CENTRAL), state);
    damped.layout().addScaled(difference, -1, Box.evaluate(damped, state), difference);
    return damped.layout().largest(difference).magnitude();
  }
}
