package dev.burnish.flow.checkpoint;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Up;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Compares a case with the shorter digest that the first release put in its checkpoints. */
final class FirstDigest {
  /** In degrees. */
  private static final double SAME_PITCH = 1e-9;

  /** Each of its entries holds the values of these keys of a {@link CaseDigest}, in turn. */
  private static final Map<String, String> KEYS =
      Map.ofEntries(
          Map.entry("equations", "equations"),
          Map.entry("mach", "mach"),
          Map.entry("alpha", "alpha"),
          Map.entry("target_cl", "target_cl"),
          Map.entry("sideslip", "sideslip"),
          Map.entry("reynolds", "reynolds"),
          Map.entry("temperature", "temperature"),
          Map.entry(
              "gas", "gas.gamma gas.prandtl gas.turbulent_prandtl gas.sutherland_temperature"),
          Map.entry("viscosity", "gas.viscosity"),
          Map.entry("turbulence model", "turbulence.model"),
          Map.entry("freestream turbulence", "turbulence.freestream_ratio"),
          Map.entry(
              "reference",
              "reference.area reference.length reference.moment_center.x"
                  + " reference.moment_center.y reference.moment_center.z"),
          Map.entry(
              "motion",
              "motion.center motion.center motion.center"
                  + " motion.rotation.axis motion.rotation.axis motion.rotation.axis"
                  + " motion.rotation motion.rotation.tilt"
                  + " motion.pitch.amplitude motion.pitch.reduced_frequency motion.pitch.phase"
                  + " motion.plunge.amplitude motion.plunge.reduced_frequency motion.plunge.phase"),
          Map.entry("time step", "time.step time.scheme"));

  private FirstDigest() {}

  static boolean isOne(Map<String, String> digest) {
    return digest.containsKey("turbulence model");
  }

  /** Takes the case's own digest. The reference values are among what it names. */
  static List<String> differences(
      StoredSolve checkpoint, FlowCase flowCase, Map<String, String> now) {
    Map<String, String> saved = checkpoint.origin().digest();
    Motion motion = flowCase.motion();
    Map<String, String> present = new TreeMap<>(now);
    present.put("motion.rotation", CaseDigest.exact(motion.rotation().rate()));
    List<String> keys = new ArrayList<>(CaseDigest.differences(translated(saved), present));
    if (!boundaries(flowCase).equals(saved.get("boundaries"))) {
      keys.add("boundaries");
    }
    // The mean pitch is not in that digest, but it shows in where the grid was.
    double pitch = Wind.pitchOf(flowCase, checkpoint.position().timeStep());
    if (keys.stream().noneMatch(key -> key.startsWith("motion") || key.startsWith("time"))
        && Math.abs(pitch - checkpoint.flow().wind().pitch()) > SAME_PITCH) {
      keys.add("motion.pitch.mean");
    }
    return keys;
  }

  static Map<String, String> translated(Map<String, String> saved) {
    Map<String, String> digest = new TreeMap<>();
    KEYS.forEach(
        (name, list) -> {
          String[] keys = list.split(" ", -1);
          String[] values = saved.getOrDefault(name, "").split(" ", -1);
          for (int k = 0;
              saved.containsKey(name) && k < Math.min(keys.length, values.length);
              k++) {
            digest.merge(keys[k], values[k], (before, next) -> before + " " + next);
          }
        });
    digest.put("up", Up.Z.name());
    digest.putIfAbsent("target_cl", CaseDigest.OFF);
    digest.put("time", saved.containsKey("time step") ? CaseDigest.ON : CaseDigest.OFF);
    return digest;
  }

  private static String boundaries(FlowCase flowCase) {
    StringBuilder types = new StringBuilder();
    for (CaseBoundary boundary : flowCase.boundaries()) {
      types.append(boundary.type()).append(boundary.forces() ? "+ " : " ");
    }
    return types.toString();
  }
}
