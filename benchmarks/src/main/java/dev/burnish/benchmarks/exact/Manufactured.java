package dev.burnish.benchmarks.exact;

import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;

/** Smooth fields that a source term makes into exact solutions, each to show some terms' order. */
public enum Manufactured {
  EULER("Euler", Equations.EULER, 2, 0, 0),
  VISCOUS("Navier-Stokes", Equations.LAMINAR, 2, 0, 0),
  /** Upwinding is exact for a uniform ν̃, which leaves the source and the eddy viscosity. */
  SA_SOURCE("SA source", Equations.RANS, 2, 10, 0),
  /** Nothing is convected in a fluid at rest. */
  SA_DIFFUSION("SA diffusion", Equations.RANS, 2, 10, 4),
  SA_NEGATIVE("SA diffusion, negative", Equations.RANS, 2, -1.5, 0.5),
  SA_CONVECTION("SA with convection", Equations.RANS, 1, 10, 4);

  /** The height of a flat wall below the mesh, from which the SA model measures its distance. */
  static final double WALL = -0.5;

  private static final double MACH = 0.5;

  public final String title;
  public final Equations equations;
  public final int designOrder;
  private final double meanChi;
  private final double chiAmplitude;

  /** The primitive variables at a point. The velocity has as many components as the point. */
  record State(double density, double[] velocity, double temperature, double nuTilde) {}

  Manufactured(
      String title, Equations equations, int designOrder, double meanChi, double chiAmplitude) {
    this.title = title;
    this.equations = equations;
    this.designOrder = designOrder;
    this.meanChi = meanChi;
    this.chiAmplitude = chiAmplitude;
  }

  /** The Reynolds numbers make diffusion as strong as convection. */
  public Freestream freestream() {
    return new Freestream(MACH, 0, 0, equations == Equations.RANS ? 100 : 20, Air.KELVIN);
  }

  double freestreamViscosity() {
    return equations == Equations.EULER ? 0 : MACH / freestream().reynoldsPerLength();
  }

  /** A fluid at rest is held so, and only ν̃ is solved for. */
  boolean isAtRest() {
    return this == SA_DIFFUSION || this == SA_NEGATIVE;
  }

  /** Where ν̃ is not uniform, its own error is the one of interest. */
  boolean measuresMeanFlow() {
    return chiAmplitude == 0;
  }

  State at(double[] x) {
    double[] velocity = new double[x.length];
    if (!isAtRest()) {
      // The shear keeps the vorticity away from zero, where its magnitude has a kink.
      velocity[0] = 0.3 + 0.3 * x[1] + 0.05 * wave(x, 2.0, 1.5, -1.0, 0.3);
      velocity[1] = 0.25 + 0.05 * wave(x, -1.5, 2.5, 1.0, 1.1);
      if (x.length == 3) {
        velocity[2] = 0.2 + 0.05 * wave(x, 1.0, -1.5, 2.5, 2.0);
      }
    }
    return new State(
        1 + 0.1 * wave(x, 2.5, 1.0, 1.5, 0.7),
        velocity,
        1 + 0.1 * wave(x, 1.5, -2.0, 2.0, 1.9),
        freestreamViscosity() * (meanChi + chiAmplitude * wave(x, 2.0, 1.5, -1.5, 0.2)));
  }

  private static double wave(double[] x, double kx, double ky, double kz, double phase) {
    return Math.sin(kx * x[0] + ky * x[1] + (x.length == 3 ? kz * x[2] : 0) + phase);
  }
}
