import org.jspecify.annotations.NullMarked;

/** The multistage nonlinear smoother, and the relaxations that are one stage of it. */
@NullMarked
module dev.burnish.smoothers.rk {
  requires dev.burnish.spi;

  provides dev.burnish.spi.SmootherFactory with
      dev.burnish.smoothers.rk.RungeKuttaFactory,
      dev.burnish.smoothers.rk.RelaxationFactory.Jacobi,
      dev.burnish.smoothers.rk.RelaxationFactory.GaussSeidel,
      dev.burnish.smoothers.rk.RelaxationFactory.Line,
      dev.burnish.smoothers.rk.RelaxationFactory.LinearMultigrid;
}
