package dev.burnish.rans.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FarBodyTest {
  private static final Mesh AIRFOIL =
      AirfoilMesher.mesh(Airfoil.naca("2412"), new AirfoilMesher.Settings(2e3, 0.2, false, 2));

  @AutoClose private final Processor processor = Processor.start(2, Kernels.SCALAR);

  @ParameterizedTest
  @EnumSource(names = {"EULER", "LAMINAR"})
  void productIsExactWithTheVortex(Equations equations) {
    FiniteVolumeResidual with = flow(AIRFOIL, "airfoil", equations, 0.4, true);
    FiniteVolumeResidual without = flow(AIRFOIL, "airfoil", equations, 0.4, false);
    double[] w = Box.roughState(with);
    double[] v = new Random(5).doubles(w.length, -1, 1).toArray();
    double[] vortexPart = Box.product(with, w, v);
    with.layout().addScaled(vortexPart, -1, Box.product(without, w, v), vortexPart);

    assertThat(with.layout().largest(vortexPart).magnitude()).isGreaterThan(1e-4);
    assertThat(ResidualTest.productError(with, w)).isLessThan(2e-7);
  }

  @Test
  void thereIsNoneInSupersonicFlowOrWhereAWallMeetsTheFarField() {
    assertThat(vortexActs(AIRFOIL, "airfoil", 0.9)).isTrue();
    assertThat(vortexActs(AIRFOIL, "airfoil", 1.2)).isFalse();
    assertThat(vortexActs(Box.warped(Shape.QUADRILATERAL, 1), "ymin", 0.4)).isFalse();
  }

  private boolean vortexActs(Mesh mesh, String wall, double mach) {
    FiniteVolumeResidual with = flow(mesh, wall, Equations.EULER, mach, true);
    double[] w = Box.roughState(with);
    return !Arrays.equals(
        Box.evaluate(with, w), Box.evaluate(flow(mesh, wall, Equations.EULER, mach, false), w));
  }

  private FiniteVolumeResidual flow(
      Mesh mesh, String wall, Equations equations, double mach, boolean vortex) {
    return Box.residual(
        mesh,
        equations,
        mach,
        name ->
            name.equals(wall)
                ? new BoundaryCondition.Wall()
                : new BoundaryCondition.FarField(vortex),
        processor);
  }
}
