package dev.burnish.flow;

import dev.burnish.core.Adjoint;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.BadInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The derivatives of a coefficient, each with the other conditions fixed. They are those of the
 * discrete equations, as differences of converged flows would give them.
 *
 * <p>One by an angle through which the wind cannot turn, as into a symmetry plane, is 0. That by
 * the Mach number of still air is NaN.
 *
 * @param alpha per degree
 * @param sideslip per degree
 * @param reynolds by the Reynolds number of one mesh unit
 * @param byVertex by each coordinate of each vertex, laid out as the mesh's coordinates are
 * @param adjoint by vertex of the mesh; a later solve may start from it
 * @param fields how it responds to a source in each equation of each control volume
 * @param solve how the adjoint equations were solved
 * @param seconds the time that it all took; the first gradient of a call has the set-up too
 */
@API(status = API.Status.EXPERIMENTAL)
public record FlowGradient(
    Quantity quantity,
    double value,
    double alpha,
    double sideslip,
    double mach,
    double reynolds,
    double[] byVertex,
    double[] adjoint,
    List<Field> fields,
    Adjoint.Result solve,
    double seconds) {
  /** The share of its right side to which an adjoint is usually solved. */
  public static final double TOLERANCE = 1e-8;

  /** Watches the adjoint solves, on the thread that runs them. */
  @FunctionalInterface
  public interface Listener {
    /** Sees a solve so far, and returns whether it should go on. */
    boolean onRestart(Quantity quantity, Adjoint.Result soFar);
  }

  /**
   * Checks that a case can have gradients, before any time goes into its flow.
   *
   * @throws BadInputException if it is time-accurate
   */
  public static void requireSteady(FlowCase flowCase) {
    if (flowCase.timing().isPresent()) {
      throw new BadInputException(
          "gradients need a steady flow, and this case is time-accurate; leave out its [time] table");
    }
  }

  /** Returns whether the adjoint met its tolerance. If not, the derivatives are rough or wrong. */
  public boolean converged() {
    return solve.converged();
  }

  /** Returns the work of the adjoint's solve. */
  public int krylovVectors() {
    return solve.krylovVectors();
  }

  /**
   * Returns the derivatives while the angle of attack follows, so that the lift stays as it is.
   *
   * @param lift the gradient of {@link Quantity#CL} in the same flow
   */
  public FlowGradient atFixedLift(FlowGradient lift) {
    double share = alpha / lift.alpha;
    return new FlowGradient(
        quantity,
        value,
        0,
        sideslip - share * lift.sideslip,
        mach - share * lift.mach,
        reynolds - share * lift.reynolds,
        less(byVertex, share, lift.byVertex),
        less(adjoint, share, lift.adjoint),
        IntStream.range(0, fields.size())
            .mapToObj(k -> less(fields.get(k), share, lift.fields.get(k)))
            .toList(),
        new Adjoint.Result(
            converged() && lift.converged(),
            krylovVectors(),
            Math.max(solve.reduction(), lift.solve.reduction())),
        seconds);
  }

  private static Field less(Field own, double share, Field other) {
    return new Field(own.name(), own.components(), less(own.values(), share, other.values()));
  }

  private static double[] less(double[] own, double share, double[] other) {
    return IntStream.range(0, own.length).mapToDouble(i -> own[i] - share * other[i]).toArray();
  }
}
