package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import java.util.List;
import java.util.Optional;

/**
 * The time steps of an SU2 case.
 *
 * @param marching the option that asks for them
 * @param step in seconds
 * @param last the number of the step that ends the run
 */
record Su2Time(Su2Option marching, double step, int last) {
  private static final String FIRST_ORDER = "DUAL_TIME_STEPPING-1ST_ORDER";
  private static final String STEADY = "NO";

  /** Returns nothing for a steady case. */
  static Optional<Su2Time> read(Su2Config config) {
    Su2Option marching = config.get("TIME_MARCHING", STEADY);
    Optional<Su2Option> domain = config.find("TIME_DOMAIN");
    if (marching.word().equals(STEADY) || marching.word().equals("ROTATIONAL_FRAME")) {
      domain
          .filter(Su2Option::yes)
          .ifPresent(
              option ->
                  config.note(
                      option.describe("comes with no TIME_MARCHING, so the flow is steady.")));
      return Optional.empty();
    }
    Su2Limits.supported(
        marching,
        "another way through time",
        STEADY,
        "TIME_STEPPING",
        FIRST_ORDER,
        "DUAL_TIME_STEPPING-2ND_ORDER");
    if (domain.isPresent() && !domain.get().yes()) {
      throw domain.get().refuse("contradicts " + marching.name() + "= " + marching.text());
    }
    // A steady flow forgets its ramps, but a flow in time does not.
    for (String ramp : List.of("RAMP_OUTLET", "RAMP_MOTION_FRAME")) {
      Su2Option option = config.get(ramp, "NO");
      if (option.yes()) {
        throw Su2Limits.lacking(option, "a condition that changes in time");
      }
    }
    Su2Option courant = config.get("UNST_CFL_NUMBER", 0);
    if (courant.number() != 0) {
      throw courant.refuse(
          "takes the time step from SU2's numerics; set it to 0 and give TIME_STEP");
    }
    double step = config.require("TIME_STEP", "time marching needs it, in seconds").positive();
    // Before SU2 7, EXT_ITER counted the time steps.
    Su2Option steps =
        config
            .find("TIME_ITER")
            .or(() -> config.find("EXT_ITER"))
            .orElseGet(() -> config.get("TIME_ITER", 1));
    int most = config.count(steps);
    Su2Option end = config.get("MAX_TIME", 1);
    double reached = Math.ceil(end.positive() / step * (1 - 1e-12));
    if (reached < most) {
      config.note(end.describe("ends the run after " + (int) reached + " time steps."));
    }
    return Optional.of(new Su2Time(marching, step, (int) Math.min(most, reached)));
  }

  /** Writes the {@code [time]} of a run that starts after so many steps. */
  void write(int done, double convectiveTime, Table root) {
    if (last <= done) {
      throw marching.refuse("has no step to take before TIME_ITER or MAX_TIME ends the run");
    }
    Table time = root.open("time");
    time.put("scheme", marching.word().equals(FIRST_ORDER) ? "bdf1" : "bdf2", marching.origin());
    time.put("step", step / convectiveTime, marching.origin());
    time.put("steps", (long) last - done, marching.origin());
  }
}
