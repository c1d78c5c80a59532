package dev.burnish.flow.fit;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.Body;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.walls.Facets;
import dev.burnish.flow.walls.Shadow;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Motion;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.List;

/** Finds lengths, areas and centres that were left at defaults which the walls do not fit. */
final class ReferenceFit {
  private static final double NEAR_ONE = 0.05;

  /** Walls that are no section have many lengths, of which any in this range may well be 1. */
  private static final double SHORTEST = 0.5;

  private static final double LONGEST = 20;

  /** A rotor's diameter, in chords. */
  private static final double LONGEST_ROTOR = 100;

  /** Blades cover this many times more along their shaft than across it, at least. */
  private static final double DISC_LIKE = 2;

  private final FlowCase flowCase;
  private final Table flow;
  private final Table reference;
  private final Table motion;
  private final Facets walls;
  private final Body body;
  private final Misfits misfits;
  private final boolean plane;

  ReferenceFit(FlowCase flowCase, Table root, Facets walls, Body body, Misfits misfits) {
    this.flowCase = flowCase;
    this.walls = walls;
    this.body = body;
    this.misfits = misfits;
    flow = root.table("flow");
    reference = root.table("reference");
    motion = root.table("motion");
    plane = flowCase.mesh().dimension() == 2;
  }

  void check() {
    if (flowCase.motion().rotates()) {
      checkRotor();
      return;
    }
    boolean sizesFit = checkSizes();
    boolean far = isFarFromTheOrigin();
    String quarterChord = point(body.quarterChord());
    if (body.form() != Body.Form.SECTION && reference.find("moment_center").isEmpty()) {
      if (far) {
        addFarFrom(reference, "moment_center");
      }
      if (far || !sizesFit) {
        misfits.offer(
            "reference", "moment_center", quarterChord, "a quarter of the " + chordName());
      }
    }
    if (far && flowCase.motion().pitch().amplitude() != 0 && motion.find("center").isEmpty()) {
      addFarFrom(motion, "center");
      misfits.offer("motion", "center", quarterChord, "a quarter of the " + chordName());
    }
  }

  /** Returns whether they fit. A wrong one casts doubt on the others, so all are offered. */
  private boolean checkSizes() {
    boolean noArea = reference.find("area").isEmpty();
    boolean noLength = reference.find("length").isEmpty();
    boolean areaFits = Math.abs(body.planform() - 1) <= NEAR_ONE;
    boolean lengthFits =
        body.form() == Body.Form.SECTION
            ? Math.abs(body.chord() - 1) <= NEAR_ONE
            : Math.max(body.length(), body.chord()) >= SHORTEST && body.length() <= LONGEST;
    List<String> wrong = new ArrayList<>();
    if (noArea && !areaFits) {
      wrong.add("reference.area");
    }
    if (noLength && !lengthFits) {
      wrong.add("reference.length");
    }
    if (lacksReynoldsLength() && !lengthFits) {
      wrong.add("flow.reynolds_length");
    }
    if (wrong.isEmpty()) {
      return true;
    }
    String chord = Misfits.number(body.chord());
    String planform = Misfits.number(body.planform());
    misfits.add(
        reference.origin(),
        ((body.wingAlone() ? "the wing has a " : "the walls have a ")
                + chordName()
                + " of "
                + chord)
            + (plane ? "" : " and a planform area of " + planform)
            + (", in mesh units, which the default of 1 for " + String.join(", ", wrong))
            + " does not fit");
    if (lacksReynoldsLength()) {
      misfits.offer(
          "flow", "reynolds_length", chord, "the " + chordName() + "; 1 if reynolds is per unit");
    }
    if (noArea) {
      String half = body.form() == Body.Form.HALF ? " of the meshed half" : "";
      misfits.offer("reference", "area", planform, plane ? "" : "the planform" + half);
    }
    if (noLength) {
      misfits.offer("reference", "length", chord, "");
    }
    return false;
  }

  /** Thrust and torque refer to the radius, which the case gives. */
  private void checkRotor() {
    if (lacksReynoldsLength() && (walls.size() < SHORTEST || walls.size() > LONGEST_ROTOR)) {
      misfits.add(
          flow.origin(),
          "the walls are %s mesh units across, which the default of 1 for flow.reynolds_length does not fit"
              .formatted(Misfits.number(walls.size())));
      misfits.offer(
          "flow",
          "reynolds_length",
          Misfits.number(walls.size()),
          "or the blades' chord, if reynolds is on that");
    }
    Motion.Rotation rotation = flowCase.motion().rotation();
    Vec shaft = new Vec(rotation.axis().x(), rotation.axis().y(), rotation.axis().z());
    Vec middle = walls.middle();
    if (motion.find("center").isEmpty()
        && middle.cross(shaft).length() > 2 * rotation.radius() * shaft.length()) {
      addFarFrom(motion, "center");
      Motion.Triple hub = new Motion.Triple(middle.x(), middle.y(), middle.z());
      misfits.offer("motion", "center", point(hub), "the middle of the walls; give the hub");
    }
    Table turning = motion.table("rotation");
    if (!plane && body.form() != Body.Form.SECTION && turning.find("axis").isEmpty()) {
      double alongX = Shadow.of(walls, 1, 2).area();
      double alongY = Shadow.of(walls, 0, 2).area();
      if (Math.max(alongX, alongY) > DISC_LIKE * Shadow.of(walls, 0, 1).area()) {
        misfits.add(
            turning.origin(),
            "motion.rotation.axis is z unless it is given, but the blades face along "
                + (alongX > alongY ? "x" : "y"));
        String axis = alongX > alongY ? "[-1, 0, 0]" : "[0, 1, 0]";
        misfits.offer("motion.rotation", "axis", axis, "the direction of thrust");
      }
    }
  }

  private boolean lacksReynoldsLength() {
    return flowCase.equations() != Equations.EULER && flow.find("reynolds_length").isEmpty();
  }

  private boolean isFarFromTheOrigin() {
    double gap = 0;
    for (int axis = 0; axis < 3; axis++) {
      gap = Math.max(gap, Math.max(walls.low(axis), -walls.high(axis)));
    }
    return gap > walls.size();
  }

  private void addFarFrom(Table table, String key) {
    misfits.add(
        table.origin(),
        table.keyOf(key) + " is the origin unless it is given, but the walls lie far from there");
  }

  private String chordName() {
    return body.form() == Body.Form.SECTION ? "chord" : plane ? "length" : "mean chord";
  }

  private String point(Motion.Triple p) {
    return Misfits.point(
        plane ? List.of(p.x(), p.y()) : List.of(p.x(), p.y(), p.z()), body.chord());
  }
}
