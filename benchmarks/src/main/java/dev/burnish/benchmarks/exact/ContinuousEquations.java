package dev.burnish.benchmarks.exact;

import dev.burnish.benchmarks.exact.Manufactured.State;
import dev.burnish.rans.Equations;
import java.util.Arrays;
import java.util.function.Function;

/**
 * The differential equations, applied to a manufactured solution by fourth-order differences of the
 * exact fields. They share no code with the solver. Vectors are ordered as its unknowns.
 */
record ContinuousEquations(Manufactured solution, int dimension) {
  /** Balances truncation against round-off, near 1e-10 for a second derivative. */
  private static final double STEP = 2e-3;

  private static final double NU_TILDE_UNIT = 1000;

  double[] unknowns(double[] x) {
    State state = solution.at(x);
    double[] w = new double[dimension + 3];
    w[0] = state.density();
    for (int i = 0; i < dimension; i++) {
      w[1 + i] = state.density() * state.velocity()[i];
    }
    w[dimension + 1] = energy(state);
    w[dimension + 2] = state.nuTilde();
    return inSolverUnits(w);
  }

  /** Returns the net outflow from a unit volume, less what the turbulence model produces in it. */
  double[] imbalance(double[] x) {
    double[] sum = new double[dimension + 3];
    for (int k = 0; k < dimension; k++) {
      int axis = k;
      double[] slope = derivative(point -> flux(point, axis), x, axis);
      Arrays.setAll(sum, equation -> sum[equation] + slope[equation]);
    }
    if (solution.equations == Equations.RANS) {
      sum[dimension + 2] += turbulenceBesideDiffusion(x);
    }
    return inSolverUnits(sum);
  }

  private double[] flux(double[] x, int k) {
    State state = solution.at(x);
    double[] u = state.velocity();
    double[][] slopes = slopes(x);
    double pressure = state.density() * state.temperature() / Air.GAMMA;
    double mu = viscosity(state);
    double nu = mu / state.density();
    boolean turbulent = solution.equations == Equations.RANS;
    double muT = turbulent ? state.density() * SaModel.eddyViscosity(nu, state.nuTilde()) : 0;
    double divergence = 0;
    for (int i = 0; i < dimension; i++) {
      divergence += slopes[i][i];
    }

    double[] flux = new double[dimension + 3];
    flux[0] = state.density() * u[k];
    double work = 0;
    for (int i = 0; i < dimension; i++) {
      double strain = slopes[k][i] + slopes[i][k] - (i == k ? 2.0 / 3 * divergence : 0);
      flux[1 + i] = flux[0] * u[i] + (i == k ? pressure : 0) - (mu + muT) * strain;
      work += (mu + muT) * strain * u[i];
    }
    double conductivity = (mu / Air.PRANDTL + muT / Air.TURBULENT_PRANDTL) / (Air.GAMMA - 1);
    flux[dimension + 1] =
        (energy(state) + pressure) * u[k] - work - conductivity * slopes[k][dimension];
    flux[dimension + 2] =
        turbulent ? -SaModel.diffusivity(nu, state.nuTilde()) * slopes[k][dimension + 1] : 0;
    return flux;
  }

  private double turbulenceBesideDiffusion(double[] x) {
    State state = solution.at(x);
    double[][] slopes = slopes(x);
    double convection = 0;
    double slopeSquared = 0;
    double vorticitySquared = 0;
    for (int k = 0; k < dimension; k++) {
      double slope = slopes[k][dimension + 1];
      convection += state.velocity()[k] * slope;
      slopeSquared += slope * slope;
      for (int i = 0; i < k; i++) {
        vorticitySquared += Math.pow(slopes[k][i] - slopes[i][k], 2);
      }
    }
    double nu = viscosity(state) / state.density();
    double distance = x[1] - Manufactured.WALL;
    return convection
        - SaModel.CB2 / SaModel.SIGMA * slopeSquared
        - SaModel.source(nu, state.nuTilde(), Math.sqrt(vorticitySquared), distance);
  }

  /** Returns, for each axis, the derivatives of the velocity's components, then of T and ν̃. */
  private double[][] slopes(double[] x) {
    double[][] slopes = new double[dimension][];
    Arrays.setAll(slopes, axis -> derivative(this::diffused, x, axis));
    return slopes;
  }

  private double[] diffused(double[] x) {
    State state = solution.at(x);
    double[] values = Arrays.copyOf(state.velocity(), dimension + 2);
    values[dimension] = state.temperature();
    values[dimension + 1] = state.nuTilde();
    return values;
  }

  private double viscosity(State state) {
    return solution.freestreamViscosity() * Air.viscosity(state.temperature());
  }

  private double[] inSolverUnits(double[] vector) {
    if (solution.equations != Equations.RANS) {
      return Arrays.copyOf(vector, dimension + 2);
    }
    vector[dimension + 2] /= NU_TILDE_UNIT * solution.freestreamViscosity();
    return vector;
  }

  private static double energy(State state) {
    double speedSquared = Arrays.stream(state.velocity()).map(u -> u * u).sum();
    return state.density() * (state.temperature() / Air.GAMMA / (Air.GAMMA - 1) + speedSquared / 2);
  }

  private static double[] derivative(Function<double[], double[]> f, double[] x, int axis) {
    double[][] at = new double[4][];
    int[] offsets = {-2, -1, 1, 2};
    for (int i = 0; i < offsets.length; i++) {
      double[] point = x.clone();
      point[axis] += offsets[i] * STEP;
      at[i] = f.apply(point);
    }
    double[] slope = new double[at[0].length];
    Arrays.setAll(slope, i -> (8 * (at[2][i] - at[1][i]) - (at[3][i] - at[0][i])) / (12 * STEP));
    return slope;
  }
}
