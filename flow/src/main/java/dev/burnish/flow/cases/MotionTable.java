package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.settings.Triples;
import dev.burnish.mesh.MeshFile;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Motion.Oscillation;
import dev.burnish.rans.Motion.Rotation;
import dev.burnish.rans.Motion.Triple;
import dev.burnish.rans.OwnSpeed;
import dev.burnish.spi.BadInputException;
import java.util.Set;

/** Reads a case's {@code [motion]} table. */
public final class MotionTable {
  private MotionTable() {}

  /** Takes the freestream's Mach number and the reference length, for reduced frequencies. */
  public static Motion read(Table table, Setting mach, Boundaries boundaries, double length) {
    table.allowing("center", "rotation", "pitch", "plunge");
    if (!table.entries().isEmpty() && table.entries().keySet().equals(Set.of("center"))) {
      throw table.require("center", "").refuse("moves nothing; add rotation, pitch or plunge");
    }
    Triple center = table.find("center").map(Triples::point).orElse(Motion.NONE.center());
    Rotation rotation = table.find("rotation").map(s -> rotation(s.table())).orElse(Rotation.NONE);
    double speed =
        boundaries.referenceMach(new Motion(center, rotation, Oscillation.NONE, Oscillation.NONE));
    if (speed < OwnSpeed.LEAST_MACH) {
      throw mach.mismatch(
          "at least 0.001, unless the grid turns or an inflow, an outflow or a wall drives the flow");
    }
    double perReduced = 2 * speed / length;
    return new Motion(
        center,
        rotation,
        table
            .find("pitch")
            .map(s -> oscillation(s.table(), 180, perReduced))
            .orElse(Oscillation.NONE),
        table
            .find("plunge")
            .map(s -> oscillation(s.table(), 1e30, perReduced))
            .orElse(Oscillation.NONE));
  }

  /** Refuses a case at rest on a mesh whose file says that it turns. */
  public static void checkFrame(MeshFile file, Motion motion, Table root) {
    if (file.turning() && !motion.rotates()) {
      throw new BadInputException(
          root.originOf("mesh")
              + ": the mesh file is in a rotating frame, but the case does not turn. Add"
              + " [motion.rotation] with its axis, radius and tip_mach; or, to hold it still,"
              + " use a copy from `burnish mesh convert`");
    }
  }

  private static Rotation rotation(Table table) {
    table.allowing("axis", "radius", "tip_mach", "tilt");
    Triple axis = table.find("axis").map(Triples::direction).orElse(Rotation.NONE.axis());
    Setting tipMach =
        table.require("tip_mach", "give the Mach number of the turning at the radius");
    if (tipMach.between(-50, 50) == 0) {
      throw tipMach.mismatch("other than 0");
    }
    return new Rotation(
        axis,
        table.require("radius", "give the rotor's radius, in mesh units").positive(),
        tipMach.number(),
        table.get("tilt", 0).between(-180, 180));
  }

  private static Oscillation oscillation(Table table, double most, double perReduced) {
    table.allowing("amplitude", "reduced_frequency", "phase", "mean");
    return new Oscillation(
        table
            .require("amplitude", "give half the distance between the extremes")
            .between(-most, most),
        perReduced
            * table
                .require("reduced_frequency", "give omega * reference.length / (2 * speed)")
                .positive(),
        table.get("phase", 0).between(-360, 360),
        table.get("mean", 0).between(-most, most));
  }
}
