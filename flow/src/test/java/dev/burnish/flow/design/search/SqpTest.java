package dev.burnish.flow.design.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class SqpTest {
  private record Square(double[] lower, double[] upper) implements Space {
    Square(double half) {
      this(new double[] {-half, -half}, new double[] {half, half});
    }

    @Override
    public double[][] stiffness() {
      return new double[][] {{1, 0}, {0, 1}};
    }

    @Override
    public double length(double[] step) {
      return Math.hypot(step[0], step[1]) / 0.1;
    }
  }

  private record Found(Sqp.End end, double[] x, int points, int failures) {}

  /** Rosenbrock's valley, with one constraint: to stay in a disc. */
  private static Function<double[], Sample> valley(double centre, double radius) {
    return x -> {
      double off = x[1] - x[0] * x[0];
      return new Sample(
          x,
          new double[] {
            100 * off * off + (1 - x[0]) * (1 - x[0]),
            radius * radius - (x[0] - centre) * (x[0] - centre) - x[1] * x[1]
          },
          new double[][] {
            {-400 * off * x[0] - 2 * (1 - x[0]), 200 * off}, {-2 * (x[0] - centre), -2 * x[1]}
          });
    };
  }

  private static Found search(
      Space space, Function<double[], Sample> at, Predicate<double[]> fails) {
    double[] base = {0, 0};
    Sqp sqp = new Sqp(space, at.apply(base));
    int points = 0;
    int failures = 0;
    for (; sqp.end().isEmpty() && points < 200; points++) {
      double[] x = sqp.next();
      if (fails.test(x)) {
        failures++;
        sqp.tellFailure();
      } else if (sqp.tell(at.apply(x))) {
        base = x;
      }
    }
    return new Found(sqp.end().orElseThrow(), base, points, failures);
  }

  @Test
  void findsTheKnownOptimumOnACurvedConstraint() {
    Found found = search(new Square(2), valley(0, 1), x -> false);
    assertThat(found.end).isEqualTo(Sqp.End.CONVERGED);
    assertThat(found.x).containsExactly(new double[] {0.7864, 0.6177}, within(2e-4));
    assertThat(found.points).isLessThan(40);
  }

  @Test
  void stopsAtABound() {
    Found found = search(new Square(0.5), valley(0, 1), x -> false);
    assertThat(found.x).containsExactly(new double[] {0.5, 0.25}, within(2e-4));
  }

  @Test
  void pointsThatFailOnlyShortenTheStep() {
    int[] calls = {0};
    Found found = search(new Square(2), valley(0, 1), x -> calls[0]++ % 4 == 0);
    assertThat(found.failures).isGreaterThan(3);
    assertThat(found.x).containsExactly(new double[] {0.7864, 0.6177}, within(2e-4));
  }

  @Test
  void stallsWhereEveryPointFails() {
    Found found = search(new Square(2), valley(0, 1), x -> true);
    assertThat(found.end).isEqualTo(Sqp.End.STALLED);
    assertThat(found.points).isBetween(3, 8);
  }

  @Test
  void reachesConstraintsThatTheStartBreaks() {
    Found found = search(new Square(2), valley(1.5, 1), x -> false);
    assertThat(found.end).isEqualTo(Sqp.End.CONVERGED);
    assertThat(valley(1.5, 1).apply(found.x).values()[1]).isCloseTo(0, within(1e-5));
  }

  @Test
  void tellsOfConstraintsBeyondTheBounds() {
    Found found = search(new Square(0.5), valley(5, 1), x -> false);
    assertThat(found.end).isEqualTo(Sqp.End.OUT_OF_REACH);
    assertThat(found.x[0]).isCloseTo(0.5, within(1e-6));
  }
}
