package dev.burnish.mesh.generate.bodies;

import dev.burnish.mesh.generate.hybrid.Columns;
import dev.burnish.mesh.generate.hybrid.Frame;
import dev.burnish.mesh.generate.hybrid.Model;
import dev.burnish.mesh.generate.hybrid.SizeField;
import dev.burnish.mesh.generate.hybrid.Surface;
import dev.burnish.mesh.generate.hybrid.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Four blades of unit chord round the z axis, to turn counterclockwise when seen from above. */
public final class Rotor {
  private static final int BLADES = 4;
  private static final double RADIUS = 15;
  private static final double ROOT = 3;

  /** In degrees: the pitch at three quarters of the radius, and its change from axis to tip. */
  private static final double COLLECTIVE = 8;

  private static final double TWIST = -8;

  /** At an advance ratio of 0.36, the mean speed at 70% of the radius over the freestream's. */
  private static final double SPEED = 2;

  private static final WingSection.Spacing CHORDWISE =
      new WingSection.Spacing(0.008, 0.075, 0.02, 0.3);

  private Rotor() {}

  public static Model model(double fineness) {
    return model(fineness, BLADES);
  }

  /** Returns the blade along y alone, with the cell sizes of the whole rotor. */
  public static Model blade(double fineness) {
    return model(fineness, 1);
  }

  public static Outside outside() {
    WingSection section = WingSection.symmetric(CHORDWISE, Skin.FINENESS);
    Skin skin =
        new Skin(r -> placed(section, r), ROOT, new Vec3(0, -1, 0), RADIUS, new Vec3(0, 1, 0));
    return (wall, point) -> {
      double azimuth = StrictMath.atan2(-point.x(), point.y());
      int blade = Math.floorMod(Math.round(azimuth / (Math.PI / 2)), BLADES);
      return turned(skin.foot(turned(point, BLADES - blade)), blade);
    };
  }

  private static Model model(double fineness, int blades) {
    WingSection section = WingSection.symmetric(CHORDWISE, fineness);
    Surface wall = new Surface();
    List<SizeField.Rod> rods = new ArrayList<>();
    for (int blade = 0; blade < BLADES; blade++) {
      int turns = blade;
      if (blade < blades) {
        new LoftedWing(
                r -> placed(section, r).stream().map(point -> turned(point, turns)).toList(),
                List.of(ROOT, RADIUS),
                Rotor::spanwise,
                turned(new Vec3(0, 1, 0), turns),
                fineness)
            .addClosed(wall, "blades", turned(new Vec3(0, -1, 0), turns));
      }
      Vec3 root = turned(new Vec3(0.25, ROOT, 0), turns);
      rods.add(new SizeField.Rod(root, turned(new Vec3(0.25, RADIUS, 0), turns), 1, 0.28));
    }
    Columns.Growth layers = new Columns.Growth(1.4, 0.3, 0.6);
    return new Model(
        wall, false, SPEED, layers, new SizeField(0.22, rods), Vec3.ZERO, 5 * RADIUS, Frame.SAME);
  }

  private static List<Vec3> placed(WingSection section, double r) {
    return section.placed(new Vec3(0, r, 0), 1, COLLECTIVE + TWIST * (r / RADIUS - 0.75), 1);
  }

  private static double spanwise(double r) {
    return Math.min(0.65, Math.min(0.1 + 0.6 * (r - ROOT), 0.05 + 0.4 * (RADIUS - r)));
  }

  /** Turns by right angles, which is exact, so that the blades are alike to the bit. */
  private static Vec3 turned(Vec3 point, int turns) {
    return turns == 0 ? point : turned(new Vec3(-point.y(), point.x(), point.z()), turns - 1);
  }
}
