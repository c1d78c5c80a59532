package dev.burnish.flow.su2;

import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.rans.geometry.Vec;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads {@code SURFACE_MOVEMENT}: walls that slide along themselves, or carry the mesh along. */
final class Su2SurfaceMotion {
  private static final String KINDS = "SURFACE_MOVEMENT";
  private static final String MARKERS = "MARKER_MOVING";

  /** A wall that slides or spins, in the file's units. */
  record Slide(Su2Option source, String marker, Vec velocity, Vec spin, Vec center) {}

  private Su2SurfaceMotion() {}

  /** Returns whether SU2 takes the grid as moving, and so refers forces to MACH_MOTION. */
  static boolean isAny(Su2Config config) {
    return !config.get(KINDS, "NONE").items().isEmpty()
        || (config.get("DEFORM_MESH", "NO").yes() && config.get("TIME_DOMAIN", "NO").yes());
  }

  static List<Slide> slides(Su2Config config) {
    if (!config.get(KINDS, "NONE").word().startsWith("MOVING_WALL")) {
      return List.of();
    }
    Su2Option markers = markers(config);
    List<Vec> velocities = each(config, "TRANSLATION_RATE");
    List<Vec> spins = each(config, "ROTATION_RATE");
    List<Vec> centers = each(config, "MOTION_ORIGIN");
    return IntStream.range(0, markers.items().size())
        .mapToObj(
            i ->
                new Slide(
                    markers,
                    markers.items().get(i),
                    velocities.get(i),
                    spins.get(i),
                    centers.get(i)))
        .toList();
  }

  /** Where all walls pitch or plunge as one in a far field, the whole grid may move with them. */
  static void implyRigidMotion(Su2Config config) {
    Su2Option kinds = config.get(KINDS, "NONE");
    if (!kinds.word().startsWith("DEFORMING")) {
      noteIdleDeformation(config);
      return;
    }
    boolean alone =
        Set.copyOf(markers(config).items()).containsAll(Su2Walls.names(config))
            && Su2Motion.movement(config).word().matches("NO|NONE")
            && List.of(
                    "MARKER_INLET", "MARKER_SUPERSONIC_INLET", "MARKER_RIEMANN", "MARKER_PERIODIC")
                .stream()
                .allMatch(list -> config.get(list, "NONE").items().isEmpty());
    for (String name : List.of("TRANSLATION_RATE", "ROTATION_RATE")) {
      alone &= each(config, name).stream().allMatch(rate -> rate.length() == 0);
      config.imply(name, "0 0 0", kinds);
    }
    for (String name :
        "MOTION_ORIGIN PITCHING_OMEGA PITCHING_AMPL PITCHING_PHASE PLUNGING_OMEGA PLUNGING_AMPL"
            .split(" ", -1)) {
      List<Vec> values = each(config, name);
      Vec first = values.get(0);
      alone &= values.stream().allMatch(first::equals);
      config.imply(
          name, first.x() + " " + first.y() + " " + first.z(), config.get("SURFACE_" + name, 0));
    }
    if (!alone) {
      throw Su2Limits.lacking(kinds, "walls that move against the rest of the mesh");
    }
    config.imply("GRID_MOVEMENT", "RIGID_MOTION", kinds);
    config.note(kinds.describe("bends the mesh round the walls; here it moves with them, whole."));
  }

  private static void noteIdleDeformation(Su2Config config) {
    for (String name : List.of("DEFORM_MESH", "MARKER_PYTHON_CUSTOM")) {
      config
          .find(name)
          .filter(option -> !option.word().matches("NO|NONE"))
          .ifPresent(
              option ->
                  config.note(
                      option.describe(
                          "waits for a structure or a script to change the boundaries. Burnish"
                              + " runs neither, so they stay as given, as in SU2_CFD on this file.")));
    }
  }

  private static Su2Option markers(Su2Config config) {
    Su2Option markers = config.require(MARKERS, KINDS + " needs it");
    if (markers.items().size() != config.get(KINDS, "NONE").items().size()) {
      throw markers.refuse("must name one marker for each item of " + KINDS);
    }
    return markers;
  }

  /** Returns a vector for each moving marker. */
  private static List<Vec> each(Su2Config config, String name) {
    int count = markers(config).items().size();
    Su2Option option = config.get("SURFACE_" + name, "0 0 0 ".repeat(count));
    if (option.items().size() != 3 * count) {
      throw option.refuse("must give x, y and z for each marker of " + MARKERS);
    }
    return option.groups(3, "x, y, z").stream().map(option::vector).toList();
  }
}
