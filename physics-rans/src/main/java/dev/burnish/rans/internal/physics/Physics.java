package dev.burnish.rans.internal.physics;

import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Gas;
import dev.burnish.rans.Motion;
import dev.burnish.rans.OwnSpeed;
import dev.burnish.rans.TurbulenceModel;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.Collection;

/** What all grids of a problem share and no solve changes: the gas, the model and their kernels. */
public final class Physics {
  /** In the dissipation, sound is at most this many times as fast as the flow. */
  private static final double SOUND_OVER_FLOW = 2;

  /** A flow of this speed gets half of the extra dissipation that strong shocks need. */
  private static final double STRONG_SHOCK_MACH = 1.3;

  public final int dim;
  public final int blockSize;
  public final Equations equations;
  public final Freestream freestream;
  public final Motion motion;
  public final boolean moving;
  public final boolean steady;
  public final boolean quadraticStress;
  public final boolean wallLaw;
  public final FlowKernels kernels;
  public final FlowKernels.Gas gas;
  public final Records model;

  /** The speed that the coefficients refer to. */
  public final double speed;

  /** The share of its speed that sound keeps in the dissipation; below 1 in slow flows. */
  public final double slowSound;

  /** The greatest Mach number that the wind, the motion or the openings bring about. */
  public final double ownMach;

  public final Processor processor;

  private final FlowProblem problem;

  public Physics(FlowProblem problem) {
    this(problem, problem.freestream());
  }

  private Physics(FlowProblem problem, Freestream freestream) {
    this.problem = problem;
    processor = problem.processor();
    this.freestream = freestream;
    dim = problem.mesh().dimension();
    equations = problem.equations();
    motion = problem.motion();
    moving = !motion.equals(Motion.NONE);
    steady = problem.steady();
    quadraticStress = equations == Equations.RANS && freestream.turbulence().qcr();
    wallLaw = equations == Equations.RANS && freestream.turbulence().wallLaw();
    Gas given = freestream.gas();
    Collection<BoundaryCondition> conditions = problem.boundaries().values();
    ownMach = OwnSpeed.of(freestream.mach(), given, motion, conditions);
    speed = OwnSpeed.reference(freestream.mach(), given, motion, conditions);
    slowSound = Math.min(1, SOUND_OVER_FLOW * ownMach);
    double reynoldsSpeed = freestream.mach() == 0 ? speed : freestream.mach();
    boolean viscous = equations != Equations.EULER;
    requirePositive(given.gamma() - 1, "gamma less 1");
    requirePositive(reynoldsSpeed, "the Mach number");
    requirePositive(freestream.temperature(), "the temperature");
    requirePositive(viscous ? freestream.reynoldsPerLength() : 1, "the Reynolds number");
    requirePositive(given.prandtl(), "the Prandtl number");
    requirePositive(given.turbulentPrandtl(), "the turbulent Prandtl number");

    double viscosity = viscous ? reynoldsSpeed / freestream.reynoldsPerLength() : 0;
    boolean vector = processor.kernels() == Kernels.VECTOR;
    if (equations == Equations.RANS) {
      TurbulenceModel.Flow flow = new TurbulenceModel.Flow(dim, vector, viscosity, speed);
      TurbulenceModel.Instance instance = problem.models().create(freestream.turbulence(), flow);
      kernels = instance.kernels();
      model = instance.constants();
    } else {
      kernels = FlowKernels.of(dim, viscous ? 1 : 0, vector);
      model = new Records(kernels.layout("Model"), 1);
    }
    blockSize = kernels.layout("State").size();
    gas = new FlowKernels.Gas(kernels, 1);
    gas.gamma.set(given.gamma());
    gas.viscosity.set(viscosity);
    gas.sutherland.set(given.sutherlandTemperature() / freestream.temperature());
    gas.constantViscosity.set(given.viscosity() == Gas.Viscosity.CONSTANT ? 1 : 0);
    gas.inversePrandtl.set(1 / given.prandtl());
    gas.inverseTurbulentPrandtl.set(1 / given.turbulentPrandtl());
    gas.slowing.set(slowSound * slowSound);
    gas.inverseSlowing.set(1 / (slowSound * slowSound));
    gas.supersonic.set(1 / (1 + StrictMath.pow(STRONG_SHOCK_MACH / ownMach, 8)));
  }

  /** Returns that of the same problem in another freestream. */
  public Physics at(Freestream other) {
    return new Physics(problem, other);
  }

  /** Returns a view of a vector of the solver's. */
  public FlowKernels.State state(double[] vector) {
    return new FlowKernels.State(kernels, vector);
  }

  /** Returns whether a supersonic stream runs between boundaries that reflect its waves. */
  public boolean isSupersonicDuct() {
    Collection<BoundaryCondition> conditions = problem.boundaries().values();
    return conditions.stream().anyMatch(BoundaryCondition.SupersonicInflow.class::isInstance)
        || (freestream.mach() > 1
            && conditions.stream().noneMatch(BoundaryCondition.FarField.class::isInstance));
  }

  public double freestreamPressure() {
    return 1 / freestream.gas().gamma();
  }

  public double dynamicPressure() {
    return 0.5 * speed * speed;
  }

  /** Returns the temperature at which a boundary holds the gas, over the freestream's, or 0. */
  public double fixedTemperature(BoundaryCondition condition) {
    return condition instanceof BoundaryCondition.Solid solid
        ? solid.fixedTemperature().orElse(0) / freestream.temperature()
        : 0;
  }

  private static void requirePositive(double value, String name) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new BadInputException(name + " must be a number above 0, not " + value);
    }
  }
}
