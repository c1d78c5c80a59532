package dev.burnish.rans.internal;

import dev.burnish.rans.FlowProblem;
import dev.burnish.spi.Option;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualFactory;
import dev.burnish.spi.Settings;
import java.util.List;

/** Vertex-based finite volumes on the median dual, with second-order matrix dissipation. */
public final class FlowResidualFactory implements ResidualFactory<FlowProblem> {
  private static final Option<Double> SECOND =
      Option.real(
          "second_difference",
          1,
          "Scales the dissipation at shocks.",
          "a number of at least 0",
          x -> x >= 0);
  private static final Option<Double> FOURTH =
      Option.positive(
          "fourth_difference", 0.04, "The coefficient k4 of the dissipation in smooth flow.");
  private static final Option<Double> ACOUSTIC_FLOOR =
      Option.positive(
          "acoustic_floor",
          0.2,
          "The least speed of sound waves in the dissipation, over the speed of sound, or twice the flow's if that is less.");
  private static final Option<Double> CONVECTIVE_FLOOR =
      Option.positive("convective_floor", 0.1, "The same for shear and entropy waves.");

  @Override
  public String name() {
    return "flow";
  }

  @Override
  public String description() {
    return "Compressible Euler, laminar or RANS flow, by finite volumes with matrix dissipation.";
  }

  @Override
  public Class<FlowProblem> problemType() {
    return FlowProblem.class;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SECOND, FOURTH, ACOUSTIC_FLOOR, CONVECTIVE_FLOOR);
  }

  @Override
  public Residual create(FlowProblem problem, Settings settings) {
    return FiniteVolumeResidual.of(
        problem,
        new Dissipation(
            settings.get(SECOND),
            settings.get(FOURTH),
            settings.get(ACOUSTIC_FLOOR),
            settings.get(CONVECTIVE_FLOOR)));
  }
}
