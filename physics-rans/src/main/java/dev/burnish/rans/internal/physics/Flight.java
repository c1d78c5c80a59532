package dev.burnish.rans.internal.physics;

import dev.burnish.rans.Freestream;

/** The time and the angle of attack, which a solve changes for all its grids at once. */
public final class Flight {
  private final Physics physics;
  private Freestream freestream;
  private double time;
  private Pose pose;

  public Flight(Physics physics) {
    this.physics = physics;
    freestream = physics.freestream;
    pose = new Pose(physics.motion, freestream, physics.dim, time);
  }

  /** Returns another object whenever the grid has moved or the wind has turned. */
  public Pose pose() {
    return pose;
  }

  public Freestream freestream() {
    return freestream;
  }

  public void turnWind(double alpha) {
    freestream = freestream.withAlpha(alpha);
    pose = new Pose(physics.motion, freestream, physics.dim, time);
  }

  public void moveTo(double time) {
    this.time = time;
    pose = physics.moving ? new Pose(physics.motion, freestream, physics.dim, time) : pose;
  }
}
