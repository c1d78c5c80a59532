package dev.burnish.rans;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The turbulence of a RANS flow.
 *
 * @param name that of a {@link TurbulenceModel}, as in a case file
 * @param options the model's options by key; one that is left out has its default
 * @param qcr whether the stress follows the quadratic constitutive relation QCR2000
 * @param wallLaw whether the law of the wall takes over where the first cell is high
 */
@API(status = API.Status.STABLE)
public record Turbulence(String name, Map<String, Object> options, boolean qcr, boolean wallLaw) {
  private static final String RATIO = "freestream_ratio";

  /** Fully turbulent flow, as NASA's Turbulence Modeling Resource sets it up. */
  public static final Turbulence STANDARD = new Turbulence(Model.SA_NEG, 3);

  /** A variant of the Spalart-Allmaras model. Each has the branch that restores a negative ν̃. */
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

    private String key() {
      return label.toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the options. */
  public Turbulence {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  /** Describes a model with the wall law. */
  public Turbulence(String name, Map<String, Object> options, boolean qcr) {
    this(name, options, qcr, true);
  }

  /** Describes the Spalart-Allmaras model, with ν̃/ν in the freestream. */
  public Turbulence(Model model, double freestreamRatio) {
    this(model.key(), Map.of(RATIO, freestreamRatio), false);
  }

  /**
   * Returns the variant of the Spalart-Allmaras model.
   *
   * @throws IllegalStateException if the model is another
   */
  public Model model() {
    return variant().orElseThrow(() -> new IllegalStateException(name + " is no variant of SA"));
  }

  /** Returns the freestream's ν̃/ν, for the Spalart-Allmaras model. */
  public double freestreamRatio() {
    return options.get(RATIO) instanceof Number ratio
        ? ratio.doubleValue()
        : STANDARD.freestreamRatio();
  }

  /** Returns the model's name for results. */
  public String label() {
    return variant().map(Model::label).orElse(name) + (qcr ? "-QCR2000" : "");
  }

  private Optional<Model> variant() {
    return Stream.of(Model.values()).filter(model -> model.key().equals(name)).findFirst();
  }
}
