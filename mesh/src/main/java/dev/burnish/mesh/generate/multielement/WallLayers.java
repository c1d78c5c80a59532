package dev.burnish.mesh.generate.multielement;

import com.google.common.primitives.Doubles;
import dev.burnish.mesh.generate.curves.Crossings;
import dev.burnish.mesh.generate.curves.Crossings.Crossing;
import dev.burnish.mesh.generate.curves.Crossings.Segment;
import dev.burnish.mesh.generate.curves.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Straight columns of thin cells on one element's wall. Their cells grow from the wall, and are
 * thin again where another element's wake passes. A column ends where its cells are square, or
 * before it would meet another wall's.
 */
final class WallLayers {
  /** The most that a cell is tall, in its widths. */
  private static final double SQUARE = 0.9;

  /** A cell of this height, in its widths, can still carry triangles of its own size. */
  private static final double NEARLY_SQUARE = 0.4;

  /** The most that a layer may rise or fall, against the wall. */
  private static final double STEEPEST = 0.7;

  /** In widths at the wall. Round a bend, columns can part faster than their layers grow. */
  private static final double MOST_FANNING = 3;

  /** In first layers: the most that the cells beside a corner are wide. */
  private static final double CORNER_WIDTH = 5;

  /** A vertex, by its column and the cells below it. */
  record Node(int column, int layer) {}

  private final List<Point> wall;
  private final Point[] normals;
  private final double[][] heights;
  private final int[] layers;

  private WallLayers(List<Point> wall, List<Point> allWalls, Sizes sizes, double fineness) {
    this.wall = wall;
    int count = wall.size();
    normals = IntStream.range(0, count).mapToObj(this::normal).toArray(Point[]::new);
    heights = new double[count][];
    layers = new int[count];
    for (int column = 0; column < count; column++) {
      heights[column] = grow(column, allWalls, sizes, fineness);
      layers[column] = heights[column].length - 1;
    }
    IntStream.range(0, count).forEach(this::endSteepLayers);
    dropSpikes();
  }

  /** Takes counterclockwise walls that do not cross, and returns layers whose rims do not. */
  static List<WallLayers> on(List<List<Point>> walls, Sizes sizes, double fineness) {
    List<Point> all = walls.stream().flatMap(List::stream).toList();
    List<WallLayers> stacks =
        walls.stream().map(wall -> new WallLayers(wall, all, sizes, fineness)).toList();
    while (true) {
      List<List<Node>> rims = stacks.stream().map(WallLayers::rim).toList();
      List<Crossing> crossings = Crossings.among(stacks.stream().map(WallLayers::outline).toList());
      if (crossings.isEmpty()) {
        return stacks;
      }
      for (Crossing crossing : crossings) {
        for (Segment side : List.of(crossing.one(), crossing.other())) {
          List<Node> rim = rims.get(side.loop());
          stacks.get(side.loop()).endBelow(rim.get(side.index()));
          stacks.get(side.loop()).endBelow(rim.get((side.index() + 1) % rim.size()));
        }
      }
      stacks.forEach(WallLayers::dropSpikes);
    }
  }

  int columns() {
    return wall.size();
  }

  int layers(int column) {
    return layers[Math.floorMod(column, columns())];
  }

  Point point(Node node) {
    return above(node.column, heights[node.column][node.layer]);
  }

  /**
   * Returns the way round the layers, counterclockwise. Where a column is taller than its
   * neighbour, a triangle fills the first step, and the way goes along the rest of its side.
   */
  List<Node> rim() {
    List<Node> rim = new ArrayList<>();
    for (int column = 0; column < columns(); column++) {
      for (int layer = layers(column - 1) + 1; layer < layers[column]; layer++) {
        rim.add(new Node(column, layer));
      }
      rim.add(new Node(column, layers[column]));
      for (int layer = layers[column] - 1; layer > layers(column + 1); layer--) {
        rim.add(new Node(column, layer));
      }
    }
    return rim;
  }

  List<Point> outline() {
    return rim().stream().map(this::point).toList();
  }

  private Point above(int column, double height) {
    int k = Math.floorMod(column, columns());
    return wall.get(k).plus(normals[k].times(height));
  }

  /** Returns the way along the wall from a column to the next. */
  private Point side(int column) {
    return wall.get((column + 1) % columns()).minus(wall.get(Math.floorMod(column, columns())));
  }

  /** Returns the distance from a column to the next, which is negative once they have crossed. */
  private double width(int column, double height) {
    return side(column).unit().dot(above(column + 1, height).minus(above(column, height)));
  }

  private Point normal(int column) {
    return side(column - 1).unit().plus(side(column).unit()).unit().left().times(-1);
  }

  private double[] grow(int column, List<Point> allWalls, Sizes sizes, double fineness) {
    // On a coarse mesh a round nose turns as sharply as a corner, but its cells are far wider.
    double first = sizes.layer(wall.get(column), normals[column], 0, fineness);
    if (side(column - 1).angle(side(column)) > Sizes.SHARP_TURN
        && side(column).length() < CORNER_WIDTH * first) {
      return new double[] {0};
    }
    double room = WallPoints.room(wall.get(column), normals[column], allWalls);
    List<Double> heights = new ArrayList<>(List.of(0.0));
    double widest = MOST_FANNING * (side(column - 1).length() + side(column).length()) / 2;
    int lastNearlySquare = 0;
    double height = 0;
    while (true) {
      double step = sizes.layer(wall.get(column), normals[column], height, fineness);
      height += step;
      double ahead = width(column, height);
      double behind = width(column - 1, height);
      double width = Math.min((ahead + behind) / 2, widest);
      if (step > SQUARE * width || Math.min(ahead, behind) < step / 2) {
        return Doubles.toArray(heights);
      }
      if (height + step / 2 > room) {
        // A column that cannot get through a wake leaves all of it to the triangles.
        return Doubles.toArray(
            lastNearlySquare > 0 ? heights.subList(0, lastNearlySquare) : heights);
      }
      heights.add(height);
      lastNearlySquare = step > NEARLY_SQUARE * width ? heights.size() : lastNearlySquare;
    }
  }

  private void endSteepLayers(int column) {
    int next = (column + 1) % columns();
    for (int layer = 1; layer <= Math.min(layers[column], layers[next]); layer++) {
      double here = heights[column][layer];
      if (Math.abs(heights[next][layer] - here) > STEEPEST * width(column, here)) {
        endBelow(new Node(here > heights[next][layer] ? column : next, layer));
      }
    }
  }

  private void endBelow(Node node) {
    layers[node.column] = Math.max(0, Math.min(layers[node.column], node.layer - 1));
  }

  /** A column above both its neighbours would have vertices in no cell. */
  private void dropSpikes() {
    for (int column = 0; column < columns(); column++) {
      layers[column] = Math.min(layers[column], Math.max(layers(column - 1), layers(column + 1)));
    }
  }
}
