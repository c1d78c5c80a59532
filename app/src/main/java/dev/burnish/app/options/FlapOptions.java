package dev.burnish.app.options;

import dev.burnish.mesh.generate.Airfoil;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give an airfoil a plain flap. */
public final class FlapOptions {
  @Option(
      names = "--flap-angle",
      paramLabel = "DEGREES",
      description = "Turns a plain flap, trailing edge down.")
  @Nullable Double angle;

  @Option(
      names = "--flap-hinge",
      paramLabel = "X",
      description = "The flap's hinge, as a share of the chord. Default: 0.75.")
  @Nullable Double hinge;

  /** Returns the same as assignments to a case. */
  public List<String> overrides() {
    List<String> overrides = new ArrayList<>();
    if (angle != null) {
      overrides.add("mesh.flap.angle=" + angle);
    }
    if (hinge != null) {
      overrides.add("mesh.flap.hinge=" + hinge);
    }
    return overrides;
  }

  public Airfoil applyTo(Airfoil plain) {
    return plain.withFlap(
        Objects.requireNonNullElse(hinge, Airfoil.USUAL_HINGE),
        Objects.requireNonNullElse(angle, 0.0));
  }
}
