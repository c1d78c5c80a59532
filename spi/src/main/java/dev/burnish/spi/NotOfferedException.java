package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * Thrown by the optional methods of a {@link Residual} that it does not implement. A solve catches
 * it and supplies a stand-in, so components never see it.
 */
@API(status = API.Status.STABLE)
public final class NotOfferedException extends BadInputException {
  private static final long serialVersionUID = 1;

  /** Takes what is missing, worded to follow "the residual offers no". */
  public NotOfferedException(String what) {
    super("the residual offers no " + what);
  }
}
