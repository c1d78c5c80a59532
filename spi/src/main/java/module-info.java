import org.jspecify.annotations.NullMarked;

/** The contracts between solvers and the equations they solve. */
@NullMarked
module dev.burnish.spi {
  requires static transitive org.apiguardian.api;
  requires static transitive org.jspecify;

  exports dev.burnish.spi;
}
