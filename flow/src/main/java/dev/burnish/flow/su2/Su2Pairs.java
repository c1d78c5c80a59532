package dev.burnish.flow.su2;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import dev.burnish.flow.su2.options.Su2Config;
import java.util.Map;

/** The markers that come in pairs: periodic sides, and the faces of actuator disks. */
final class Su2Pairs {
  /** Below this Mach number SU2 takes a disk's values for take-off, and else those for cruise. */
  private static final double TAKE_OFF = 0.5;

  private static final String DISK =
      "front, back, pressure jump, temperature jump, rpm, the same for cruise: pressure,"
          + " temperature, rpm";

  private Su2Pairs() {}

  /** Returns the back of each disk by its front. The mesh may have just the front. */
  static Map<String, String> backs(Su2Config config) {
    return new Su2MarkerLists(config)
        .read("MARKER_ACTDISK", DISK).stream()
            .collect(toImmutableMap(Su2Marker::name, front -> front.values().get(0)));
  }

  /** The translation or rotation is found from the mesh. */
  static void readPeriodic(Su2MarkerLists lists) {
    String pattern = "name, partner, centre's x, y, z, angles about x, y, z, shift in x, y, z";
    for (Su2Marker side : lists.read("MARKER_PERIODIC", pattern)) {
      Su2Marker partner = lists.addPartnerOf(side);
      side.as("periodic").put("partner", partner.name());
      partner.as("periodic").put("partner", side.name());
    }
  }

  static void readDisks(Su2Config config, Su2MarkerLists lists, Su2Gas gas) {
    for (Su2Marker front : lists.read("MARKER_ACTDISK", DISK)) {
      int at = config.get("MACH_NUMBER", 0).number() < TAKE_OFF ? 1 : 4;
      front.as("actuator-disk").put("partner", lists.addPartnerOf(front).name());
      front.put("pressure_jump", Math.max(0, front.number(at)) * gas.pascals);
      if (front.number(at + 1) > 0 || front.number(at + 2) != 0) {
        config.note(
            front
                .option()
                .describe(
                    "becomes a disk with that jump of pressure and no loss or swirl; its"
                        + " temperature jump and rpm are not used."));
      }
    }
  }
}
