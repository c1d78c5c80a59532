import org.jspecify.annotations.NullMarked;

/** Agglomeration multigrid. */
@NullMarked
module dev.burnish.smoothers.multigrid {
  requires dev.burnish.spi;
  requires dev.burnish.linalg;

  provides dev.burnish.spi.PreconditionerFactory with
      dev.burnish.smoothers.multigrid.LinearMultigridFactory;
  provides dev.burnish.spi.SmootherFactory with
      dev.burnish.smoothers.multigrid.FasMultigridFactory;
}
