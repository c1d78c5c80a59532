package dev.burnish.mesh.generate.bodies;

import dev.burnish.mesh.generate.hybrid.Columns;
import dev.burnish.mesh.generate.hybrid.Frame;
import dev.burnish.mesh.generate.hybrid.Gmsh;
import dev.burnish.mesh.generate.hybrid.Model;
import dev.burnish.mesh.generate.hybrid.SizeField;
import dev.burnish.mesh.generate.hybrid.Surface;
import dev.burnish.mesh.generate.hybrid.Vec3;
import java.util.List;

/** Half a transport aircraft, with the proportions of the DLR-F6 and a mean chord of 1. */
public final class WingBody {
  /** The planform is straight between these, from the centre line by the crank to the tip. */
  private static final Station CENTRE = new Station(0, 1.65, 4.2, 1.15);

  private static final Station CRANK = new Station(1.6, 0.82, 2.6, 0.98);
  private static final Station TIP = new Station(4.1, 0.41, 0.6, 0.94);

  private static final Vec3 APEX = new Vec3(2.7, 0, -0.14);

  /** Sweep that leaves the inner trailing edge straight across, and 4.6° of dihedral. */
  private static final Vec3 LEADING_EDGE =
      new Vec3((CENTRE.chord - CRANK.chord) / CRANK.y, 1, 0.08);

  private static final Hull HULL = new Hull(0.52, 1.7, 5.4, 8.4, 0.25);
  private static final double ROOT = 0.5;
  private static final WingSection.Spacing CHORDWISE =
      new WingSection.Spacing(0.004, 0.045, 0.01, 0.22);

  /** The pitch is in degrees, and the thickening is a factor on the section. */
  private record Station(double y, double chord, double pitch, double thickening) {
    static Station at(double y) {
      Station inner = y < CRANK.y ? CENTRE : CRANK;
      Station outer = y < CRANK.y ? CRANK : TIP;
      double part = (y - inner.y) / (outer.y - inner.y);
      return new Station(
          y,
          inner.chord + part * (outer.chord - inner.chord),
          inner.pitch + part * (outer.pitch - inner.pitch),
          inner.thickening + part * (outer.thickening - inner.thickening));
    }

    Vec3 onChord(double fraction) {
      return APEX.plus(y, LEADING_EDGE).plus(new Vec3(fraction * chord, 0, 0));
    }

    List<Vec3> points(WingSection section) {
      return section.placed(onChord(0.25), chord, pitch, thickening);
    }
  }

  private WingBody() {}

  public static Model model(double fineness, Gmsh gmsh) {
    Surface wall = new Surface();
    WingSection section = WingSection.transonic(CHORDWISE, fineness);
    new LoftedWing(
            y -> Station.at(y).points(section),
            List.of(ROOT, CRANK.y, TIP.y),
            WingBody::spanwise,
            new Vec3(0, 1, 0),
            fineness)
        .addWithFuselage(wall, HULL, 1, gmsh);
    SizeField sizes =
        new SizeField(
            0.2,
            List.of(
                new SizeField.Rod(new Vec3(0.6, 0, 0), new Vec3(8, 0, 0.1), 0.9, 0.17),
                new SizeField.Rod(CENTRE.onChord(0.6), CRANK.onChord(0.6), 0.7, 0.1),
                new SizeField.Rod(CRANK.onChord(0.6), TIP.onChord(0.6), 0.5, 0.08)));
    Columns.Growth layers = new Columns.Growth(1.36, 0.08, 0.35);
    return new Model(wall, true, 1, layers, sizes, new Vec3(4, 0, 0), 100, Frame.SAME);
  }

  public static Outside outside() {
    WingSection section = WingSection.transonic(CHORDWISE, Skin.FINENESS);
    Skin skin = Skin.open(y -> Station.at(y).points(section), TIP.y, new Vec3(0, 1, 0));
    return (wall, point) -> wall.equals(Fuselage.PATCH) ? HULL.foot(point) : skin.foot(point);
  }

  private static double spanwise(double y) {
    double free = Math.min(0.15, 0.18 * Station.at(y).chord);
    return Math.min(free, Math.min(0.04 + 0.3 * (y - ROOT), 0.015 + 0.35 * (TIP.y - y)));
  }
}
