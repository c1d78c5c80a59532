package dev.burnish.rans;

import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.ModelFactory;
import org.apiguardian.api.API;

/**
 * A turbulence model, which a case names as {@code turbulence.model}. Its equations are in a
 * physics file that includes {@code flow.phys}. This class declares its options, and sets its
 * constants from them. A jar provides it as a {@link ModelFactory}.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface TurbulenceModel
    extends ModelFactory<TurbulenceModel.Flow, TurbulenceModel.Instance> {
  /**
   * What a model is built for, in the kernels' units: mesh lengths, and the freestream's density
   * and speed of sound.
   *
   * @param vector whether to take the kernels that use the Vector API
   * @param viscosity the freestream's
   * @param speed the speed that the coefficients refer to, as a rule the freestream's
   */
  record Flow(int dimension, boolean vector, double viscosity, double speed) {}

  /**
   * The model, ready to run.
   *
   * @param kernels generated from its physics file
   * @param constants that file's record {@code Model}
   */
  record Instance(FlowKernels kernels, Records constants) {}
}
