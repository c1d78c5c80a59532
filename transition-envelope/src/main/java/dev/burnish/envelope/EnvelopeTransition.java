package dev.burnish.envelope;

import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.TurbulenceModel;
import dev.burnish.rans.transition.Transition;
import dev.burnish.spi.Option;
import dev.burnish.spi.Settings;
import java.util.List;

/**
 * Transition by the e<sup>N</sup> method, on top of Spalart and Allmaras's model. {@code
 * envelope.phys} states it. It has no crossflow instability.
 */
public final class EnvelopeTransition implements TurbulenceModel {
  private static final Option<Double> RATIO =
      Option.real(
          "freestream_ratio",
          0.1,
          "ν̃/ν in the freestream.",
          "a number from 1e-6 to 1e6",
          x -> x >= 1e-6 && x <= 1e6);
  private static final Option<Double> PERCENT =
      Option.real(
          Transition.PERCENT,
          0,
          "A case's transition.turbulence_percent; 0 for no natural transition.",
          "a number of at least 0",
          x -> x >= 0);

  /** Below this, sound and vibration set the waves off, and calmer air gains nothing. */
  private static final double LEAST_PERCENT = 0.01;

  /** That of a quiet wind tunnel, for separated layers where the case gives none. */
  private static final double QUIET_PERCENT = 0.07;

  /** For the service loader. */
  public EnvelopeTransition() {}

  @Override
  public String name() {
    return Transition.MODEL;
  }

  @Override
  public String description() {
    return "Spalart and Allmaras's model with transition, which a case's transition table picks.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        RATIO, PERCENT, trip(Transition.TRIP_UPPER, "upper"), trip(Transition.TRIP_LOWER, "lower"));
  }

  @Override
  public Instance create(Flow flow, Settings settings) {
    EnvelopeKernels kernels = EnvelopeKernels.of(flow.dimension(), flow.vector());
    EnvelopeKernels.Model model = new EnvelopeKernels.Model(kernels, 1);
    boolean natural = settings.get(PERCENT) > 0;
    double percent = natural ? Math.max(LEAST_PERCENT, settings.get(PERCENT)) : QUIET_PERCENT;
    model.unit.set(FlowResidual.NU_UNIT * flow.viscosity());
    model.far.set(settings.get(RATIO) / FlowResidual.NU_UNIT);
    model.speed.set(flow.speed());
    model.natural.set(natural ? 1 : 0);
    model.critical.set(criticalAmplification(percent));
    return new Instance(kernels, model);
  }

  /** Mack's relation, which Drela has levelled off so that it stays positive. */
  private static double criticalAmplification(double percent) {
    return -8.43 - 2.4 * StrictMath.log(0.025 * StrictMath.tanh(percent / 2.5));
  }

  private static Option<Double> trip(String key, String side) {
    return Option.real(
        key,
        1,
        "A case's transition.trip." + side + "; 1 for no trip.",
        "a number from 0 to 1",
        x -> x >= 0 && x <= 1);
  }
}
