import org.jspecify.annotations.NullMarked;

/** Build time only: generates the derivative and vector forms of pointwise physics. */
@NullMarked
module dev.burnish.kernelgen {
  requires static org.jspecify;
}
