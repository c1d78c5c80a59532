package dev.burnish.sst;

import dev.burnish.rans.TurbulenceModel;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Option;
import dev.burnish.spi.Settings;
import java.util.List;

/** Menter's two-equation model, in three forms of NASA's Turbulence Modeling Resource. */
public abstract class ShearStressTransport implements TurbulenceModel {
  private static final Option<Double> PERCENT =
      Option.real(
          "freestream_percent",
          0,
          "The freestream's turbulence intensity, in percent; 0 for NASA's k = 9e-9 a².",
          "a number from 0 to 100",
          x -> x >= 0 && x <= 100);
  private static final Option<Double> RATIO =
      Option.real(
          "freestream_ratio",
          0,
          "μt/μ in the freestream; 0 for NASA's 0.009.",
          "a number from 0 to 1e6",
          x -> x >= 0 && x <= 1e6);
  private static final Option<Boolean> SUSTAIN =
      Option.flag("sustain", false, "Adds the terms that keep those two values from decaying.");

  /** The unknown holds k/ω in this many freestream viscosities. */
  private static final double UNIT = 1000;

  private final String name;
  private final String description;
  private final boolean vortical;
  private final boolean revised;

  private ShearStressTransport(String name, String description, boolean vortical, boolean revised) {
    this.name = name;
    this.description = description;
    this.vortical = vortical;
    this.revised = revised;
  }

  /** NASA's SSTm. */
  public static final class Standard extends ShearStressTransport {
    /** For the service loader. */
    public Standard() {
      super("sst-m", "Menter's k-ω SST turbulence model of 1994.", false, false);
    }
  }

  /** NASA's SST-Vm. */
  public static final class Vortical extends ShearStressTransport {
    /** For the service loader. */
    public Vortical() {
      super("sst-vm", "The SST model of 1994, with production from the vorticity.", true, false);
    }
  }

  /** NASA's SST-2003m. */
  public static final class Revised extends ShearStressTransport {
    /** For the service loader. */
    public Revised() {
      super(
          "sst-2003m",
          "The SST model as Menter, Kuntz and Langtry revised it in 2003.",
          false,
          true);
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
    return List.of(PERCENT, RATIO, SUSTAIN);
  }

  @Override
  public Instance create(Flow flow, Settings settings) {
    double fluctuation = settings.get(PERCENT) / 100 * flow.speed();
    double ratio = settings.get(RATIO);
    if (settings.get(SUSTAIN) && (fluctuation == 0 || ratio == 0)) {
      throw new BadInputException(
          "turbulence.sustain needs freestream_percent and freestream_ratio, as the defaults are meant to decay."
              + " For a wing, NASA takes 0.08165, and 2e-7 times the chord's Reynolds number");
    }
    SstKernels kernels = SstKernels.of(flow.dimension(), flow.vector());
    SstKernels.Model model = new SstKernels.Model(kernels, 1);
    model.unit.set(UNIT * flow.viscosity());
    model.omegaUnit.set(flow.speed() * flow.speed() / flow.viscosity());
    model.farEddies.set((ratio > 0 ? ratio : 0.009) / UNIT);
    model.farK.set(fluctuation > 0 ? 1.5 * fluctuation * fluctuation : 9e-9);
    model.vorticalProduction.set(vortical ? 1 : 0);
    model.revised.set(revised ? 1 : 0);
    model.sustained.set(settings.get(SUSTAIN) ? 1 : 0);
    model.speed.set(flow.speed());
    return new Instance(kernels, model);
  }
}
