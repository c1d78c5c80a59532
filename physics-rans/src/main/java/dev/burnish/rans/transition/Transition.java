package dev.burnish.rans.transition;

import dev.burnish.rans.Turbulence;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What turns laminar boundary layers turbulent. A {@link Turbulence} that names {@link #MODEL} has
 * these as options.
 *
 * @param turbulencePercent the freestream's turbulence; at 0, only trips and separation do
 * @param tripUpper the share of the local chord at which the upper side is tripped; 1 for no trip
 * @param tripLower the same for the lower side
 */
@API(status = API.Status.EXPERIMENTAL)
public record Transition(double turbulencePercent, double tripUpper, double tripLower) {
  /** The turbulence model that has transition. */
  public static final String MODEL = "sa-envelope";

  /** The key of an option of that model. */
  public static final String PERCENT = "turbulence_percent";

  /** The key of an option of that model. */
  public static final String TRIP_UPPER = "trip_upper";

  /** The key of an option of that model. */
  public static final String TRIP_LOWER = "trip_lower";

  /** Returns nothing where the flow is fully turbulent. */
  public static Optional<Transition> of(Turbulence turbulence) {
    return turbulence.name().equals(MODEL)
        ? Optional.of(
            new Transition(
                option(turbulence, PERCENT, 0),
                option(turbulence, TRIP_UPPER, 1),
                option(turbulence, TRIP_LOWER, 1)))
        : Optional.empty();
  }

  /** Returns whether either side has a trip. */
  public boolean hasTrips() {
    return tripUpper < 1 || tripLower < 1;
  }

  private static double option(Turbulence turbulence, String key, double fallback) {
    return turbulence.options().get(key) instanceof Number given ? given.doubleValue() : fallback;
  }
}
