package dev.burnish.rans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowResidual;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Diffusion across flat cells must be the three-point difference, whatever their shape. */
class SkewnessTest {
  private static final int CELLS = 8;
  private static final double THICKNESS = 1e-4;
  private static final double SPACING = THICKNESS / CELLS;
  private static final double MACH = 0.5;

  @ParameterizedTest
  @EnumSource(names = {"QUADRILATERAL", "TRIANGLE", "HEXAHEDRON", "PRISM", "TETRAHEDRON"})
  void smoothShearAndWigglesAreBothDiffusedInFull(Shape shape) {
    // Vertex gradients see nothing of the wiggle, so only nearest neighbours can damp it.
    assertThat(secondDifference(shape, layer -> layer * layer)).isCloseTo(2, withinPercentage(1));
    assertThat(secondDifference(shape, layer -> Math.cos(Math.PI * layer)))
        .isCloseTo(-4, withinPercentage(1));
  }

  /** Returns the viscous force in the middle of a shear flow, as a difference between layers. */
  private static double secondDifference(Shape shape, DoubleUnaryOperator profile) {
    Mesh mesh = BoxMesh.of(shape, CELLS);
    int dim = mesh.dimension();
    double[] x = mesh.coordinates();
    int middle =
        IntStream.range(0, mesh.vertices())
            .filter(v -> IntStream.range(0, dim).allMatch(k -> x[v * dim + k] == 0.5))
            .findFirst()
            .orElseThrow();
    IntStream.range(0, mesh.vertices()).forEach(v -> x[v * dim + 1] *= THICKNESS);
    try (Processor processor = Processor.start(1, Kernels.SCALAR)) {
      FlowResidual flow =
          Box.residual(
              mesh, Equations.LAMINAR, MACH, name -> new BoundaryCondition.FarField(), processor);
      int n = flow.layout().blockSize();
      double amplitude = 1e-5;
      double[] w = flow.layout().newVector();
      int row = 0;
      for (int v = 0; v < mesh.vertices(); v++) {
        double u = amplitude * profile.applyAsDouble(x[flow.meshVertex(v) * dim + 1] / SPACING);
        w[v * n] = 1;
        w[v * n + 1] = u;
        w[v * n + n - 1] = 1 / (1.4 * 0.4) + u * u / 2;
        row = flow.meshVertex(v) == middle ? v * n + 1 : row;
      }
      double viscosity = MACH / Box.REYNOLDS;
      double volume = MedianDual.of(mesh).volumes()[middle];
      return -Box.evaluate(flow, w)[row] * SPACING * SPACING / (viscosity * volume * amplitude);
    }
  }
}
