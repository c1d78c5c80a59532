package dev.burnish.rans.internal;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/** Flows in a small box of any cell shape. */
final class Box {
  static final List<Shape> SHAPES =
      Arrays.stream(Shape.values()).filter(s -> s != Shape.LINE).toList();

  static final double REYNOLDS = 2000;

  static final Dissipation SCHEME = new Dissipation(1, 0.04, 0.2, 0.1);

  private Box() {}

  /** Returns a box whose vertices are jiggled, and then squeezed toward y = 0. */
  static Mesh warped(Shape shape, double thickness) {
    Mesh mesh = BoxMesh.of(shape, 4);
    Random random = new Random(7);
    double[] x = mesh.coordinates();
    for (int i = 0; i < x.length; i++) {
      x[i] += 0.04 * (random.nextDouble() - 0.5);
      x[i] *= i % mesh.dimension() == 1 ? thickness : 1;
    }
    return mesh;
  }

  static FiniteVolumeResidual residual(
      Mesh mesh,
      Equations equations,
      double mach,
      Function<String, BoundaryCondition> conditions,
      Processor processor) {
    Freestream freestream = new Freestream(mach, 7, 4, REYNOLDS, 300);
    return FiniteVolumeResidual.of(
        new FlowProblem(mesh, equations, freestream, byName(mesh, conditions), processor), SCHEME);
  }

  /** Returns a laminar flow over a wall. */
  static FlowProblem problem(Mesh mesh, Processor processor) {
    return new FlowProblem(
        mesh,
        Equations.LAMINAR,
        new Freestream(0.5, 7, 4, REYNOLDS, 300),
        byName(
            mesh,
            name ->
                name.equals("ymin")
                    ? new BoundaryCondition.Wall()
                    : new BoundaryCondition.FarField()),
        processor);
  }

  /** Returns the steady flow of still air, in a frame that turns about z. */
  static FiniteVolumeResidual turning(
      Mesh mesh,
      Equations equations,
      Function<String, BoundaryCondition> conditions,
      Processor processor) {
    Motion.Rotation rotation = new Motion.Rotation(new Motion.Triple(0, 0, 1), 1, 0.6, 0);
    Motion motion =
        new Motion(
            new Motion.Triple(-0.3, 0.1, 0),
            rotation,
            Motion.Oscillation.NONE,
            Motion.Oscillation.NONE);
    Freestream still = new Freestream(0, 0, 0, REYNOLDS, 300);
    return FiniteVolumeResidual.of(
        new FlowProblem(mesh, equations, still, byName(mesh, conditions), motion, true, processor),
        SCHEME);
  }

  private static Map<String, BoundaryCondition> byName(
      Mesh mesh, Function<String, BoundaryCondition> conditions) {
    Map<String, BoundaryCondition> boundaries = new HashMap<>();
    mesh.boundaries().forEach(b -> boundaries.put(b.name(), conditions.apply(b.name())));
    return boundaries;
  }

  /** Returns a rough state. */
  static double[] roughState(FlowResidual residual) {
    Random random = new Random(3);
    double[] state = residual.freestreamState();
    for (int i = 0; i < state.length; i++) {
      state[i] += 0.1 * (random.nextDouble() - 0.5);
    }
    return state;
  }

  static double[] evaluate(Residual residual, double[] state) {
    double[] r = residual.layout().newVector();
    residual.evaluate(state, r);
    return r;
  }

  static double[] product(Residual residual, double[] state, double[] v) {
    double[] product = residual.layout().newVector();
    residual.linearize(state).apply(v, product);
    return product;
  }
}
