package org.example.comp;

import dev.burnish.rans.TurbulenceModel;
import dev.burnish.spi.Option;
import dev.burnish.spi.Settings;
import java.util.List;

/** Names the model of {@code sa-comp.phys}, and sets its constants. */
public final class CompModel implements TurbulenceModel {
  private static final Option<Double> C5 =
      Option.real("c5", 3.5, "The correction's weight.", "a number of at least 0", x -> x >= 0);

  @Override
  public String name() {
    return "sa-comp";
  }

  @Override
  public String description() {
    return "Spalart and Allmaras's model, corrected for compressible mixing layers.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(C5);
  }

  @Override
  public Instance create(Flow flow, Settings settings) {
    CompKernels kernels = CompKernels.of(flow.dimension(), flow.vector());
    CompKernels.Model model = new CompKernels.Model(kernels, 1);
    model.unit.set(1000 * flow.viscosity());
    model.c5.set(settings.get(C5));
    return new Instance(kernels, model);
  }
}
