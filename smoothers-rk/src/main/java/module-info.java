import org.jspecify.annotations.NullMarked;

/** Preconditioned nonlinear relaxation: adaptive, in Runge-Kutta stages, or in one stage. */
@NullMarked
module dev.burnish.smoothers.rk {
  requires dev.burnish.spi;

  provides dev.burnish.spi.SmootherFactory with
      dev.burnish.smoothers.rk.AdaptiveFactory,
      dev.burnish.smoothers.rk.RungeKuttaFactory,
      dev.burnish.smoothers.rk.RelaxationFactory.Jacobi,
      dev.burnish.smoothers.rk.RelaxationFactory.GaussSeidel,
      dev.burnish.smoothers.rk.RelaxationFactory.Line,
      dev.burnish.smoothers.rk.RelaxationFactory.LinearMultigrid;
}
