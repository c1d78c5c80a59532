package dev.burnish.benchmarks.design;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A mesh for inviscid flow round half an untwisted rectangular wing of unit chord, with z up. Each
 * plane of constant y is Joukowski's map of circles. The section closes to a slit at the tip, and
 * beyond that the slit's sides are one.
 */
final class RectangularWing {
  static final double SEMISPAN = 3;

  /** The offset of Joukowski's circle, for a section that is 12% thick. */
  private static final double OFFSET = 0.1;

  private static final double CAP = 0.06;
  private static final double FARFIELD = 20;

  private final int around;
  private final int layers;
  private final int tip;
  private final int planes;
  private final int[][][] vertex;
  private final List<Double> coordinates = new ArrayList<>();

  private RectangularWing(int cells) {
    around = 8 * cells;
    layers = 3 * cells;
    tip = 5 * cells / 2;
    planes = tip + 3 * cells / 2;
    vertex = new int[planes + 1][layers + 1][around + 1];
  }

  /** Takes an eighth of the number of cells round a section. */
  static Mesh mesh(int cells) {
    RectangularWing wing = new RectangularWing(cells);
    for (int k = 0; k <= wing.planes; k++) {
      wing.addPlane(k);
    }
    return wing.connect();
  }

  private void addPlane(int k) {
    double lastGap = SEMISPAN - stationOnWing(tip - 1);
    double beyond = (k - tip - 1.0) / (planes - tip - 1);
    double y =
        k <= tip ? stationOnWing(k) : SEMISPAN + lastGap * Math.pow(FARFIELD / lastGap, beyond);
    double intoCap = Math.max(0, Math.min(1, 1 - (SEMISPAN - y) / CAP));
    double offset = k >= tip ? 0 : OFFSET * Math.sqrt(1 - intoCap * intoCap);
    double nose = -(1 + 2 * offset) - 1 / (1 + 2 * offset);
    for (int j = 0; j <= layers; j++) {
      double share = j / (double) layers;
      double radius = (1 + offset) * Math.pow(4 * FARFIELD, share * (0.35 + 0.65 * share * share));
      for (int i = 0; i < around; i++) {
        if (k >= tip && j == 0 && i > around / 2) {
          vertex[k][j][i] = vertex[k][j][around - i];
          continue;
        }
        double re = radius * Math.cos(2 * Math.PI * i / around) - offset;
        double im = radius * Math.sin(2 * Math.PI * i / around);
        double inverse = 1 / (re * re + im * im);
        vertex[k][j][i] = coordinates.size() / 3;
        coordinates.addAll(
            List.of((re * (1 + inverse) - nose) / (2 - nose), y, im * (1 - inverse) / (2 - nose)));
      }
      vertex[k][j][around] = vertex[k][j][0];
    }
  }

  private double stationOnWing(int k) {
    double share = k / (double) tip;
    return SEMISPAN * (0.1 * share + 0.9 * Math.sin(Math.PI / 2 * share));
  }

  private Mesh connect() {
    List<int[]> cells = new ArrayList<>();
    List<int[]> wall = new ArrayList<>();
    List<int[]> mirror = new ArrayList<>();
    List<int[]> far = new ArrayList<>();
    for (int i = 0; i < around; i++) {
      for (int j = 0; j < layers; j++) {
        for (int[] corners : polygons(j, i)) {
          mirror.add(inPlane(0, j, i, corners).toArray());
          far.add(inPlane(planes, j, i, corners).toArray());
          for (int k = 0; k < planes; k++) {
            cells.add(
                IntStream.concat(inPlane(k, j, i, corners), inPlane(k + 1, j, i, corners))
                    .toArray());
          }
        }
      }
      for (int k = 0; k < planes; k++) {
        far.add(inLayer(k, layers, i));
        if (k < tip) {
          wall.add(inLayer(k, 0, i));
        }
      }
    }
    return new Mesh(
        3,
        coordinates.stream().mapToDouble(Double::doubleValue).toArray(),
        grouped(cells, Shape.HEXAHEDRON, Shape.PRISM),
        List.of(boundary("wing", wall), boundary("symmetry", mirror), boundary("farfield", far)));
  }

  /** A cell at an end of the slit has a flat corner there, and so is split through it. */
  private int[][] polygons(int j, int i) {
    if (j == 0 && i % (around / 2) == 0) {
      return new int[][] {{0, 2, 1}, {0, 3, 2}};
    }
    return j == 0 && (i + 1) % (around / 2) == 0
        ? new int[][] {{0, 3, 1}, {1, 3, 2}}
        : new int[][] {{0, 1, 2, 3}};
  }

  private IntStream inPlane(int k, int j, int i, int[] corners) {
    int[][] plane = vertex[k];
    int[] all = {plane[j][i], plane[j][i + 1], plane[j + 1][i + 1], plane[j + 1][i]};
    return IntStream.of(corners).map(corner -> all[corner]);
  }

  private int[] inLayer(int k, int j, int i) {
    return new int[] {
      vertex[k][j][i], vertex[k][j][i + 1], vertex[k + 1][j][i + 1], vertex[k + 1][j][i]
    };
  }

  private static Boundary boundary(String name, List<int[]> faces) {
    return new Boundary(name, grouped(faces, Shape.QUADRILATERAL, Shape.TRIANGLE));
  }

  private static List<Elements> grouped(List<int[]> elements, Shape... shapes) {
    return Stream.of(shapes)
        .map(
            shape ->
                new Elements(
                    shape,
                    elements.stream()
                        .filter(corners -> corners.length == shape.corners())
                        .flatMapToInt(IntStream::of)
                        .toArray()))
        .toList();
  }
}
