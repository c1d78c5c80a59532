package dev.burnish.rans;

import org.apiguardian.api.API;

/**
 * The turbulence of a RANS flow.
 *
 * @param model the variant of the Spalart-Allmaras model
 * @param freestreamRatio ν̃/ν in the freestream
 */
@API(status = API.Status.STABLE)
public record Turbulence(Model model, double freestreamRatio) {
  /** Fully turbulent flow, as NASA's Turbulence Modeling Resource sets it up. */
  public static final Turbulence STANDARD = new Turbulence(Model.SA_NEG, 3);

  /** A variant of the model. Each has the branch that restores a negative ν̃. */
  public enum Model {
    /** With the ft2 term. */
    SA_NEG("SA-neg"),
    /** Without it, as SU2 runs by default. */
    SA_NOFT2_NEG("SA-noft2-neg");

    private final String label;

    Model(String label) {
      this.label = label;
    }

    /** Returns the name that the Turbulence Modeling Resource gives it. */
    public String label() {
      return label;
    }
  }
}
