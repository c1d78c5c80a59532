import org.jspecify.annotations.NullMarked;

/** The multistage nonlinear smoother. */
@NullMarked
module dev.burnish.smoothers.rk {
  requires dev.burnish.spi;

  provides dev.burnish.spi.SmootherFactory with
      dev.burnish.smoothers.rk.RungeKuttaFactory;
}
