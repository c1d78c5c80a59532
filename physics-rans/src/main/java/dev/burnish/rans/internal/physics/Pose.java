package dev.burnish.rans.internal.physics;

import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.rans.geometry.MeshAxes;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.geometry.WindAxes;

/**
 * Where the grid is at one moment, how it moves, and where the wind blows. The solver keeps the
 * mesh's coordinates, and measures absolute velocities along the grid's own axes; the scheme does
 * not depend on the axes, so that equals turning the mesh. Vectors are in the grid's axes unless
 * they are called fixed.
 */
public final class Pose {
  public final WindAxes wind;
  public final MeshAxes axes;
  public final Vec center;
  public final Vec shaft;

  /** The angular velocity. */
  public final Vec spin;

  private final Vec spinRate;
  private final Vec velocity;
  private final Vec acceleration;
  private final Vec fixedCenter;
  private final Turn rotation;
  private final Turn pitch;

  private record Turn(Vec axis, double cos, double sin) {
    Turn(Vec axis, double angle) {
      this(axis, StrictMath.cos(angle), StrictMath.sin(angle));
    }

    Vec forward(Vec v) {
      return v.turned(axis, cos, sin);
    }

    Vec back(Vec v) {
      return v.turned(axis, cos, -sin);
    }
  }

  private record Swing(double value, double rate, double acceleration) {
    static Swing of(Motion.Oscillation oscillation, double unit, double time) {
      double amplitude = unit * oscillation.amplitude();
      double frequency = oscillation.frequency();
      double angle = frequency * time + Math.toRadians(oscillation.phase());
      double value = unit * oscillation.at(time);
      double swing = value - unit * oscillation.mean();
      return new Swing(
          value, amplitude * frequency * StrictMath.cos(angle), -frequency * frequency * swing);
    }
  }

  Pose(Motion motion, Freestream flow, int dim, double time) {
    wind = WindAxes.of(flow.alpha(), flow.sideslip(), dim, flow.up().isY(dim));
    axes = MeshAxes.of(flow.up().isY(dim));
    Vec up = axes.up();
    Vec noseUp = axes.noseUp();
    Vec axis = vec(motion.rotation().axis());
    Swing angle = Swing.of(motion.pitch(), Math.PI / 180, time);
    Swing height = Swing.of(motion.plunge(), 1, time);
    center = vec(motion.center());
    shaft = axis.times(1 / axis.length());
    rotation = new Turn(shaft, motion.rotation().rate() * time);
    pitch = new Turn(noseUp, angle.value() - Math.toRadians(motion.rotation().tilt()));

    Vec turning = shaft.times(motion.rotation().rate());
    Vec pitching = rotation.back(noseUp).times(angle.rate());
    spin = turning.plus(pitching);
    spinRate = rotation.back(noseUp).times(angle.acceleration()).plus(pitching.cross(turning));
    fixedCenter = center.plus(up.times(height.value()));
    velocity = toGrid(up).times(height.rate());
    acceleration = toGrid(up).times(height.acceleration());
  }

  public Vec toGrid(Vec fixed) {
    return rotation.back(pitch.back(fixed));
  }

  public Vec toFixed(Vec vector) {
    return pitch.forward(rotation.forward(vector));
  }

  /** Returns the fixed position of a point of the mesh. */
  public Vec place(Vec point) {
    return fixedCenter.plus(toFixed(point.minus(center)));
  }

  public Vec velocityAt(Vec point) {
    return velocity.plus(spin.cross(point.minus(center)));
  }

  public Vec accelerationAt(Vec point) {
    Vec arm = point.minus(center);
    return acceleration.plus(spinRate.cross(arm)).plus(spin.cross(spin.cross(arm)));
  }

  /**
   * Returns a face's speed along its unit normal. Taken from the moment ∫ x × dS, the volumes that
   * a cell's faces sweep cancel exactly, which they would not with the velocity of a point.
   */
  public double sweep(Vec normal, double area, Vec moment) {
    return area > 0 ? velocityAt(Vec.ZERO).dot(normal) + spin.dot(moment) / area : 0;
  }

  public static Motion.Triple triple(Vec vector) {
    return new Motion.Triple(vector.x(), vector.y(), vector.z());
  }

  public static Vec vec(Motion.Triple triple) {
    return new Vec(triple.x(), triple.y(), triple.z());
  }
}
