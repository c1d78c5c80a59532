package dev.burnish.rans.internal;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Gas;
import dev.burnish.rans.Motion;
import dev.burnish.rans.OwnSpeed;
import dev.burnish.rans.Turbulence;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.geometry.WindAxes;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import java.util.Arrays;
import java.util.Collection;

/**
 * What all grids of a problem share: the gas, the freestream, the motion and the kernels, in the
 * kernels' units.
 */
final class Physics {
  static final double NU_UNIT = FlowResidual.NU_UNIT;
  private static final double CT3 = 1.2;

  /** In the dissipation, sound is at most this many times as fast as the flow. */
  private static final double SOUND_OVER_FLOW = 2;

  /** A flow of this speed gets half of the extra dissipation that strong shocks need. */
  private static final double STRONG_SHOCK_MACH = 1.3;

  final int dim;
  final boolean viscous;
  final boolean turbulent;
  final int blockSize;
  final Freestream freestream;
  final double gamma;
  final double freestreamPressure;
  final FlowKernels kernels;

  /** The record Gas. */
  final double[] gas;

  WindAxes wind;
  final Motion motion;
  final boolean moving;
  final boolean steady;

  /** The speed that the coefficients refer to. */
  final double speed;

  /** The share of its speed that sound keeps in the dissipation; below 1 in slow flows. */
  final double slowSound;

  private Pose pose;
  private double time;

  Physics(FlowProblem problem) {
    dim = problem.mesh().dimension();
    viscous = problem.equations() != Equations.EULER;
    turbulent = problem.equations() == Equations.RANS;
    blockSize = dim + (turbulent ? 3 : 2);
    freestream = problem.freestream();
    gamma = freestream.gas().gamma();
    freestreamPressure = 1 / gamma;
    motion = problem.motion();
    moving = !motion.equals(Motion.NONE);
    steady = problem.steady();
    pose = new Pose(motion, freestream.up(), dim, 0);
    Collection<BoundaryCondition> conditions = problem.boundaries().values();
    double own = OwnSpeed.of(freestream.mach(), freestream.gas(), motion, conditions);
    speed = OwnSpeed.reference(freestream.mach(), freestream.gas(), motion, conditions);
    requirePositive(gamma - 1, "gamma less 1");
    requirePositive(freestream.mach() == 0 ? speed : freestream.mach(), "the Mach number");
    slowSound = Math.min(1, SOUND_OVER_FLOW * own);
    requirePositive(freestream.temperature(), "the temperature");
    if (viscous) {
      requirePositive(freestream.reynoldsPerLength(), "the Reynolds number");
    }
    boolean vector = problem.processor().kernels() == Kernels.VECTOR;
    kernels = FlowKernels.of(dim, turbulent ? 2 : viscous ? 1 : 0, vector);
    Gas given = freestream.gas();
    requirePositive(given.prandtl(), "the Prandtl number");
    requirePositive(given.turbulentPrandtl(), "the turbulent Prandtl number");
    requirePositive(freestream.turbulence().freestreamRatio(), "the freestream's turbulence");
    gas =
        new double[] {
          gamma,
          viscosity(),
          given.sutherlandTemperature() / freestream.temperature(),
          NU_UNIT * viscosity(),
          freestreamNu(),
          freestream.turbulence().model() == Turbulence.Model.SA_NEG ? CT3 : 0,
          given.viscosity() == Gas.Viscosity.CONSTANT ? 1 : 0,
          1 / given.prandtl(),
          1 / given.turbulentPrandtl(),
          slowSound * slowSound,
          1 / (slowSound * slowSound),
          1 / (1 + StrictMath.pow(STRONG_SHOCK_MACH / own, 8))
        };
    wind = WindAxes.of(freestream, dim);
  }

  /** Returns where the grid is now, which is another object whenever it has moved. */
  Pose pose() {
    return pose;
  }

  /** Makes a new pose too, so that all which follows the pose follows the wind. */
  void turnWind(double alpha) {
    wind = WindAxes.of(freestream.withAlpha(alpha), dim);
    pose = new Pose(motion, freestream.up(), dim, time);
  }

  void moveTo(double time) {
    this.time = time;
    pose = moving ? new Pose(motion, freestream.up(), dim, time) : pose;
  }

  /** Returns the Frame record of a steady flow on a turning grid, and otherwise nothing. */
  double[] frame() {
    double[] frame = new double[steady && motion.rotates() ? dim * dim : 0];
    for (int k = 0; k * dim < frame.length; k++) {
      pose.spin.cross(Vec.axis(k)).write(frame, k * dim, dim);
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
    Arrays.fill(block, dim + 2, blockSize, freestreamNu());
    return block;
  }

  double viscosity() {
    double reynoldsSpeed = freestream.mach() > 0 ? freestream.mach() : speed;
    return viscous ? reynoldsSpeed / freestream.reynoldsPerLength() : 0;
  }

  double dynamicPressure() {
    return 0.5 * speed * speed;
  }

  /** Returns the internal energy of a unit mass at a temperature. */
  double internalEnergy(double temperature) {
    return temperature / (gamma * (gamma - 1));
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

  private double freestreamNu() {
    return freestream.turbulence().freestreamRatio() / NU_UNIT;
  }

  private static void requirePositive(double value, String name) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new BadInputException(name + " must be a number above 0, not " + value);
    }
  }
}
