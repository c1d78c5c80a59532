package dev.burnish.rans.internal;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.Freestream;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;

/** The gas, the freestream and the generated kernels of one problem, in the kernels' units. */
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

  /** Unit vectors, of three components, along the freestream, upward, and to the side. */
  final double[] along;

  final double[] up;
  final double[] side;

  Physics(FlowProblem problem) {
    dim = problem.mesh().dimension();
    viscous = problem.equations() != Equations.EULER;
    turbulent = problem.equations() == Equations.RANS;
    blockSize = dim + (turbulent ? 3 : 2);
    freestream = problem.freestream();
    requirePositive(freestream.mach(), "the Mach number");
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

    double cos = StrictMath.cos(Math.toRadians(freestream.alpha()));
    double sin = StrictMath.sin(Math.toRadians(freestream.alpha()));
    double cosSlip = StrictMath.cos(Math.toRadians(freestream.sideslip()));
    double sinSlip = StrictMath.sin(Math.toRadians(freestream.sideslip()));
    if (dim == 2) {
      along = new double[] {cos, sin, 0};
      up = new double[] {-sin, cos, 0};
      side = new double[3];
    } else {
      along = new double[] {cos * cosSlip, sinSlip, sin * cosSlip};
      up = new double[] {-sin, 0, cos};
      side = new double[] {-cos * sinSlip, cosSlip, -sin * sinSlip};
    }
  }

  double viscosity() {
    return viscous ? freestream.mach() / freestream.reynoldsPerLength() : 0;
  }

  double dynamicPressure() {
    return 0.5 * freestream.mach() * freestream.mach();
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
