package dev.burnish.sa;

import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.TurbulenceModel;
import dev.burnish.spi.Option;
import dev.burnish.spi.Settings;
import java.util.List;

/** Spalart and Allmaras's one-equation model, with the branch that restores a negative ν̃. */
public abstract class SpalartAllmaras implements TurbulenceModel {
  private static final Option<Double> RATIO =
      Option.real(
          "freestream_ratio",
          3,
          "ν̃/ν in the freestream.",
          "a number from 1e-6 to 1e6",
          x -> x >= 1e-6 && x <= 1e6);

  private final String name;
  private final String description;
  private final double ft2Peak;

  private SpalartAllmaras(String name, String description, double ft2Peak) {
    this.name = name;
    this.description = description;
    this.ft2Peak = ft2Peak;
  }

  /** NASA's SA-neg. */
  public static final class WithFt2 extends SpalartAllmaras {
    /** For the service loader. */
    public WithFt2() {
      super("sa-neg", "Spalart and Allmaras's one-equation turbulence model.", 1.2);
    }
  }

  /** NASA's SA-noft2-neg. */
  public static final class WithoutFt2 extends SpalartAllmaras {
    /** For the service loader. */
    public WithoutFt2() {
      super("sa-noft2-neg", "Spalart and Allmaras's model without ft2, as SU2 runs by default.", 0);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RATIO);
  }

  @Override
  public Instance create(Flow flow, Settings settings) {
    SaKernels kernels = SaKernels.of(flow.dimension(), flow.vector());
    SaKernels.Model model = new SaKernels.Model(kernels, 1);
    model.unit.set(FlowResidual.NU_UNIT * flow.viscosity());
    model.far.set(settings.get(RATIO) / FlowResidual.NU_UNIT);
    model.ft2Peak.set(ft2Peak);
    return new Instance(kernels, model);
  }
}
