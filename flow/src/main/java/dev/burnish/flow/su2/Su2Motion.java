package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.settings.Triples;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.geometry.WindAxes;
import java.util.Locale;
import java.util.Optional;

/** The wind of an SU2 case and the motion of its grid, which together set the reference speed. */
final class Su2Motion {
  private static final String RIGID = "RIGID_MOTION";
  private static final String FRAME = "ROTATING_FRAME";
  private static final String TRANSLATION = "TRANSLATION_RATE";
  private static final String ROTATION = "ROTATION_RATE";

  /** The sine of an angle that still counts as zero, given rounded input. */
  private static final double ALIGNED = 1e-4;

  private final Su2Config config;
  private final Su2Gas gas;
  private final Su2Option movement;
  private final String kind;
  private final Su2Option freestreamMach;
  private final Vec rotation;
  private final Vec translation;
  private final double su2Mach;
  private final double windMach;
  private final Vec wind;

  /** Writes the wind, as a grid that does not translate meets it. */
  Su2Motion(Su2Config config, Su2Gas gas, int dim, Table root) {
    this.config = config;
    this.gas = gas;
    movement = movement(config);
    kind = movement.word().equals("NO") ? "NONE" : movement.word();
    boolean moves = !kind.equals("NONE");
    rotation = kind.equals(RIGID) || kind.equals(FRAME) ? config.vector(ROTATION) : Vec.ZERO;
    freestreamMach = config.get("MACH_NUMBER", 0);
    translation = moves ? translation(config.vector(TRANSLATION)) : Vec.ZERO;
    Table flow = root.open("flow");
    Su2Option alpha = config.get("AOA", 0);
    Su2Option sideslip = dim == 3 ? config.get("SIDESLIP_ANGLE", 0) : new Su2Option("", "0", "");
    Vec along = WindAxes.of(alpha.number(), sideslip.number(), dim).along();
    wind = along.times(freestreamMach.number()).minus(translation.times(1 / gas.soundSpeed));
    windMach = translates() ? wind.length() : freestreamMach.number();
    flow.put("mach", windMach, freestreamMach.origin());
    alpha.copyTo(flow, "alpha");
    if (dim == 3) {
      sideslip.copyTo(flow, "sideslip");
    }
    if (translates()) {
      turnWind(dim, flow);
    }
    boolean ownSpeed = moves || Su2SurfaceMotion.isAny(config) || config.isImplied("MACH_MOTION");
    double given = ownSpeed ? config.get("MACH_MOTION", 0).number() : 0;
    su2Mach = given == 0 ? freestreamMach.number() : given;
    if (su2Mach <= 0 || mach() <= 0) {
      throw moves && su2Mach == 0
          ? movement.refuse("in still air needs MACH_MOTION, for the speed that forces refer to")
          : freestreamMach.refuse("must be above 0, unless the grid moves through still air");
    }
  }

  /** For RIGID_MOTION alone, SU2 takes the rate in its own unit of speed. */
  private Vec translation(Vec rate) {
    return kind.equals(RIGID) && rate.length() > 0
        ? rate.times(gas.unitOfSpeed(freestreamMach.number()))
        : rate;
  }

  /** Finds the option that names the kind of movement, and refuses the kinds that Burnish lacks. */
  static Su2Option movement(Su2Config config) {
    Su2Option option = config.get("GRID_MOVEMENT", "NONE");
    Su2Option named =
        option.word().equals("YES") ? config.get("GRID_MOVEMENT_KIND", "NONE") : option;
    if (!named.word().equals("NO")) {
      Su2Limits.supported(
          named, "a deforming mesh or a gust", "NONE", RIGID, FRAME, "STEADY_TRANSLATION");
    }
    return named;
  }

  /** Returns the Mach number of the speed that Burnish refers coefficients to. */
  double mach() {
    return windMach == 0 && rotation.length() > 0 ? su2Mach : windMach;
  }

  /** Returns the Mach number of the speed that SU2 refers them to. */
  double su2Mach() {
    return su2Mach;
  }

  boolean translates() {
    return translation.length() > 0;
  }

  /** Returns whether SU2's velocities are along other axes than ours, or in another frame. */
  boolean changesFrame() {
    return translates() || (kind.equals(RIGID) && rotation.length() > 0);
  }

  /** Returns the seconds in which the reference speed covers the reference length. */
  double convectiveTime() {
    return config.get("REF_LENGTH", 1).positive() * gas.length / (mach() * gas.soundSpeed);
  }

  /** Writes the {@code [motion]} of a run that starts so many seconds into SU2's. */
  void write(int dim, Optional<Su2Time> time, double start, Table root) {
    if (kind.equals(RIGID) && time.isEmpty()) {
      throw movement.refuse("needs time steps; set TIME_DOMAIN and TIME_MARCHING");
    }
    Table motion = new Table("motion", movement.origin());
    if (rotation.length() > 0) {
      rotate(motion.open("rotation"));
    }
    if (kind.equals(RIGID)) {
      pitch(dim, start, motion);
      plunge(dim, start, motion);
    }
    if (!motion.entries().isEmpty()) {
      Vec center = config.vector("MOTION_ORIGIN").times(1 / gas.length);
      Triples.put(motion, "center", center, config.sourceOf("MOTION_ORIGIN").origin());
      root.put("motion", motion, movement.origin());
    }
  }

  private void turnWind(int dim, Table flow) {
    Su2Option source = config.sourceOf(TRANSLATION);
    double up = dim == 2 ? wind.y() : wind.z();
    flow.put("alpha", Math.toDegrees(StrictMath.atan2(up, wind.x())), source.origin());
    if (dim == 3) {
      double level = StrictMath.hypot(wind.x(), wind.z());
      flow.put("sideslip", Math.toDegrees(StrictMath.atan2(wind.y(), level)), source.origin());
    }
    config.note(
        source.describe(
            String.format(
                Locale.ROOT,
                "is Mach %.4g, and is added to the wind; lift and drag refer to that relative"
                    + " wind, not to AOA.",
                translation.length() / gas.soundSpeed)));
  }

  private void rotate(Table table) {
    Su2Option source = config.sourceOf(ROTATION);
    Vec axis = rotation.times(1 / rotation.length());
    if (kind.equals(FRAME) && wind.cross(axis).length() > ALIGNED * wind.length()) {
      throw Su2Limits.lacking(source, "a rotating frame with a wind across its axis");
    }
    Triples.put(table, "axis", axis, source.origin());
    table.put(
        "radius", su2Mach * gas.soundSpeed / (rotation.length() * gas.length), source.origin());
    table.put("tip_mach", su2Mach, source.origin());
  }

  /** SU2 turns by -A (sin(ωt + φ) - sin φ) about an axis; nose up is -z in 2D and +y in 3D. */
  private void pitch(int dim, double start, Table motion) {
    int axis = dim == 2 ? 2 : 1;
    double amplitude = amplitude("PITCHING", axis, "rolling or yawing") * (dim == 2 ? 1 : -1);
    if (amplitude != 0) {
      if (dim == 3 && rotation.length() > 0) {
        throw Su2Limits.lacking(
            config.sourceOf("PITCHING_AMPL"), "pitching on top of SU2's rotation");
      }
      double phase = component(config.vector("PITCHING_PHASE"), axis);
      Table pitch = motion.open("pitch");
      oscillate("PITCHING", axis, amplitude, phase, start, pitch);
      pitch.put("mean", 0 - amplitude * StrictMath.sin(Math.toRadians(phase)), motion.origin());
    }
  }

  private void plunge(int dim, double start, Table motion) {
    double amplitude = amplitude("PLUNGING", dim - 1, "plunging along another axis than up");
    if (amplitude != 0) {
      oscillate("PLUNGING", dim - 1, -amplitude / gas.length, 0, start, motion.open("plunge"));
    }
  }

  /** Returns the amplitude on the one axis that can have any; zero if it has no frequency. */
  private double amplitude(String prefix, int axis, String otherwise) {
    Vec amplitudes = config.vector(prefix + "_AMPL");
    Vec frequencies = config.vector(prefix + "_OMEGA");
    for (int other = 0; other < 3; other++) {
      if (other != axis && component(amplitudes, other) * component(frequencies, other) != 0) {
        throw Su2Limits.lacking(config.sourceOf(prefix + "_AMPL"), otherwise);
      }
    }
    return component(frequencies, axis) == 0 ? 0 : component(amplitudes, axis);
  }

  private void oscillate(
      String prefix, int axis, double amplitude, double phase, double start, Table table) {
    double omega = component(config.vector(prefix + "_OMEGA"), axis);
    double sign = Math.signum(omega);
    String origin = config.sourceOf(prefix + "_OMEGA").origin();
    table.put("amplitude", sign * amplitude, config.sourceOf(prefix + "_AMPL").origin());
    table.put("reduced_frequency", Math.abs(omega) * convectiveTime() / 2, origin);
    table.put("phase", sign * (phase + Math.toDegrees(omega * start)) % 360, origin);
  }

  private static double component(Vec vector, int axis) {
    return axis == 0 ? vector.x() : axis == 1 ? vector.y() : vector.z();
  }
}
