package dev.burnish.mesh.generate;

import dev.burnish.mesh.generate.curves.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** An airfoil's two surfaces as a file would list them, each from the nose. */
record Sections(List<Point> upper, List<Point> lower) {
  /** The tail is a wedge for an exponent of 1, and nears a cusp above it. */
  static Sections smooth(int intervals, double thickness, double camber, double tail, double base) {
    DoubleUnaryOperator half =
        x -> 1.3 * thickness * Math.sqrt(x) * Math.pow(1 - x, tail) + x * base / 2;
    return new Sections(
        side(intervals, x -> 4 * camber * x * (1 - x) + half.applyAsDouble(x)),
        side(intervals, x -> 4 * camber * x * (1 - x) - half.applyAsDouble(x)));
  }

  static Sections doubleWedge(double thickness, double ridge) {
    return new Sections(
        List.of(new Point(0, 0), new Point(ridge, thickness / 2), new Point(1, 0)),
        List.of(new Point(0, 0), new Point(ridge, -thickness / 2), new Point(1, 0)));
  }

  static Sections random(Random random) {
    double base = random.nextBoolean() ? 0 : Math.pow(10, random.nextDouble(-3.7, -1.5));
    Sections plain =
        smooth(
            random.nextInt(12, 100),
            random.nextDouble(0.03, 0.3),
            random.nextDouble(-0.02, 0.09),
            random.nextDouble(1, 1.8),
            base);
    return switch (random.nextInt(6)) {
      case 0 -> doubleWedge(random.nextDouble(0.02, 0.2), random.nextDouble(0.3, 0.7));
      case 1 -> plain.withFlap(random.nextDouble(0.6, 0.85), random.nextDouble(-25, 40));
      case 2 -> plain.withTab(random.nextDouble(0.005, 0.03), random.nextDouble(0.001, 0.004));
      case 3 -> plain.withStep(random.nextDouble(0.3, 0.6), random.nextDouble(0.1, 0.5));
      default -> plain;
    };
  }

  /** Shears the section down behind the first point that follows a station. */
  Sections withFlap(double station, double degrees) {
    double hinge = upper.get(after(station)).x();
    double slope = Math.tan(Math.toRadians(degrees));
    List<List<Point>> sides = List.of(new ArrayList<>(upper), new ArrayList<>(lower));
    for (List<Point> side : sides) {
      side.replaceAll(p -> new Point(p.x(), p.y() - slope * Math.max(0, p.x() - hinge)));
    }
    return new Sections(sides.get(0), sides.get(1));
  }

  /** Hangs a Gurney flap under the trailing edge. */
  Sections withTab(double height, double width) {
    List<Point> side = new ArrayList<>(lower.subList(0, after(1 - 2 * width)));
    Point last = side.get(side.size() - 1);
    Point root = last.towards(lower.get(lower.size() - 1), 1 - width / (1 - last.x()));
    side.addAll(
        List.of(root, new Point(root.x(), root.y() - height), new Point(1, root.y() - height)));
    return new Sections(upper, side);
  }

  /** Takes a share of the thickness off the upper side, from the first point after a station. */
  Sections withStep(double station, double share) {
    List<Point> side = new ArrayList<>(upper.subList(0, after(station) + 1));
    for (int k = after(station); k < upper.size(); k++) {
      side.add(upper.get(k).towards(lower.get(k), share));
    }
    return new Sections(side, lower);
  }

  Airfoil readFrom(Path file) throws IOException {
    List<Point> loop = new ArrayList<>(upper);
    Collections.reverse(loop);
    loop.addAll(lower.subList(1, lower.size()));
    List<String> lines =
        loop.stream().map(p -> String.format(Locale.ROOT, "%.6f %.6f", p.x(), p.y())).toList();
    return Airfoil.read(Files.write(file, lines));
  }

  int after(double station) {
    return (int) upper.stream().filter(point -> point.x() < station).count();
  }

  private static List<Point> side(int intervals, DoubleUnaryOperator height) {
    return IntStream.rangeClosed(0, intervals)
        .mapToDouble(k -> (1 - Math.cos(Math.PI * k / intervals)) / 2)
        .mapToObj(x -> new Point(x, height.applyAsDouble(x)))
        .toList();
  }
}
