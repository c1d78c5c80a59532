import org.jspecify.annotations.NullMarked;

/** Controllers of the CFL number. */
@NullMarked
module dev.burnish.continuation.cfl {
  requires dev.burnish.spi;

  provides dev.burnish.spi.ControllerFactory with
      dev.burnish.continuation.cfl.StepLengthFactory,
      dev.burnish.continuation.cfl.SerFactory;
}
