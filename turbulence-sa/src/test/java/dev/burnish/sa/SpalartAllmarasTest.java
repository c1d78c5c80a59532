package dev.burnish.sa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.rans.TurbulenceModel;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.testkit.PluginRules;
import dev.burnish.turbulence.testkit.TurbulenceModelContract;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpalartAllmarasTest extends TurbulenceModelContract {
  private static final double NU = 1e-6;

  @Override
  protected TurbulenceModel model() {
    return new SpalartAllmaras.WithFt2();
  }

  /** Has both signs. */
  @Override
  protected double roughened(String unknown, double start, double noise) {
    return start + 0.04 * (noise - 0.3);
  }

  @Test
  void keepsThePluginRules() {
    PluginRules.ALL.check(PluginRules.classesOf(SpalartAllmaras.class));
  }

  @Test
  void aCoarseCorrectionLeavesTheModelAlone() {
    try (Processor processor = Processor.start(1, Kernels.SCALAR)) {
      Sample sample = sample(processor);
      double[] correction = new Random(1).doubles(sample.state().length, -1e-3, 1e-3).toArray();
      sample.residual().limit(sample.state(), correction, Residual.Update.COARSE_CORRECTION);
      for (int i = 0; i < correction.length; i += 6) {
        assertThat(correction[i]).isNotZero();
        assertThat(correction[i + 5]).isCloseTo(0, within(0.0));
      }
    }
  }

  /** The formulas are written out below with library functions. */
  @Test
  void sourceMatchesThePublishedModelOnEveryBranch() {
    SaKernels kernels = SaKernels.of(2, false);
    FlowKernels.Gas gas = new FlowKernels.Gas(kernels, 1);
    gas.viscosity.set(NU);
    SaKernels.Model model = new SaKernels.Model(kernels, 1);
    model.unit.set(NU);
    FlowKernels.Primitive q = new FlowKernels.Primitive(kernels, 1);
    q.rho.set(1);
    q.mu.set(NU);
    FlowKernels.Vertex vertex = new FlowKernels.Vertex(kernels, 1);
    vertex.volume.set(1);
    FlowKernels.Gradient gradient = new FlowKernels.Gradient(kernels, 1);
    FlowKernels.State residual = new FlowKernels.State(kernels, 1);
    Random random = new Random(11);
    for (int trial = 0; trial < 5000; trial++) {
      double ft2Peak = trial % 2 == 0 ? 1.2 : 0;
      double chi = Math.pow(10, 4 * random.nextDouble() - 1) * (trial % 5 == 0 ? -1 : 1);
      double distance = Math.pow(10, -3 * random.nextDouble());
      double vorticity =
          Math.pow(10, 3 * random.nextDouble() - 1.5) * Math.abs(chi) * NU / (distance * distance);

      model.ft2Peak.set(ft2Peak);
      q.turbulence.set(chi);
      // Along y come T, the unknown and then u.
      gradient.axes.set(0, kernels.layout("Field").size() + 2, vorticity);
      vertex.nearness.set(1 / (distance * distance));
      kernels.sources(gas, model, vertex, q, gradient, residual).run(0, 1);

      double size = Math.abs(chi) * NU * (vorticity + Math.abs(chi) * NU / (distance * distance));
      assertThat(-residual.turbulence.get(0) * NU)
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
