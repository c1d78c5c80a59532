package dev.burnish.rans.internal;

import dev.burnish.rans.kernels.FlowKernels;

/** The options of the scheme, which {@link FlowResidualFactory} describes. */
record Dissipation(double second, double fourth, double acousticFloor, double convectiveFloor) {
  FlowKernels.Scheme scheme(FlowKernels kernels) {
    FlowKernels.Scheme scheme = new FlowKernels.Scheme(kernels, 1);
    scheme.second.set(second);
    scheme.fourth.set(fourth);
    scheme.acousticFloor.set(acousticFloor);
    scheme.convectiveFloor.set(convectiveFloor);
    return scheme;
  }
}
