package dev.burnish.mesh.generate.cgrid;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.curves.Point;
import java.util.List;

/** The vertices, quadrilaterals and boundaries of a C-grid, with its wake cut joined. */
public final class CGrid {
  /** Marching steps per layer at fineness 1. Coarser grids take as many steps in all. */
  private static final int STEPS_PER_LAYER = 2;

  private final GridPlan plan;
  private final int lastColumn;
  private final int lastLayer;
  private final int wakeCells;
  private final int baseCells;

  /** By column, then layer. */
  private final int[][] around;

  /** The strip behind the trailing edge, by column from the outflow, then row from below. */
  private final int[][] behind;

  private final double[] coordinates;

  public CGrid(GridPlan plan) {
    this.plan = plan;
    lastColumn = plan.curve().length - 1;
    lastLayer = plan.layerCount();
    wakeCells = plan.wakeCells();
    baseCells = plan.baseCells();
    around = new int[lastColumn + 1][lastLayer + 1];
    behind = new int[wakeCells + 1][baseCells + 1];
    coordinates = new double[2 * numberVertices()];
    march();
    for (int column = 0; column <= wakeCells; column++) {
      for (int row = 1; row < baseCells; row++) {
        place(behind[column][row], plan.behindBase(column, row));
      }
    }
  }

  public double[] coordinates() {
    return coordinates;
  }

  /** Returns counterclockwise corners. Mirror cells start at corners on mirror diagonals. */
  public int[] quadrilaterals() {
    int[] corners = new int[4 * (lastColumn * lastLayer + wakeCells * baseCells)];
    int next = 0;
    for (int i = 0; i < lastColumn; i++) {
      for (int j = 0; j < lastLayer; j++) {
        int[] cell = {around[i][j], around[i + 1][j], around[i + 1][j + 1], around[i][j + 1]};
        next = append(corners, next, cell, i < plan.noseColumn() ? 1 : 0);
      }
    }
    for (int i = 0; i < wakeCells; i++) {
      for (int j = 0; j < baseCells; j++) {
        int[] cell = {behind[i + 1][j], behind[i][j], behind[i][j + 1], behind[i + 1][j + 1]};
        next = append(corners, next, cell, j < baseCells / 2 ? 1 : 0);
      }
    }
    return corners;
  }

  public Boundary wall() {
    int[] loop = new int[lastColumn - 2 * wakeCells + baseCells];
    int next = 0;
    for (int column = wakeCells; column < lastColumn - wakeCells; column++) {
      loop[next++] = around[column][0];
    }
    for (int row = baseCells; row > 0; row--) {
      loop[next++] = behind[wakeCells][row];
    }
    return boundary("airfoil", loop);
  }

  public Boundary farfield() {
    int[] loop = new int[lastColumn + 2 * lastLayer + baseCells];
    int next = 0;
    for (int layer = 0; layer < lastLayer; layer++) {
      loop[next++] = around[0][layer];
    }
    for (int column = 0; column < lastColumn; column++) {
      loop[next++] = around[column][lastLayer];
    }
    for (int layer = lastLayer; layer > 0; layer--) {
      loop[next++] = around[lastColumn][layer];
    }
    for (int row = baseCells; row > 0; row--) {
      loop[next++] = behind[0][row];
    }
    return boundary("farfield", loop);
  }

  private int numberVertices() {
    int count = 0;
    for (int column = 0; column <= lastColumn; column++) {
      boolean joined = baseCells == 0 && column >= lastColumn - wakeCells;
      for (int layer = 0; layer <= lastLayer; layer++) {
        around[column][layer] = joined && layer == 0 ? around[lastColumn - column][0] : count++;
      }
    }
    for (int column = 0; column <= wakeCells; column++) {
      behind[column][0] = around[column][0];
      behind[column][baseCells] = around[lastColumn - column][0];
      for (int row = 1; row < baseCells; row++) {
        behind[column][row] = count++;
      }
    }
    return count;
  }

  private void march() {
    Layers layers = plan.layers();
    Front front = new Front(plan.curve());
    int steps = (int) Math.ceil(STEPS_PER_LAYER * layers.shared().cells(1) / (double) lastLayer);
    record(front, 0);
    for (int step = 1; step <= steps * lastLayer; step++) {
      double fraction = step / (double) (steps * lastLayer);
      front.advanceTo(layers.distances(fraction));
      if (step % steps == 0) {
        record(front, step / steps);
      }
    }
  }

  private void record(Front front, int layer) {
    for (int column = 0; column <= lastColumn; column++) {
      place(around[column][layer], front.point(column));
    }
  }

  private void place(int vertex, Point point) {
    coordinates[2 * vertex] = point.x();
    coordinates[2 * vertex + 1] = point.y();
  }

  private static int append(int[] corners, int next, int[] cell, int first) {
    for (int k = 0; k < 4; k++) {
      corners[next + k] = cell[(first + k) % 4];
    }
    return next + 4;
  }

  private static Boundary boundary(String name, int[] loop) {
    int[] ends = new int[2 * loop.length];
    for (int k = 0; k < loop.length; k++) {
      ends[2 * k] = loop[k];
      ends[2 * k + 1] = loop[(k + 1) % loop.length];
    }
    return new Boundary(name, List.of(new Elements(Shape.LINE, ends)));
  }
}
