package dev.burnish.rans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The generated source term against the model's formulas, written out with library functions. */
class SpalartAllmarasTest {
  private static final double NU = 1e-6;

  @Test
  void sourceMatchesThePublishedModelOnEveryBranch() {
    FlowKernels kernels = FlowKernels.of(2, 2, false);
    Random random = new Random(11);
    for (int trial = 0; trial < 5000; trial++) {
      double ft2Peak = trial % 2 == 0 ? 1.2 : 0;
      double[] gas = {1.4, NU, 0.368, NU, 3, ft2Peak, 0, 1, 1, 1, 1, 0};
      double chi = Math.pow(10, 4 * random.nextDouble() - 1) * (trial % 5 == 0 ? -1 : 1);
      double distance = Math.pow(10, -3 * random.nextDouble());
      double vorticity =
          Math.pow(10, 3 * random.nextDouble() - 1.5) * Math.abs(chi) * NU / (distance * distance);

      double[] scratch = new double[FlowKernels.SCRATCH];
      double[] primitives = new double[kernels.place("Primitive")];
      kernels.primitives(scratch, 0, 1, gas, new double[] {1, 0, 0, 1 / 0.56, chi}, primitives);
      double[] gradient = new double[kernels.place("Gradient")];
      gradient[kernels.place("Field") + kernels.place("Field.u")] = vorticity;
      double[] vertex = new double[kernels.place("Vertex")];
      vertex[kernels.place("Vertex.volume")] = 1;
      vertex[kernels.place("Vertex.nearness")] = 1 / (distance * distance);
      double[] residual = new double[5];
      kernels.sources(scratch, 0, 1, gas, vertex, primitives, gradient, residual);

      double size = Math.abs(chi) * NU * (vorticity + Math.abs(chi) * NU / (distance * distance));
      assertThat(-residual[4] * NU)
          .isCloseTo(source(chi, vorticity, distance, ft2Peak), within(1e-7 * size));
    }
  }

  private static double source(double chi, double omega, double d, double ft2Peak) {
    double cb1 = 0.1355;
    double k2 = 0.41 * 0.41;
    double cw1 = cb1 / k2 + 1.622 * 1.5;
    double nu = chi * NU;
    if (chi < 0) {
      return cb1 * (1 - 1.2) * omega * nu + cw1 * nu * nu / (d * d);
    }
    double fv1 = Math.pow(chi, 3) / (Math.pow(chi, 3) + Math.pow(7.1, 3));
    double bar = nu * (1 - chi / (1 + chi * fv1)) / (k2 * d * d);
    double s =
        bar >= -0.7 * omega
            ? omega + bar
            : omega + omega * (0.49 * omega + 0.9 * bar) / (-0.5 * omega - bar);
    double r = Math.min(nu / (s * k2 * d * d), 10);
    double g = r + 0.3 * (Math.pow(r, 6) - r);
    double fw = g * Math.pow(65 / (Math.pow(g, 6) + 64), 1.0 / 6);
    double ft2 = ft2Peak * Math.exp(-0.5 * chi * chi);
    return cb1 * (1 - ft2) * s * nu - (cw1 * fw - cb1 / k2 * ft2) * nu * nu / (d * d);
  }
}
