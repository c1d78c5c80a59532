package dev.burnish.kernelgen;

/** A mistake in a physics file. */
final class SourceError extends RuntimeException {
  private static final long serialVersionUID = 1;

  SourceError(String place, String problem) {
    super(place + ": " + problem);
  }
}
