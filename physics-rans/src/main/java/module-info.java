import org.jspecify.annotations.NullMarked;

/** Euler, laminar and RANS residuals, their boundary conditions and forces. */
@NullMarked
@SuppressWarnings("module") // The module that two packages are exported to is built later.
module dev.burnish.rans {
  requires transitive dev.burnish.kernelgen;
  requires transitive dev.burnish.mesh;
  requires transitive dev.burnish.spi;
  requires dev.burnish.linalg;
  requires static jdk.incubator.vector;

  exports dev.burnish.rans;
  exports dev.burnish.rans.kernels;
  exports dev.burnish.rans.transition;
  exports dev.burnish.rans.geometry to
      dev.burnish.app,
      dev.burnish.flow;
  exports dev.burnish.rans.partition to
      dev.burnish.flow;

  uses dev.burnish.spi.ModelFactory;

  provides dev.burnish.spi.ResidualFactory with
      dev.burnish.rans.internal.FlowResidualFactory;
}
