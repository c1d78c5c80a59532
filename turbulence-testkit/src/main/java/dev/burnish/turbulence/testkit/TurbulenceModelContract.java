package dev.burnish.turbulence.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnish.kernelgen.runtime.WarmUp;
import dev.burnish.linalg.Agglomerator;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Gas;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Turbulence;
import dev.burnish.rans.TurbulenceModel;
import dev.burnish.rans.TurbulenceModels;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualFactory;
import dev.burnish.testkit.Components;
import dev.burnish.testkit.ResidualContract;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/**
 * What a {@link TurbulenceModel} promises, tried on flows in a small box. Implement {@link #model}
 * to inherit these tests and those of any residual. They need {@code --add-modules
 * jdk.incubator.vector}.
 */
@API(status = API.Status.EXPERIMENTAL)
public abstract class TurbulenceModelContract extends ResidualContract {
  private static final BoundaryCondition FAR = new BoundaryCondition.FarField();
  private static final List<Shape> SHAPES = List.of(Shape.TRIANGLE, Shape.PRISM);

  /** For subclasses. */
  protected TurbulenceModelContract() {}

  /** Returns the model under test. */
  protected abstract TurbulenceModel model();

  /** Returns the turbulence to test it in; by default with QCR, and no option set. */
  protected Turbulence turbulence() {
    return new Turbulence(model().name(), Map.of(), true);
  }

  /** Returns an unknown of a rough state, given its starting value and noise from 0 to 1. */
  protected double roughened(String unknown, double start, double noise) {
    return start + 0.04 * noise;
  }

  @Override
  protected Sample sample(Processor processor) {
    return box(Shape.PRISM, FAR, Motion.NONE, processor);
  }

  /** J·v and its transpose are exact in 2D and 3D, beside each kind of boundary. */
  @Test
  public void productIsExactAtEachBoundary() {
    List<BoundaryCondition> sides =
        List.of(
            new BoundaryCondition.IsothermalWall(350),
            new BoundaryCondition.SlipWall(),
            new BoundaryCondition.Symmetry(),
            new BoundaryCondition.Inflow(1.3, 1.1),
            new BoundaryCondition.Outflow(0.9));
    for (Shape shape : SHAPES) {
      for (BoundaryCondition side : sides) {
        assertExactProduct(processor -> box(shape, side, Motion.NONE, processor));
      }
    }
  }

  /** Both are exact in the other shapes of cell too. */
  @Test
  public void productIsExactInEachShapeOfCell() {
    for (Shape shape :
        List.of(Shape.QUADRILATERAL, Shape.TETRAHEDRON, Shape.PYRAMID, Shape.HEXAHEDRON)) {
      assertExactProduct(processor -> box(shape, FAR, Motion.NONE, processor));
    }
  }

  /** Both are exact in a turning frame, on the mesh and on its agglomerates. */
  @Test
  public void productIsExactInATurningFrameAndOnAgglomerates() {
    Motion.Rotation rotation = new Motion.Rotation(new Motion.Triple(0, 0, 1), 1, 0.6, 0);
    Motion turning =
        new Motion(
            new Motion.Triple(-0.3, 0.1, 0),
            rotation,
            Motion.Oscillation.NONE,
            Motion.Oscillation.NONE);
    for (Shape shape : SHAPES) {
      assertExactProduct(processor -> box(shape, FAR, turning, processor));
      assertExactProduct(
          processor -> {
            Sample fine = box(shape, FAR, turning, processor);
            Residual coarse =
                fine.residual().coarsen(Agglomerator.levels(fine.residual().structure(), 1).get(0));
            return new Sample(
                coarse, Arrays.copyOf(fine.state(), coarse.layout().newVector().length));
          });
    }
  }

  /**
   * The vector kernels give the bits of their scalar twins: in R, both products and each matrix.
   */
  @Test
  public void vectorKernelsGiveTheSameBits() {
    WarmUp.skip(true);
    try (Processor scalar = Processor.start(2, Kernels.SCALAR);
        Processor vector = Processor.start(2, Kernels.VECTOR)) {
      for (Shape shape : SHAPES) {
        assertArrayEquals(
            everything(box(shape, FAR, Motion.NONE, scalar)),
            everything(box(shape, FAR, Motion.NONE, vector)));
      }
    } finally {
      WarmUp.skip(false);
    }
  }

  /** Each field that it shows is finite, and the eddy viscosity is zero at a wall. */
  @Test
  public void fieldsAreSound() {
    try (Processor processor = Processor.start(1, Kernels.SCALAR)) {
      FlowResidual flow = (FlowResidual) sample(processor).residual();
      double[] start = flow.freestreamState();
      for (VtuWriter.Field field : flow.fields(start)) {
        assertEquals(
            0,
            Arrays.stream(field.values()).filter(x -> !Double.isFinite(x)).count(),
            field.name());
        if (field.name().equals("eddy_viscosity")) {
          assertEquals(
              0, field.values()[flow.surface(start).get(0).vertex()], 1e-12, "μt at a wall");
        }
      }
    }
  }

  /**
   * Returns a rough flow in a warped box, with a wall below, a condition on two sides, and far
   * fields.
   */
  protected final Sample box(
      Shape shape, BoundaryCondition side, Motion motion, Processor processor) {
    // A smaller box has no agglomerates.
    Mesh mesh = BoxMesh.of(shape, shape == Shape.TRIANGLE ? 11 : 4);
    Random random = new Random(7);
    double[] x = mesh.coordinates();
    Arrays.setAll(
        x,
        i -> (x[i] + 0.02 * (random.nextDouble() - 0.5)) * (i % mesh.dimension() == 1 ? 0.3 : 1));
    Map<String, BoundaryCondition> conditions = new HashMap<>();
    mesh.boundaries().forEach(boundary -> conditions.put(boundary.name(), FAR));
    conditions.putAll(Map.of("ymin", new BoundaryCondition.Wall(), "xmin", side, "ymax", side));
    Freestream wind =
        new Freestream(motion.rotates() ? 0 : 0.8, 7, 4, 2000, 300, Gas.AIR, turbulence());
    FlowResidual flow =
        discretise(
            new FlowProblem(
                mesh,
                Equations.RANS,
                wind,
                conditions,
                motion,
                true,
                processor,
                Optional.empty(),
                new TurbulenceModels(List.of(model()))));
    double[] state = flow.freestreamState();
    for (int i = 0; i < state.length; i++) {
      int own = i % flow.layout().blockSize() - mesh.dimension() - 2;
      double noise = random.nextDouble();
      state[i] =
          own < 0
              ? state[i] + 0.1 * (noise - 0.5)
              : roughened(flow.turbulenceUnknowns().get(own), state[i], noise);
    }
    return new Sample(flow, state);
  }

  @SuppressWarnings("unchecked") // The factory says what it takes.
  private static FlowResidual discretise(FlowProblem problem) {
    for (ResidualFactory<?> factory : ServiceLoader.load(ResidualFactory.class)) {
      if (factory.name().equals("flow")) {
        return (FlowResidual)
            Components.create((ResidualFactory<FlowProblem>) factory, problem, Map.of());
      }
    }
    throw new IllegalStateException("burnish-physics-rans provides no residual");
  }

  private static void assertExactProduct(Function<Processor, Sample> samples) {
    ResidualContract contract =
        new ResidualContract() {
          @Override
          protected Sample sample(Processor processor) {
            return samples.apply(processor);
          }
        };
    contract.productIsExact();
    contract.transposeIsExact();
  }

  private static double[] everything(Sample sample) {
    Residual residual = sample.residual();
    double[] r = residual.layout().newVector();
    double[] product = residual.layout().newVector();
    residual.evaluate(sample.state(), r);
    residual.linearize(sample.state()).apply(r, product);
    DoubleStream.Builder all = DoubleStream.builder();
    DoubleStream.concat(Arrays.stream(r), Arrays.stream(product)).forEach(all);
    residual.linearizeTransposed(sample.state()).apply(r, product);
    Arrays.stream(product).forEach(all);
    BlockMatrix matrix = new BlockMatrix(residual.structure());
    for (Approximation purpose : Approximation.values()) {
      residual.approximateJacobian(sample.state(), purpose, matrix);
      for (float value : matrix.values()) {
        all.add(value);
      }
    }
    return all.build().toArray();
  }
}
