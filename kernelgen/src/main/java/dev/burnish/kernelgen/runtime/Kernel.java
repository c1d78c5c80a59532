package dev.burnish.kernelgen.runtime;

import java.util.List;
import org.apiguardian.api.API;

/** A kernel that is bound to its arrays. Threads may run it at once, on ranges of their own. */
@API(status = API.Status.EXPERIMENTAL)
public abstract class Kernel {
  private static final ThreadLocal<double[]> SCRATCH = ThreadLocal.withInitial(() -> new double[0]);

  private final int scratchSize;
  private final int slopesOfAnItem;
  private final List<Records> variables;
  private final List<Records> constants;
  private double[] slopes = {};

  /** For generated code. */
  protected Kernel(
      int scratchSize, int slopesOfAnItem, List<Records> variables, List<Records> constants) {
    this.variables = variables;
    this.constants = constants;
    this.scratchSize = scratchSize;
    this.slopesOfAnItem = slopesOfAnItem;
  }

  /** Runs it as stated, on the items in {@code [from, to)}. */
  public final void run(int from, int to) {
    run(Pass.VALUES, from, to);
  }

  /** Runs one of its forms on the items in {@code [from, to)}. */
  public final void run(Pass pass, int from, int to) {
    if (pass == Pass.VALUES) {
      values(scratch(), from, to);
    } else if (pass == Pass.SENSITIVITIES) {
      sensitivities(scratch(), from, to);
    } else if (pass == Pass.TANGENTS && slopes.length > 0) {
      product(scratch(), from, to, slopes);
    } else if (pass == Pass.TANGENTS) {
      tangents(scratch(), from, to);
    } else if (slopes.length > 0) {
      transposedProduct(scratch(), from, to, slopes);
    } else {
      adjoints(scratch(), from, to);
    }
  }

  /** Returns the records that it writes, or that are varying. */
  public final List<Records> variables() {
    return variables;
  }

  /** Returns its other records, in the order of its parameters. */
  public final List<Records> constants() {
    return constants;
  }

  /** Returns the memory that {@link #keepSlopes} takes for an item. */
  public final long slopeBytes() {
    return (long) slopesOfAnItem * Double.BYTES;
  }

  /** Makes its derivatives products with slopes, which {@link #linearize} must keep current. */
  public final void keepSlopes(int items) {
    slopes = new double[items * slopesOfAnItem];
  }

  /** Stores the slopes at the present values, if it keeps them. */
  public final void linearize(int from, int to) {
    if (slopes.length > 0) {
      slopes(scratch(), from, to, slopes);
    }
  }

  /** Computes the values. */
  protected abstract void values(double[] scratch, int from, int to);

  /** Computes the tangents from the values. */
  protected void tangents(double[] scratch, int from, int to) {
    throw noDerivatives();
  }

  /** Computes the adjoints of the varying arrays from the values. */
  protected void adjoints(double[] scratch, int from, int to) {
    throw noDerivatives();
  }

  /** Computes the adjoints of all that it reads. */
  protected void sensitivities(double[] scratch, int from, int to) {
    throw noDerivatives();
  }

  /** Computes the slopes, of which only a kernel in lanes has any. */
  protected void slopes(double[] scratch, int from, int to, double[] slopes) {}

  /** Computes the tangents from the slopes. */
  protected void product(double[] scratch, int from, int to, double[] slopes) {}

  /** Computes the adjoints from the slopes. */
  protected void transposedProduct(double[] scratch, int from, int to, double[] slopes) {}

  private static UnsupportedOperationException noDerivatives() {
    return new UnsupportedOperationException("no array of this kernel is varying");
  }

  private double[] scratch() {
    if (SCRATCH.get().length < scratchSize) {
      SCRATCH.set(new double[scratchSize]);
    }
    return SCRATCH.get();
  }
}
