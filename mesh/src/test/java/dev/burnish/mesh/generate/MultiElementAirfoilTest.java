package dev.burnish.mesh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MultiElementAirfoilTest {
  private static final List<Path> EXAMPLE =
      Stream.of("slat", "main", "flap").map(n -> Path.of("../examples/" + n + ".dat")).toList();

  @TempDir Path folder;

  private static Mesh mesh(List<Path> files, double reynolds, double fineness) {
    AirfoilMesher.Settings settings = new AirfoilMesher.Settings(reynolds, fineness, false, 20);
    return MultiElementAirfoil.read(files).mesh(settings).mesh();
  }

  private static List<Point> read(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> line.strip().split(" +"))
        .map(words -> new Point(Double.parseDouble(words[0]), Double.parseDouble(words[1])))
        .toList();
  }

  private static String rows(List<Point> points) {
    return points.stream()
        .map(point -> String.format(Locale.ROOT, "%.6f %.6f%n", point.x(), point.y()))
        .collect(Collectors.joining());
  }

  private Path write(String name, List<Point> points, UnaryOperator<Point> map) throws IOException {
    return Files.writeString(folder.resolve(name), rows(points.stream().map(map).toList()));
  }

  private static List<Point> circle(double x, double radius) {
    return IntStream.range(0, 24)
        .mapToObj(k -> new Point(Math.cos(k * Math.PI / 12), Math.sin(k * Math.PI / 12)))
        .map(point -> point.times(radius).plus(new Point(x, 0)))
        .toList();
  }

  private static Point at(Mesh mesh, int vertex) {
    return new Point(mesh.coordinates()[2 * vertex], mesh.coordinates()[2 * vertex + 1]);
  }

  private static List<Point> wall(Mesh mesh, int boundary) {
    return Arrays.stream(mesh.boundaries().get(boundary).faces().get(0).corners())
        .distinct()
        .mapToObj(vertex -> at(mesh, vertex))
        .toList();
  }

  /** Convex cells, each of whose edges meets one other's or a boundary, tile the region once. */
  private static void assertSound(Mesh mesh) {
    Set<List<Integer>> open = new HashSet<>();
    Set<Integer> used = new HashSet<>();
    List<Point> faults = new ArrayList<>();
    for (Elements group : mesh.cells()) {
      int n = group.shape().corners();
      for (int k = 0; k < group.corners().length; k++) {
        int a = group.corners()[k];
        int b = group.corners()[k - k % n + (k + 1) % n];
        int c = group.corners()[k - k % n + (k + 2) % n];
        used.add(a);
        boolean fits = open.remove(List.of(b, a)) || open.add(List.of(a, b));
        if (!fits || at(mesh, b).minus(at(mesh, a)).cross(at(mesh, c).minus(at(mesh, b))) <= 0) {
          faults.add(at(mesh, b));
        }
      }
    }
    assertThat(faults).isEmpty();
    assertThat(used.size()).isEqualTo(mesh.vertices());
    assertThat(open.size())
        .isEqualTo(mesh.boundaries().stream().mapToInt(b -> b.faces().get(0).count()).sum());
  }

  @Test
  void theExampleHasAWallForEachFileWithItsCorners() throws IOException {
    Mesh mesh = mesh(EXAMPLE, 5e6, 0.2);

    assertSound(mesh);
    assertThat(mesh.boundaries())
        .extracting(Boundary::name)
        .containsExactly("slat", "main", "flap", "farfield");
    List<Point> main = read(EXAMPLE.get(1));
    Point lip = main.get(main.size() - 14);
    for (Point corner : List.of(main.get(0), lip, main.get(main.size() - 1))) {
      assertThat(wall(mesh, 1)).anyMatch(point -> point.distance(corner) < 1e-12);
    }
    MultiElementAirfoil airfoil = MultiElementAirfoil.read(EXAMPLE);
    for (Point point : wall(mesh, 0)) {
      List<Double> nearest = airfoil.nearest("slat", point.x(), point.y());
      assertThat(new Point(nearest.get(0), nearest.get(1)).distance(point)).isLessThan(1e-10);
    }
    assertThat(mesh(EXAMPLE, 5e6, 0.2).coordinates()).isEqualTo(mesh.coordinates());
    assertThat(mesh(EXAMPLE, 5e6, 0.4).vertices() / (double) mesh.vertices()).isBetween(3.2, 4.2);
  }

  @Test
  void theSlatsWakeHasThinCellsOverTheMainElement() {
    Mesh mesh = mesh(EXAMPLE, 5e6, 0.3);

    // The wall is at y = 0.073 there, so plain layers would put three vertices into this band.
    long inWake =
        IntStream.range(0, mesh.vertices())
            .mapToObj(vertex -> at(mesh, vertex))
            .filter(p -> p.x() > 0.17 && p.x() < 0.23 && p.y() > 0.085 && p.y() < 0.105)
            .count();
    long columns =
        wall(mesh, 1).stream().filter(p -> p.x() > 0.17 && p.x() < 0.23 && p.y() > 0).count();
    assertThat(inWake / (double) columns).isGreaterThan(5);
  }

  @Test
  void otherUnitsDirectionsAndOneFileGiveTheSameShape() throws IOException {
    StringBuilder closed = new StringBuilder();
    StringBuilder mses = new StringBuilder("Three elements\n");
    for (Path file : EXAMPLE) {
      List<Point> points =
          Lists.reverse(read(file)).stream()
              .map(p -> p.times(500).plus(new Point(90, -700)))
              .toList();
      closed.append(rows(points)).append(rows(points.subList(0, 1)));
      mses.append(rows(points)).append("999.0 999.0\n");
    }
    MultiElementAirfoil plain = MultiElementAirfoil.read(EXAMPLE);

    for (StringBuilder text : List.of(closed, mses)) {
      Path file = Files.writeString(folder.resolve("my wing.dat"), text);
      MultiElementAirfoil airfoil = MultiElementAirfoil.read(List.of(file));

      assertThat(airfoil.names()).containsExactly("my_wing_1", "my_wing_2", "my_wing_3");
      assertThat(airfoil.chord()).isCloseTo(500 * plain.chord(), within(1e-6));
      assertThat(airfoil.quarterChord().get(1))
          .isCloseTo(500 * plain.quarterChord().get(1) - 700, within(1e-6));
    }
  }

  @Test
  void surfacesListedApartAreOneElement() throws IOException {
    String lednicer = "4. 4.\n0 0\n.1 .04\n.5 .05\n1 0\n\n0 0\n.1 -.03\n.5 -.04\n1 0\n";

    assertThat(MultiElementAirfoil.holdsSeveral(Files.writeString(folder.resolve("a"), lednicer)))
        .isFalse();
  }

  @Test
  void layersThinOutInASlit() throws IOException {
    List<Path> files =
        List.of(
            write("a.dat", circle(0, 0.25), p -> p), write("b.dat", circle(0.5002, 0.25), p -> p));
    Mesh mesh = mesh(files, 1e6, 0.25);

    assertSound(mesh);
    assertThat(mesh.cells()).extracting(Elements::shape).contains(Shape.QUADRILATERAL);
    // Straight sides between the given points would be off by 0.002.
    assertThat(wall(mesh, 0)).allMatch(point -> Math.abs(point.length() - 0.25) < 2e-4);
    List<Double> nearest = MultiElementAirfoil.read(files).nearest("a", 0.144, -0.192);
    assertThat(new Point(nearest.get(0), nearest.get(1)).distance(new Point(0.15, -0.2)))
        .isLessThan(2e-4);
  }

  /** Its ridge turns by 23 degrees, so columns part there faster than their layers grow. */
  @Test
  void aRidgeAndASquareCoveAreMeshed() throws IOException {
    String rows = "1 .002\n.5 .1\n0 0\n.3 -.06\n.7 -.06\n.7 0\n1 0\n";
    List<Path> file = List.of(Files.writeString(folder.resolve("wedge.dat"), rows));

    for (double reynolds : new double[] {0, 1e7}) {
      Mesh mesh = mesh(file, reynolds, 0.3);

      assertSound(mesh);
      assertThat(wall(mesh, 0)).anyMatch(point -> point.distance(new Point(0.7, 0)) < 1e-12);
    }
  }

  @Test
  void aStrayPointIsRefusedWithItsLine() throws IOException {
    List<Point> points = new ArrayList<>(read(EXAMPLE.get(1)));
    points.set(8, points.get(8).plus(new Point(0, 0.1)));
    List<Path> file = List.of(write("main.dat", points, p -> p));

    assertThatThrownBy(() -> MultiElementAirfoil.read(file))
        .hasMessageContaining("main.dat, line 9: the surface turns by");
  }

  @Test
  void outlinesThatCrossAreRefusedWithThePlace() throws IOException {
    Path big = write("big.dat", circle(0, 5), p -> p);
    Path beside = write("beside.dat", circle(8, 5), p -> p);
    Path small = write("small.dat", circle(1, 1), p -> p);
    Path eight = write("eight.dat", circle(0, 1), p -> new Point(p.x(), p.y() * (p.x() - 0.4)));

    assertThatThrownBy(() -> MultiElementAirfoil.read(List.of(big, beside)))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching("big and beside overlap at x = (4.00|3.99)\\d+, y = -?(3.00|2.99).*");
    assertThatThrownBy(() -> MultiElementAirfoil.read(List.of(big, small)))
        .hasMessageContaining("small lies inside big at x = ");
    assertThatThrownBy(() -> MultiElementAirfoil.read(List.of(big, big)))
        .hasMessageContaining("big_1 and big_2 overlap");
    assertThatThrownBy(() -> MultiElementAirfoil.read(List.of(eight)))
        .hasMessageMatching(
            ".*eight.dat, line (5|6|20|21): the outline crosses itself at x = 0.40.*");
  }
}
