import org.jspecify.annotations.NullMarked;

/** Euler, laminar and SA-neg residuals, their boundary conditions and forces. */
@NullMarked
module dev.burnish.rans {
  requires transitive dev.burnish.mesh;
  requires transitive dev.burnish.spi;
  requires dev.burnish.linalg;
  requires static jdk.incubator.vector;

  exports dev.burnish.rans;

  provides dev.burnish.spi.ResidualFactory with
      dev.burnish.rans.internal.FlowResidualFactory;
}
