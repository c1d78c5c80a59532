package dev.burnish.sst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.rans.Turbulence;
import dev.burnish.rans.TurbulenceModel;
import dev.burnish.rans.TurbulenceModels;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.testkit.PluginRules;
import dev.burnish.turbulence.testkit.TurbulenceModelContract;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShearStressTransportTest extends TurbulenceModelContract {
  private static final double NU = 1e-6;

  @Override
  protected TurbulenceModel model() {
    return new ShearStressTransport.Revised();
  }

  /** Gives k both signs, and changes ω by up to a factor of e. */
  @Override
  protected double roughened(String unknown, double start, double noise) {
    return unknown.equals("eddies") ? 0.04 * (noise - 0.1) : start + 0.02 * (noise - 0.5);
  }

  @Test
  void keepsThePluginRules() {
    PluginRules.ALL.check(PluginRules.classesOf(ShearStressTransport.class));
  }

  /** The expected values are NASA's formulas for k and ω, in a flow of unit density and speed. */
  @ParameterizedTest
  @CsvSource({"sst-m, false", "sst-vm, false", "sst-2003m, false", "sst-m, true"})
  void sourcesAndEddyViscosityMatchThePublishedModel(String name, boolean sustain) {
    Map<String, Object> options =
        Map.of("sustain", sustain, "freestream_percent", 1, "freestream_ratio", 15);
    TurbulenceModel.Instance model =
        TurbulenceModels.discover()
            .create(
                new Turbulence(name, options, false), new TurbulenceModel.Flow(2, false, NU, 1));
    FlowKernels kernels = model.kernels();
    FlowKernels.Primitive q = new FlowKernels.Primitive(kernels, 1);
    q.rho.set(1);
    q.mu.set(NU);
    FlowKernels.Vertex vertex = new FlowKernels.Vertex(kernels, 1);
    vertex.volume.set(1);
    FlowKernels.Gradient gradient = new FlowKernels.Gradient(kernels, 1);
    FlowKernels.State residual = new FlowKernels.State(kernels, 1);
    Random random = new Random(11);
    for (int trial = 0; trial < 3000; trial++) {
      double omega = Math.pow(10, 4 * random.nextDouble());
      double eddies = Math.pow(10, -3 * random.nextDouble());
      double k = 1000 * NU * eddies * omega;
      double d = Math.sqrt(k) / omega * Math.pow(10, 2 * random.nextDouble());
      double dudy = omega * Math.pow(10, 2 * random.nextDouble() - 1.5);
      double dvdx = dudy * (random.nextDouble() - 0.5);
      double kRise = 10 * random.nextGaussian() / d;
      double omegaRise = 10 * random.nextGaussian() / d;
      q.turbulence.set(0, 0, eddies);
      q.turbulence.set(0, 1, Math.log(omega * NU) / 100);
      // Along x, and then along y, come T, the two unknowns, u, v and p.
      gradient.axes.set(0, 4, dvdx);
      gradient.axes.set(0, 7, eddies * (kRise - omegaRise));
      gradient.axes.set(0, 8, omegaRise / 100);
      gradient.axes.set(0, 9, dudy);
      vertex.nearness.set(1 / (d * d));
      kernels
          .sources(
              new FlowKernels.Gas(kernels, 1), model.constants(), vertex, q, gradient, residual)
          .run(0, 1);

      boolean revised = name.equals("sst-2003m");
      double cross = 2 * 0.856 * k * kRise * omegaRise;
      double viscous = 500 * NU / (d * d * omega);
      double turbulent = Math.sqrt(k) / (0.09 * omega * d);
      double crossing = 4 * 0.856 * k / (Math.max(cross, 1e-20) * d * d);
      double f1 = Math.tanh(Math.pow(Math.min(Math.max(turbulent, viscous), crossing), 4));
      double f2 = Math.tanh(Math.pow(Math.max(2 * turbulent, viscous), 2));
      double nuT = 0.31 * k / Math.max(0.31 * omega, f2 * (revised ? dudy + dvdx : dudy - dvdx));
      double production = nuT * Math.pow(name.equals("sst-vm") ? dudy - dvdx : dudy + dvdx, 2);
      double limited = Math.min(production, (revised ? 10 : 20) * 0.09 * omega * k);
      double beta = f1 * 0.075 + (1 - f1) * 0.0828;
      double gamma =
          revised
              ? f1 * 5 / 9 + (1 - f1) * 0.44
              : beta / 0.09 - (f1 * 0.5 + (1 - f1) * 0.856) * 0.41 * 0.41 / 0.3;
      double ambient = sustain ? 10 : 0;
      double ofK = limited + 0.09 * (ambient * 1.5e-4 - omega * k);
      double ofOmega =
          gamma * (revised ? limited : production) / nuT
              + beta * (ambient * ambient - omega * omega);

      double size = 1e-5 * (omega + dudy * dudy / omega);
      // The edges take the cross-diffusion, with the share that ends the closure.
      assertThat(gradient.closure.get(0, 5)).isCloseTo(1 - f1, within(1e-6));
      assertThat(gradient.closureMuT.get(0)).isCloseTo(nuT, within(1e-7 * nuT));
      assertThat(-100 * residual.turbulence.get(0, 1)).isCloseTo(ofOmega / omega, within(size));
      assertThat(-residual.turbulence.get(0, 0) / eddies)
          .isCloseTo(ofK / k - ofOmega / omega, within(size));
    }
  }
}
