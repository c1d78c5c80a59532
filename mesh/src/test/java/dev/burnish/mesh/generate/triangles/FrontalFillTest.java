package dev.burnish.mesh.generate.triangles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import dev.burnish.mesh.generate.curves.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrontalFillTest {
  /** Its points lie on four straight lines, and in fours on circles. */
  private static List<Point> square() {
    List<Point> points = new ArrayList<>();
    Point corner = new Point(-1, -1);
    for (int side = 0; side < 4; side++) {
      for (int k = 0; k < 16; k++) {
        points.add(corner.towards(corner.left(), k / 16.0));
      }
      corner = corner.left();
    }
    return points;
  }

  private static List<List<Point>> triangles(FrontalFill fill) {
    List<Point> points = fill.points();
    return Lists.partition(IntStream.of(fill.corners()).mapToObj(points::get).toList(), 3);
  }

  private static double area(List<Point> loop) {
    return IntStream.range(0, loop.size())
        .mapToDouble(k -> loop.get(k).cross(loop.get((k + 1) % loop.size())) / 2)
        .sum();
  }

  @Test
  void trianglesHaveTheSizeAskedForAndNoSmallAngle() {
    List<List<Point>> triangles = triangles(new FrontalFill(List.of(square()), point -> 0.125));

    double equilateral = Math.sqrt(3) / 4 * 0.125 * 0.125;
    assertThat(triangles.size() * equilateral).isCloseTo(4, within(0.4));
    for (List<Point> corners : triangles) {
      for (int k = 0; k < 3; k++) {
        Point here = corners.get(k);
        double angle =
            corners.get((k + 1) % 3).minus(here).angle(corners.get((k + 2) % 3).minus(here));
        assertThat(Math.toDegrees(angle)).isGreaterThan(30);
      }
    }
  }

  @Test
  void aJaggedHoleKeepsItsSides() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      List<Point> hole = new ArrayList<>();
      for (int k = 0; k < 60; k++) {
        double angle = -2 * Math.PI * k / 60;
        hole.add(new Point(Math.cos(angle), Math.sin(angle)).times(random.nextDouble(0.1, 0.99)));
      }

      List<List<Point>> triangles = triangles(new FrontalFill(List.of(square(), hole), p -> 0.1));

      assertThat(triangles).allMatch(corners -> area(corners) > 0);
      assertThat(triangles.stream().mapToDouble(FrontalFillTest::area).sum())
          .isCloseTo(4 + area(hole), within(1e-12));
    }
  }
}
