package dev.burnish.rans;

import dev.burnish.rans.BoundaryCondition.Outside;
import dev.burnish.rans.geometry.Scatter;
import dev.burnish.rans.geometry.Vec;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * An {@link Inflow} or a {@link VelocityInflow} whose values vary from place to place. They are
 * linear between the points, and beyond them those of the nearest.
 *
 * @param given {@code TOTALS}, {@code VELOCITY} or {@code MASS_FLUX}
 * @param axes the points' coordinates: some of "xyzr", where r is the distance from the x axis
 * @param points those coordinates of each point in turn
 * @param values {@link #WIDTH} for each point: the total pressure or the speed; the total
 *     temperature, the temperature or the density; and a vector. With totals that is the direction,
 *     or zero for the freestream's. Else it is the velocity, unless the speed along the normal is
 *     above 0.
 */
@API(status = API.Status.EXPERIMENTAL)
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared, as a mesh's are.
public record ProfiledInflow(Outside.Given given, String axes, double[] points, double[] values)
    implements BoundaryCondition.Opening {
  /** The number of values at a point. */
  public static final int WIDTH = 5;

  /**
   * Returns those coordinates of a point of the mesh that the points have, then zeros up to three.
   */
  public double[] place(Motion.Triple point) {
    double[] all = {point.x(), point.y(), point.z(), StrictMath.hypot(point.y(), point.z())};
    double[] own = new double[3];
    for (int k = 0; k < axes.length(); k++) {
      own[k] = all["xyzr".indexOf(axes.charAt(k))];
    }
    return own;
  }

  @Override
  public Opening at(Motion.Triple point) {
    return of(
        new Scatter(points, axes.length()).interpolate(values, Vec.of(place(point), 0, 3)), 0);
  }

  /** Returns that at the first point; a solver asks the condition {@link #at} each face. */
  @Override
  public Outside outside(Freestream flow, Motion.Triple wind, Motion.Triple outward) {
    return of(values, 0).outside(flow, wind, outward);
  }

  @Override
  public double drivingPressure() {
    return greatest(Opening::drivingPressure);
  }

  @Override
  public double imposedMach() {
    return greatest(Opening::imposedMach);
  }

  private double greatest(ToDoubleFunction<Opening> measure) {
    return IntStream.range(0, values.length / WIDTH)
        .mapToDouble(row -> measure.applyAsDouble(of(values, row * WIDTH)))
        .max()
        .orElseThrow();
  }

  private Opening of(double[] rows, int at) {
    Motion.Triple vector = new Motion.Triple(rows[at + 2], rows[at + 3], rows[at + 4]);
    double length = vector.vec().length();
    Optional<Motion.Triple> direction = length > 0 ? Optional.of(vector) : Optional.empty();
    if (given == Outside.Given.TOTALS) {
      return new Inflow(rows[at], rows[at + 1], direction);
    }
    boolean dense = given == Outside.Given.MASS_FLUX;
    return new VelocityInflow(
        rows[at] + length,
        direction,
        dense ? 1 : rows[at + 1],
        dense ? OptionalDouble.of(rows[at + 1]) : OptionalDouble.empty());
  }
}
