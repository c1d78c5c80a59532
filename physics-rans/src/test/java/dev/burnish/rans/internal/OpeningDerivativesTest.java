package dev.burnish.rans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.InnerFaces;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.MassFlowOpening;
import dev.burnish.rans.Motion;
import dev.burnish.rans.VelocityInflow;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sums over openings and disks, and the terms of rings, are all in J v and its transpose. */
class OpeningDerivativesTest {
  @ParameterizedTest
  @CsvSource({"TRIANGLE, true", "QUADRILATERAL, false", "PRISM, false"})
  void productsEqualDifferences(Shape shape, boolean revolved) {
    Map<String, BoundaryCondition> conditions = new HashMap<>();
    Mesh mesh = boxWithDisk(shape);
    mesh.boundaries()
        .forEach(side -> conditions.put(side.name(), new BoundaryCondition.Symmetry()));
    conditions.put(
        "xmin", new MassFlowOpening.In(0.3, 1, 1.1, Optional.of(new Motion.Triple(2, 1, 0))));
    conditions.put("xmax", new MassFlowOpening.Out(0.4, 1));
    conditions.put("ymax", new VelocityInflow(0.1, Optional.empty(), 1.2, OptionalDouble.empty()));
    ActuatorDisk.Side load =
        revolved ? ActuatorDisk.Side.FRONT_WITH_THRUST : ActuatorDisk.Side.FRONT_WITH_JUMP;
    conditions.put("front", new ActuatorDisk("back", load, 0.05, 1));
    conditions.put("back", new ActuatorDisk("front", ActuatorDisk.Side.BACK, 0, 1));
    Freestream plane = new Freestream(0.4, 0, 0, 20, 300);
    try (Processor threads = Processor.start(3, Kernels.SCALAR)) {
      FlowProblem problem =
          new FlowProblem(
              mesh,
              Equations.LAMINAR,
              revolved ? plane.aboutTheAxis() : plane,
              conditions,
              threads);
      FiniteVolumeResidual flow = FiniteVolumeResidual.of(problem, Box.SCHEME);
      double[] w = Box.roughState(flow);
      double[] v = new Random(5).doubles(w.length, -1, 1).toArray();
      double[] differences = new double[w.length];
      for (double step : new double[] {1e-7, -1e-7}) {
        double[] r =
            Box.evaluate(
                flow, IntStream.range(0, w.length).mapToDouble(i -> w[i] + step * v[i]).toArray());
        Arrays.setAll(differences, i -> differences[i] + r[i] / (2 * step));
      }
      assertThat(Box.product(flow, w, v)).containsExactly(differences, within(1e-6));
      TransposeTest.assertExactTranspose(flow);
    }
  }

  /** Where the gas swells alike in all directions, viscosity does nothing. */
  @Test
  void anEvenSwellingHasNoViscousStress() {
    double[][] residuals = new double[2][];
    Mesh mesh = BoxMesh.of(Shape.TRIANGLE, 4);
    Map<String, BoundaryCondition> conditions = new HashMap<>();
    mesh.boundaries()
        .forEach(side -> conditions.put(side.name(), new BoundaryCondition.SlipWall()));
    try (Processor thread = Processor.start(1, Kernels.SCALAR)) {
      for (int k = 0; k < 2; k++) {
        Freestream stream = new Freestream(0.4, 0, 0, k == 0 ? 1 : 1e12, 300).aboutTheAxis();
        FiniteVolumeResidual flow =
            FiniteVolumeResidual.of(
                new FlowProblem(mesh, Equations.LAMINAR, stream, conditions, thread), Box.SCHEME);
        double[] w = flow.uniformState();
        for (int v = 0; v < mesh.vertices(); v++) {
          w[4 * v + 1] = 0.3 * mesh.coordinates()[2 * flow.meshVertex(v)];
          w[4 * v + 2] = 0.3 * mesh.coordinates()[2 * flow.meshVertex(v) + 1];
          w[4 * v + 3] = 2 + (w[4 * v + 1] * w[4 * v + 1] + w[4 * v + 2] * w[4 * v + 2]) / 2;
        }
        residuals[k] = Box.evaluate(flow, w);
      }
    }
    assertThat(residuals[0]).containsExactly(residuals[1], within(1e-12));
  }

  private static Mesh boxWithDisk(Shape shape) {
    Mesh box = BoxMesh.of(shape, 4);
    Elements inlet = box.boundaries().get(0).faces().get(0);
    int[] half =
        Arrays.stream(inlet.corners(), 0, inlet.corners().length / 2).map(v -> v + 2).toArray();
    List<Boundary> boundaries = new ArrayList<>(box.boundaries());
    boundaries.add(new Boundary("front", List.of(new Elements(inlet.shape(), half))));
    return InnerFaces.cut(
        new Mesh(box.dimension(), box.coordinates(), box.cells(), boundaries), "front", "back");
  }
}
