package dev.burnish.flow.solve;

import dev.burnish.flow.checkpoint.Interpolation;
import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.flow.checkpoint.Wind;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Up;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Makes the first state of a solve from flows at other conditions, or on other meshes. */
final class WarmStart {
  private static final int MOST_FLOWS = 4;

  /** Each term of the polynomial must be less than this share of the one before. */
  private static final double SHRINKING = 0.7;

  private final FlowResidual residual;
  private final Mesh outline;
  private final Wind wind;
  private final Up up;
  private final MeshOrder meshOrder;
  private final double[] freestream;

  /** Takes a residual that has been turned to the wind. */
  WarmStart(FlowResidual residual, Mesh outline, Wind wind, Up up) {
    this.residual = residual;
    this.outline = outline;
    this.wind = wind;
    this.up = up;
    meshOrder = new MeshOrder(residual);
    freestream = residual.freestreamState();
  }

  /** Returns the first CFL number, given the freestream's residual over the starting state's. */
  static double firstCfl(double gain) {
    return Math.max(1, Math.min(1e6, 10 * gain * gain * gain));
  }

  /** Returns the scaled norm of the residual of a state; NaN if that is not admissible. */
  static double residualNorm(FlowResidual residual, double[] state) {
    Layout layout = residual.layout();
    double[] r = layout.newVector();
    residual.evaluate(state, r);
    return layout.norm(r, residual.equationScales());
  }

  /**
   * Extrapolates through the last flows, to the highest order at which the terms of the polynomial
   * still shrink. Where a shock moves between the flows, that is a low one. The residual would be a
   * poor judge: it is ruled by the wake, which crosses many cells from one angle to the next.
   */
  double[] from(List<StoredFlow> flows) {
    Layout layout = residual.layout();
    List<double[]> states = new ArrayList<>();
    List<Wind> winds = new ArrayList<>();
    double[] best = new double[0];
    double lastTerm = Double.POSITIVE_INFINITY;
    for (int k = flows.size() - 1; k >= 0 && states.size() < MOST_FLOWS; k--) {
      states.add(adapted(flows.get(k)));
      winds.add(flows.get(k).wind());
      double[] candidate = extrapolated(states, winds);
      if (states.size() > 1) {
        double term = distance(candidate, best);
        if (!(term < SHRINKING * lastTerm)) {
          break;
        }
        lastTerm = term;
      }
      best = candidate;
    }
    double[] nearest = states.get(0);
    double[] update = layout.newVector();
    layout.addScaled(best, -1, nearest, update);
    residual.limit(nearest, update, Residual.Update.SMOOTHER_STAGE);
    layout.addScaled(nearest, 1, update, nearest);
    return nearest;
  }

  /** Sums the differences of density, momentum and energy. */
  private double distance(double[] one, double[] other) {
    int n = residual.layout().blockSize();
    double[] sum = {0};
    for (int at = 0; at < n * residual.layout().vertices(); at += n) {
      for (int i = at; i < at + outline.dimension() + 2; i++) {
        sum[0] += Math.abs(one[i] - other[i]);
      }
    }
    residual.layout().ranks().sum(sum, 1);
    return sum[0];
  }

  private double[] adapted(StoredFlow flow) {
    if (flow.outline().dimension() != outline.dimension()) {
      throw new BadInputException("the flow to start from has another dimension than the mesh");
    }
    double[] given = flow.isOn(outline) ? flow.unknowns() : Interpolation.of(flow, outline);
    int n = residual.layout().blockSize();
    int[] places = residual.layout().ranks().share(placesIn(flow));
    double[] byMesh = new double[n * outline.vertices()];
    for (int i = 0; i < byMesh.length; i++) {
      byMesh[i] = places[i % n] < 0 ? 0 : given[i / n * flow.blockSize() + places[i % n]];
    }
    double[] state = meshOrder.toResidual(byMesh);
    if (flow.wind().reynolds() > 0) {
      residual.rescaleTurbulence(state, wind.reynolds() / flow.wind().reynolds());
    }
    Arrays.setAll(state, i -> places[i % n] < 0 ? freestream[i] : state[i]);
    new FreestreamChange(outline.dimension(), n, up).adapt(state, flow.wind(), wind);
    return state;
  }

  /** Returns where a flow has each of a vertex's unknowns, by name, or -1 if it lacks that. */
  private int[] placesIn(StoredFlow flow) {
    int gas = outline.dimension() + 2;
    IntStream turbulence =
        residual.turbulenceUnknowns().stream()
            .mapToInt(flow.turbulence()::indexOf)
            .map(at -> at < 0 ? -1 : gas + at);
    return IntStream.concat(IntStream.range(0, gas), turbulence).toArray();
  }

  /** Lagrange's polynomial. Two flows at one condition give NaN, and so are never chosen. */
  private double[] extrapolated(List<double[]> states, List<Wind> winds) {
    double[] offsets = new double[winds.size()];
    Arrays.setAll(offsets, k -> offset(winds.get(k)));
    double[] sum = residual.layout().newVector();
    for (int k = 0; k < offsets.length; k++) {
      double weight = 1;
      for (int other = 0; other < offsets.length; other++) {
        weight *= other == k ? 1 : offsets[other] / (offsets[other] - offsets[k]);
      }
      residual.layout().addScaled(sum, weight, states.get(k), sum);
    }
    return sum;
  }

  /** Measures along whichever condition is being swept; under a target lift, the angle follows. */
  private double offset(Wind other) {
    if (other.mach() != wind.mach()) {
      return other.mach() - wind.mach();
    }
    if (other.sideslip() != wind.sideslip()) {
      return other.sideslip() - wind.sideslip();
    }
    return other.reynolds() != wind.reynolds()
        ? StrictMath.log(other.reynolds() / wind.reynolds())
        : other.alpha() - wind.alpha();
  }
}
