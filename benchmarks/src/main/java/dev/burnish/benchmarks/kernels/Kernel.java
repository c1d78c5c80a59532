package dev.burnish.benchmarks.kernels;

import java.util.List;
import java.util.Locale;

/** What JMH can time: the solver's hot kernels, and loops that find the machine's limits. */
public enum Kernel {
  SWEEPS("Block sweeps"),
  ORTHOGONALISATION("Orthogonalisation"),
  RESIDUAL("The residual"),
  PRODUCT("J·v"),
  ONE_STREAM("Reading one stream"),
  FOUR_STREAMS("Reading four streams"),
  ARITHMETIC("Multiplying and adding");

  /** The solver's own. */
  public static final List<Kernel> HOT = List.of(SWEEPS, ORTHOGONALISATION, RESIDUAL, PRODUCT);

  private final String title;

  Kernel(String title) {
    this.title = title;
  }

  /** Returns the width of this JVM's vectors. */
  public static int vectorBits() {
    return VectorLimits.bits();
  }

  /** Returns the name for a table. */
  public String title() {
    return title;
  }

  /** Returns the name for a file or a flag. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether its work is counted in bytes read, and not in operations. */
  public boolean isBoundByMemory() {
    return this != RESIDUAL && this != PRODUCT && this != ARITHMETIC;
  }
}
