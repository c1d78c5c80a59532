import org.jspecify.annotations.NullMarked;

/** The Spalart-Allmaras turbulence model. */
@NullMarked
module dev.burnish.sa {
  requires dev.burnish.rans;
  requires static jdk.incubator.vector;

  provides dev.burnish.spi.ModelFactory with
      dev.burnish.sa.SpalartAllmaras.WithFt2,
      dev.burnish.sa.SpalartAllmaras.WithoutFt2;
}
