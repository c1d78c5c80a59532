import org.jspecify.annotations.NullMarked;

/** Menter's k-ω SST turbulence model. */
@NullMarked
module dev.burnish.sst {
  requires dev.burnish.rans;
  requires static jdk.incubator.vector;

  provides dev.burnish.spi.ModelFactory with
      dev.burnish.sst.ShearStressTransport.Standard,
      dev.burnish.sst.ShearStressTransport.Vortical,
      dev.burnish.sst.ShearStressTransport.Revised;
}
