import org.jspecify.annotations.NullMarked;

/** Right-preconditioned flexible GMRES. */
@NullMarked
module dev.burnish.krylov.gmres {
  requires dev.burnish.spi;
  requires dev.burnish.linalg;

  provides dev.burnish.spi.LinearSolverFactory with
      dev.burnish.krylov.gmres.GmresFactory;
}
