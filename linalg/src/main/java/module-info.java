import org.jspecify.annotations.NullMarked;

/** Block-sparse kernels, factorisations, graph lines and orderings. */
@NullMarked
module dev.burnish.linalg {
  requires transitive dev.burnish.spi;
  requires static jdk.incubator.vector;

  exports dev.burnish.linalg;
}
