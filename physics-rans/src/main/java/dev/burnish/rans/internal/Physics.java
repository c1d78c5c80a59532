package dev.burnish.rans.internal;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.geometry.WindAxes;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import java.util.Arrays;

/**
 * What all grids of a problem share: the gas, the freestream, the motion and the kernels, in the
 * kernels' units.
 */
final class Physics {
  static final double GAMMA = 1.4;
  static final double FREESTREAM_PRESSURE = 1 / GAMMA;

  /**
   * ν̃ is solved for in this many freestream viscosities, which makes it of order 1 in a boundary
   * layer.
   */
  static final double NU_UNIT = 1000;

  static final double FREESTREAM_NU = 3 / NU_UNIT;
  private static final double SUTHERLAND_KELVIN = 198.6 / 1.8;

  final int dim;
  final boolean viscous;
  final boolean turbulent;
  final int blockSize;
  final Freestream freestream;
  final FlowKernels kernels;

  /** The record Gas. */
  final double[] gas;

  WindAxes wind;
  final Motion motion;
  final boolean moving;
  final boolean steady;

  /** The speed that the Reynolds number and the coefficients refer to. */
  final double speed;

  private Pose pose;
  private double time;

  Physics(FlowProblem problem) {
    dim = problem.mesh().dimension();
    viscous = problem.equations() != Equations.EULER;
    turbulent = problem.equations() == Equations.RANS;
    blockSize = dim + (turbulent ? 3 : 2);
    freestream = problem.freestream();
    motion = problem.motion();
    moving = !motion.equals(Motion.NONE);
    steady = problem.steady();
    pose = new Pose(motion, dim, 0);
    speed = motion.referenceMach(freestream.mach());
    requirePositive(freestream.mach() == 0 ? speed : freestream.mach(), "the Mach number");
    requirePositive(freestream.temperature(), "the temperature");
    if (viscous) {
      requirePositive(freestream.reynoldsPerLength(), "the Reynolds number");
    }
    boolean vector = problem.processor().kernels() == Kernels.VECTOR;
    kernels = FlowKernels.of(dim, turbulent ? 2 : viscous ? 1 : 0, vector);
    gas =
        new double[] {
          GAMMA,
          viscosity(),
          SUTHERLAND_KELVIN / freestream.temperature(),
          NU_UNIT * viscosity(),
          FREESTREAM_NU
        };
    wind = WindAxes.of(freestream.alpha(), freestream.sideslip(), dim);
  }

  /** Returns where the grid is now, which is another object whenever it has moved. */
  Pose pose() {
    return pose;
  }

  /** Makes a new pose too, so that all which follows the pose follows the wind. */
  void turnWind(double alpha) {
    wind = WindAxes.of(alpha, freestream.sideslip(), dim);
    pose = new Pose(motion, dim, time);
  }

  void moveTo(double time) {
    this.time = time;
    pose = moving ? new Pose(motion, dim, time) : pose;
  }

  /** Returns the Frame record of a steady flow on a turning grid, and otherwise nothing. */
  double[] frame() {
    double[] frame = new double[steady && motion.rotates() ? dim * dim : 0];
    for (int k = 0; k * dim < frame.length; k++) {
      Vec axis = new Vec(k == 0 ? 1 : 0, k == 1 ? 1 : 0, k == 2 ? 1 : 0);
      pose.spin.cross(axis).write(frame, k * dim, dim);
    }
    return frame;
  }

  /** Returns a vertex's unknowns in the freestream. */
  double[] freestreamBlock() {
    double mach = freestream.mach();
    double[] block = new double[blockSize];
    block[0] = 1;
    pose.toGrid(wind.along()).times(mach).write(block, 1, dim);
    block[dim + 1] = internalEnergy(1) + 0.5 * mach * mach;
    Arrays.fill(block, dim + 2, blockSize, FREESTREAM_NU);
    return block;
  }

  double viscosity() {
    return viscous ? speed / freestream.reynoldsPerLength() : 0;
  }

  double dynamicPressure() {
    return 0.5 * speed * speed;
  }

  /** Returns the internal energy of a unit mass at a temperature. */
  static double internalEnergy(double temperature) {
    return temperature / (GAMMA * (GAMMA - 1));
  }

  /** Returns whether a boundary holds the flow at rest. */
  boolean isNoSlip(BoundaryCondition condition) {
    return viscous && isSolid(condition) && !(condition instanceof BoundaryCondition.SlipWall);
  }

  static boolean isSolid(BoundaryCondition condition) {
    return condition instanceof BoundaryCondition.Wall
        || condition instanceof BoundaryCondition.IsothermalWall
        || condition instanceof BoundaryCondition.SlipWall;
  }

  /** Returns the size of a record of the physics files, or the offset of "Record.field". */
  int place(String name) {
    return kernels.place(name);
  }

  private static void requirePositive(double value, String name) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new BadInputException(name + " must be a number above 0, not " + value);
    }
  }
}
