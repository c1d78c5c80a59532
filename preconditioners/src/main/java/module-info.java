import org.jspecify.annotations.NullMarked;

/** Point, line, Gauss-Seidel and ILU preconditioners. */
@NullMarked
module dev.burnish.preconditioners {
  requires dev.burnish.spi;
  requires dev.burnish.linalg;

  provides dev.burnish.spi.PreconditionerFactory with
      dev.burnish.preconditioners.PointFactory,
      dev.burnish.preconditioners.LineFactory,
      dev.burnish.preconditioners.GaussSeidelFactory,
      dev.burnish.preconditioners.IluFactory,
      dev.burnish.preconditioners.IdentityFactory;
}
