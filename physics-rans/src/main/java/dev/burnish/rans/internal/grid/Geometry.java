package dev.burnish.rans.internal.grid;

import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Facet;
import dev.burnish.rans.kernels.FlowKernels.Position;

/** A dual's own arrays, as the records from which the kernels of {@code metrics.phys} start. */
record Geometry(
    FlowKernels kernels,
    Position points,
    Facet facets,
    FlowKernels.Number volumes,
    FlowKernels.Number distances) {
  static Geometry of(FlowKernels kernels, Cells cells, double[] normals) {
    return new Geometry(
        kernels,
        new Position(kernels, cells.coordinates()),
        new Facet(kernels, normals),
        new FlowKernels.Number(kernels, cells.volumes()),
        new FlowKernels.Number(kernels, cells.wallDistance()));
  }
}
