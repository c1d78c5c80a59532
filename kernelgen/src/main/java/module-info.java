import org.jspecify.annotations.NullMarked;

/** Generates the derivative and vector forms of pointwise physics, and holds what they run on. */
@NullMarked
module dev.burnish.kernelgen {
  requires static transitive org.apiguardian.api;
  requires static org.jspecify;

  exports dev.burnish.kernelgen;
  exports dev.burnish.kernelgen.runtime;
}
