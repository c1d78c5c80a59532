import org.jspecify.annotations.NullMarked;

/** Transition from laminar flow, for the Spalart-Allmaras model. */
@NullMarked
module dev.burnish.envelope {
  requires dev.burnish.rans;
  requires static jdk.incubator.vector;

  provides dev.burnish.spi.ModelFactory with
      dev.burnish.envelope.EnvelopeTransition;
}
