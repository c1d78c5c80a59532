package dev.burnish.rans.internal.adjoint;

import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.internal.results.Forces;
import dev.burnish.rans.internal.scheme.Balance;
import dev.burnish.rans.internal.scheme.Discretisation;
import dev.burnish.spi.Ranks;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the constant records follow a flight condition. They are filled anew a small step to either
 * side, by the code that filled them first, so whatever depends on the condition takes part.
 */
final class Variation {
  private record Side(double change, Physics physics, Pose pose, List<Records> constants) {}

  private final Ranks ranks;
  private final long terms;
  private final List<Records> constants;
  private final Side behind;
  private final Side ahead;

  /** Collective. */
  Variation(Condition condition, Discretisation grid, Balance balance) {
    terms = balance.terms();
    ranks = grid.topology.layout.ranks();
    constants = constantsOf(grid, balance);
    double step = condition.step(grid.freestream());
    behind = side(condition, grid, -step);
    ahead = side(condition, grid, step);
  }

  static List<Records> constantsOf(Discretisation grid, Balance balance) {
    return Stream.concat(
            balance.constants().stream(), new Forces(grid, balance).constants().stream())
        .distinct()
        .toList();
  }

  /**
   * Collective. Returns the slope of a number whose derivatives by the records are their adjoints,
   * or NaN if the condition cannot change.
   *
   * @param direct gives the number for other conditions, with all records and the state as they are
   */
  double slope(ToDoubleBiFunction<Physics, Pose> direct) {
    double[] sum = new double[1];
    for (int k = 0; k < constants.size(); k++) {
      double[] adjoints = constants.get(k).adjoints();
      double[] before = behind.constants.get(k).values;
      double[] after = ahead.constants.get(k).values;
      for (int i = 0; i < adjoints.length; i++) {
        sum[0] += after[i] == before[i] ? 0 : adjoints[i] * (after[i] - before[i]);
      }
    }
    ranks.sum(sum, 1);
    double change =
        direct.applyAsDouble(ahead.physics, ahead.pose)
            - direct.applyAsDouble(behind.physics, behind.pose);
    return (sum[0] + change) / (ahead.change - behind.change);
  }

  /** Takes no step to a side that has other terms, as the far field has below Mach 1. */
  private Side side(Condition condition, Discretisation grid, double change) {
    Freestream flow = condition.changed(grid.freestream(), change);
    Discretisation other = grid.at(flow);
    Balance balance = Balance.hollow(other);
    List<Records> theirs = constantsOf(other, balance);
    boolean alike =
        balance.terms() == terms
            && theirs.size() == constants.size()
            && IntStream.range(0, theirs.size())
                .allMatch(k -> theirs.get(k).values.length == constants.get(k).values.length);
    return ranks.holdsEverywhere(alike)
        ? new Side(change, other.physics, other.pose(), theirs)
        : new Side(0, grid.physics, grid.pose(), constants);
  }
}
