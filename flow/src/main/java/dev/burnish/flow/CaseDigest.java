package dev.burnish.flow;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What tells one case from another, as texts under the names that a user knows them by. */
final class CaseDigest {
  private CaseDigest() {}

  /** The number of time steps is not among them, so that a run can be made longer. */
  static Map<String, String> of(FlowCase flowCase) {
    Map<String, String> digest = new TreeMap<>();
    Freestream flow = flowCase.freestream();
    digest.put("equations", flowCase.equations().name());
    digest.put("mach", exact(flow.mach()));
    if (flowCase.targetLift().isPresent()) {
      digest.put("target_cl", exact(flowCase.targetLift().getAsDouble()));
    } else {
      digest.put("alpha", exact(flow.alpha()));
    }
    digest.put("sideslip", exact(flow.sideslip()));
    digest.put("reynolds", exact(flow.reynoldsPerLength()));
    digest.put("temperature", exact(flow.temperature()));
    digest.put(
        "gas",
        exact(
            flow.gas().gamma(),
            flow.gas().prandtl(),
            flow.gas().turbulentPrandtl(),
            flow.gas().sutherlandTemperature()));
    digest.put("viscosity", flow.gas().viscosity().name());
    digest.put("turbulence model", flow.turbulence().model().name());
    digest.put("freestream turbulence", exact(flow.turbulence().freestreamRatio()));
    Reference reference = flowCase.reference();
    digest.put(
        "reference",
        exact(reference.area(), reference.length(), reference.x(), reference.y(), reference.z()));
    StringBuilder boundaries = new StringBuilder();
    for (CaseBoundary boundary : flowCase.boundaries()) {
      boundaries.append(boundary.type()).append(boundary.forces() ? "+ " : " ");
    }
    digest.put("boundaries", boundaries.toString());
    digest.put("motion", motion(flowCase.motion()));
    if (flowCase.timing().isPresent()) {
      Timing timing = flowCase.timing().get();
      digest.put("time step", exact(timing.steps().size(), timing.steps().order()));
    }
    return digest;
  }

  /** Returns the names under which two digests differ. */
  static List<String> differences(Map<String, String> one, Map<String, String> other) {
    Map<String, String> both = new TreeMap<>(one);
    both.putAll(other);
    List<String> names = new ArrayList<>();
    for (String name : both.keySet()) {
      if (!one.getOrDefault(name, "").equals(other.getOrDefault(name, ""))) {
        names.add(name);
      }
    }
    return names;
  }

  /** Returns a hash of how the vertices are joined. */
  static int ofCells(Mesh mesh) {
    int hash = 0;
    for (Elements cells : mesh.cells()) {
      hash = 31 * hash + Arrays.hashCode(cells.corners());
    }
    return hash;
  }

  private static String motion(Motion motion) {
    Motion.Rotation rotation = motion.rotation();
    return exact(
        motion.center().x(),
        motion.center().y(),
        motion.center().z(),
        rotation.axis().x(),
        rotation.axis().y(),
        rotation.axis().z(),
        rotation.rate(),
        rotation.tilt(),
        motion.pitch().amplitude(),
        motion.pitch().frequency(),
        motion.pitch().phase(),
        motion.plunge().amplitude(),
        motion.plunge().frequency(),
        motion.plunge().phase());
  }

  /** Gives the bits, as the decimals of a number differ between releases of Java. */
  private static String exact(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      text.append(Long.toHexString(Double.doubleToLongBits(value + 0.0))).append(' ');
    }
    return text.toString();
  }
}
