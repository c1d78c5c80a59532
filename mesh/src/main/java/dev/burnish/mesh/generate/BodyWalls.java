package dev.burnish.mesh.generate;

import dev.burnish.mesh.generate.bodies.Outside;
import dev.burnish.mesh.generate.bodies.Rotor;
import dev.burnish.mesh.generate.bodies.WingBody;
import dev.burnish.mesh.generate.hybrid.Frame;
import dev.burnish.mesh.generate.hybrid.Vec3;
import org.apiguardian.api.API;

/** The true shape of the walls that a {@link Wing} or a {@link Configuration} makes. */
@API(status = API.Status.INTERNAL)
public final class BodyWalls {
  private final Outside outside;
  private final Frame frame;

  BodyWalls(Outside outside, Frame frame) {
    this.outside = outside;
    this.frame = frame;
  }

  /** Returns those of a wing's mesh. A fuselage's ends are fitted to that, at its fineness. */
  public static BodyWalls of(Wing wing, double fineness) {
    return wing.walls(fineness);
  }

  /** Returns those of a built-in geometry. */
  public static BodyWalls of(Configuration configuration) {
    boolean wingBody = configuration == Configuration.WING_BODY;
    return new BodyWalls(wingBody ? WingBody.outside() : Rotor.outside(), Frame.SAME);
  }

  /** Returns the x, y and z of the point of a wall that stands for one close to it. */
  public double[] nearest(String wall, double[] point) {
    Vec3 given = frame.toModel(new Vec3(point[0], point[1], point[2]));
    Vec3 foot = frame.toUser(outside.foot(wall, given));
    return new double[] {foot.x(), foot.y(), foot.z()};
  }
}
