package dev.burnish.benchmarks.exact;

/** The closure of SA-neg, as NASA's Turbulence Modeling Resource prints it. */
final class SaModel {
  static final double CB2 = 0.622;
  static final double SIGMA = 2.0 / 3;

  private static final double CB1 = 0.1355;
  private static final double KAPPA = 0.41;
  private static final double CW1 = CB1 / (KAPPA * KAPPA) + (1 + CB2) / SIGMA;
  private static final double CW2 = 0.3;
  private static final double CW3 = 2;
  private static final double CV1 = 7.1;
  private static final double CT3 = 1.2;
  private static final double CT4 = 0.5;
  private static final double C2 = 0.7;
  private static final double C3 = 0.9;
  private static final double CN1 = 16;

  private SaModel() {}

  /** Returns the kinematic eddy viscosity. */
  static double eddyViscosity(double nu, double nuTilde) {
    return nuTilde < 0 ? 0 : nuTilde * fv1(nuTilde / nu);
  }

  /** Returns (ν + ν̃ fn)/σ. */
  static double diffusivity(double nu, double nuTilde) {
    double chiCubed = Math.pow(nuTilde / nu, 3);
    double fn = nuTilde < 0 ? (CN1 + chiCubed) / (CN1 - chiCubed) : 1;
    return (nu + nuTilde * fn) / SIGMA;
  }

  /** Returns production less destruction. */
  static double source(double nu, double nuTilde, double vorticity, double distance) {
    double overDistanceSquared = Math.pow(nuTilde / distance, 2);
    if (nuTilde < 0) {
      return CB1 * (1 - CT3) * vorticity * nuTilde + CW1 * overDistanceSquared;
    }
    double chi = nuTilde / nu;
    double fv2 = 1 - chi / (1 + chi * fv1(chi));
    double ft2 = CT3 * Math.exp(-CT4 * chi * chi);
    double lengthSquared = Math.pow(KAPPA * distance, 2);
    double sBar = nuTilde * fv2 / lengthSquared;
    double sTilde =
        sBar >= -C2 * vorticity
            ? vorticity + sBar
            : vorticity
                + vorticity
                    * (C2 * C2 * vorticity + C3 * sBar)
                    / ((C3 - 2 * C2) * vorticity - sBar);
    double r = sTilde == 0 ? 10 : Math.min(nuTilde / (sTilde * lengthSquared), 10);
    double g = r + CW2 * (Math.pow(r, 6) - r);
    double fw = g * Math.pow((1 + Math.pow(CW3, 6)) / (Math.pow(g, 6) + Math.pow(CW3, 6)), 1.0 / 6);
    return CB1 * (1 - ft2) * sTilde * nuTilde
        - (CW1 * fw - CB1 / (KAPPA * KAPPA) * ft2) * overDistanceSquared;
  }

  private static double fv1(double chi) {
    return Math.pow(chi, 3) / (Math.pow(chi, 3) + Math.pow(CV1, 3));
  }
}
