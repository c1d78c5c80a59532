package dev.burnish.benchmarks.robustness;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One of the 23 systems of Burkardt's test_nonlin, in the forms and sizes of NonlinearSolve.jl's
 * problem library. The first 14 derive from Moré, Garbow and Hillstrom (1981).
 */
record NonlinearSystem(String name, UnaryOperator<double[]> function, List<Double> usualStart) {
  private static final int N = 10;
  private static final double H = 1.0 / (N + 1);

  static List<NonlinearSystem> all() {
    double[] parabola = vector(N, i -> node(i) * (node(i) - 1));
    return List.of(
        rows(
            "generalised Rosenbrock",
            x -> i -> i == 0 ? 1 - x[0] : 10 * (x[i] - square(x[i - 1])),
            vector(N, i -> i == 0 ? -1.2 : 1)),
        of("Powell singular", NonlinearSystem::powellSingular, 3, -1, 0, 1),
        of(
            "Powell badly scaled",
            x -> values(1e4 * x[0] * x[1] - 1, Math.exp(-x[0]) + Math.exp(-x[1]) - 1.0001),
            0,
            1),
        of("Wood", NonlinearSystem::wood, -3, -1, -3, -1),
        of("helical valley", NonlinearSystem::helicalValley, -1, 0, 0),
        of("Watson", NonlinearSystem::watson, 0, 0),
        of(
            "Chebyquad",
            x -> values((x[0] + x[1]) / 2, square(x[0]) + square(x[1]) - 2.0 / 3),
            0,
            2.0 / 3),
        rows("Brown almost linear", NonlinearSystem::brown, vector(N, i -> 0.5)),
        rows(
            "discrete boundary value",
            x -> i -> 2 * x[i] - at(x, i - 1) - at(x, i + 1) + H * H * cubic(x, i) / 2,
            parabola),
        rows("discrete integral", NonlinearSystem::integral, parabola),
        rows("trigonometric", NonlinearSystem::trigonometric, vector(N, i -> 1.0 / N)),
        rows("variably dimensioned", NonlinearSystem::variably, vector(N, i -> 1 - (i + 1.0) / N)),
        rows(
            "Broyden tridiagonal",
            x -> i -> (3 - 2 * x[i]) * x[i] - at(x, i - 1) - 2 * at(x, i + 1) + 1,
            vector(N, i -> -1)),
        rows("Broyden banded", NonlinearSystem::banded, vector(N, i -> -1)),
        rows("Hammarling 2 by 2", x -> squareRoot(x, 2), 1, 0, 0, 1),
        rows("Hammarling 3 by 3", x -> squareRoot(x, 3), 1, 0, 0, 0, 1, 0, 0, 0, 1),
        of(
            "Dennis and Schnabel",
            x -> values(x[0] + x[1] - 3, square(x[0]) + square(x[1]) - 9),
            1,
            5),
        of("sample 18", x -> values(square(x[1]) * bump(x[0]), x[0] * bump(x[1])), 2, 2),
        rows("sample 19", x -> i -> x[i] * (square(x[0]) + square(x[1])), 3, 3),
        of("scalar", x -> values(x[0] * square(x[0] - 5)), 1),
        of("Freudenstein-Roth", NonlinearSystem::freudensteinRoth, 0.5, -2),
        of(
            "Boggs",
            x -> values(square(x[0]) - x[1] + 1, x[0] - Math.cos(Math.PI * x[1] / 2)),
            1,
            0),
        rows("Chandrasekhar", NonlinearSystem::chandrasekhar, vector(N, i -> 1)));
  }

  /** Returns a multiple of the usual start. Scaled, a start of zero has the factor everywhere. */
  double[] start(int factor) {
    boolean zero = usualStart.stream().allMatch(x -> x == 0);
    return usualStart.stream().mapToDouble(x -> zero && factor > 1 ? factor : factor * x).toArray();
  }

  private static NonlinearSystem of(
      String name, UnaryOperator<double[]> function, double... start) {
    return new NonlinearSystem(name, function, Arrays.stream(start).boxed().toList());
  }

  private static NonlinearSystem rows(
      String name, Function<double[], IntToDoubleFunction> rows, double... start) {
    return of(name, x -> vector(x.length, rows.apply(x)), start);
  }

  private static double[] powellSingular(double[] x) {
    return values(
        x[0] + 10 * x[1],
        Math.sqrt(5) * (x[2] - x[3]),
        square(x[1] - 2 * x[2]),
        Math.sqrt(10) * square(x[0] - x[3]));
  }

  private static double[] wood(double[] x) {
    double first = x[1] - square(x[0]);
    double second = x[3] - square(x[2]);
    return values(
        x[0] - 1 - 200 * x[0] * first,
        200 * first + 20.2 * (x[1] - 1) + 19.8 * (x[3] - 1),
        x[2] - 1 - 180 * x[2] * second,
        180 * second + 20.2 * (x[3] - 1) + 19.8 * (x[1] - 1));
  }

  private static double[] helicalValley(double[] x) {
    double turns = Math.atan2(x[1], x[0]) / (2 * Math.PI);
    double angle = turns < -0.25 ? turns + 1 : turns;
    return values(10 * (x[2] - 10 * angle), 10 * (Math.hypot(x[0], x[1]) - 1), x[2]);
  }

  /** This form is not quite the gradient of Watson's sum of squares. */
  private static double[] watson(double[] x) {
    IntToDoubleFunction line = k -> x[0] + x[1] * (k + 1) / 29;
    IntToDoubleFunction miss = k -> 2 * x[1] - square(line.applyAsDouble(k)) - 1;
    return values(
        sum(0, 29, k -> miss.applyAsDouble(k) * (29.0 / (k + 1) - 2 * line.applyAsDouble(k)))
            + x[0] * (3 - 2 * x[0] + 2 * square(x[0])),
        sum(0, 29, k -> miss.applyAsDouble(k) * (2 - 2 * line.applyAsDouble(k) * (k + 1) / 29))
            + x[1]
            - square(x[1])
            - 1);
  }

  private static IntToDoubleFunction brown(double[] x) {
    double product = Arrays.stream(x).reduce(1, (a, b) -> a * b);
    return i -> i < N - 1 ? x[i] + sum(0, N, j -> x[j]) - (N + 1) : product - 1;
  }

  private static IntToDoubleFunction integral(double[] x) {
    return i -> {
      double left = sum(0, i + 1, j -> node(j) * cubic(x, j));
      double right = sum(i, N, j -> (1 - node(j)) * cubic(x, j));
      return x[i] + H * ((1 - node(i)) * left + node(i) * right) / 2;
    };
  }

  private static IntToDoubleFunction trigonometric(double[] x) {
    double cosines = sum(0, N, j -> Math.cos(x[j]));
    return i -> N - cosines + (i + 1) * (1 - Math.cos(x[i])) - Math.sin(x[i]);
  }

  private static IntToDoubleFunction variably(double[] x) {
    double moment = sum(0, N, j -> (j + 1) * (x[j] - 1));
    return i -> x[i] - 1 + (i + 1) * moment * (1 + 2 * square(moment));
  }

  private static IntToDoubleFunction banded(double[] x) {
    return i ->
        x[i] * (2 + 5 * square(x[i]))
            + 1
            - sum(i - 5, i + 2, j -> j == i ? 0 : at(x, j) * (1 + at(x, j)));
  }

  /** X² − A, by rows. A has 1e-4 on its diagonal, and a 1 as its second entry. */
  private static IntToDoubleFunction squareRoot(double[] x, int side) {
    return entry -> {
      int row = entry / side;
      int column = entry % side;
      double target = row == column ? 1e-4 : entry == 1 ? 1 : 0;
      return sum(0, side, k -> x[row * side + k] * x[k * side + column]) - target;
    };
  }

  private static double[] freudensteinRoth(double[] x) {
    double y = x[1];
    return values(x[0] - 13 + ((5 - y) * y - 2) * y, x[0] - 29 + ((y + 1) * y - 14) * y);
  }

  private static IntToDoubleFunction chandrasekhar(double[] x) {
    return i -> x[i] - 1 / (1 - 0.9 / (2 * N) * sum(0, N, j -> x[j] * (i + 1) / (i + j + 2)));
  }

  private static double bump(double x) {
    return x == 0 ? 0 : (1 - Math.exp(-x * x)) / x;
  }

  private static double cubic(double[] x, int i) {
    return Math.pow(x[i] + node(i) + 1, 3);
  }

  private static double node(int i) {
    return (i + 1) * H;
  }

  private static double at(double[] x, int i) {
    return i >= 0 && i < x.length ? x[i] : 0;
  }

  private static double square(double x) {
    return x * x;
  }

  private static double sum(int from, int to, IntToDoubleFunction term) {
    return IntStream.range(from, to).mapToDouble(term).reduce(0, Double::sum);
  }

  private static double[] vector(int length, IntToDoubleFunction entry) {
    return IntStream.range(0, length).mapToDouble(entry).toArray();
  }

  private static double[] values(double... values) {
    return values;
  }
}
