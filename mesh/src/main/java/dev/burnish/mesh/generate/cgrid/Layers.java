package dev.burnish.mesh.generate.cgrid;

import dev.burnish.mesh.generate.curves.Stretching;

/**
 * How far each layer of the grid lies from the wall and the wake cut.
 *
 * <p>All columns share one stretching. A column may add to its first cell's height, an addition
 * that fades in later layers. Adding, where scaling would be usual, bounds the slope of the layers.
 *
 * @param shared the stretching of a column that adds nothing
 * @param wallAdditions by column, at fineness 1; these fade as the shared cells grow
 * @param wakeAdditions by column, at fineness 1; these last, and open the wake like a fan
 */
record Layers(Stretching shared, double[] wallAdditions, double[] wakeAdditions) {
  private static final double WALL_FADE_LAYERS = 8;
  private static final double WAKE_FADE_LAYERS = 50;

  /** Returns each column's distance, at a fraction of the way through the layers. */
  double[] distances(double fraction) {
    double layer = fraction * shared.cells(1);
    double common = shared.at(fraction);
    double wall = -WALL_FADE_LAYERS * StrictMath.expm1(-layer / WALL_FADE_LAYERS);
    double wake = -WAKE_FADE_LAYERS * StrictMath.expm1(-layer / WAKE_FADE_LAYERS);
    double[] distances = new double[wallAdditions.length];
    for (int i = 0; i < distances.length; i++) {
      distances[i] = common + wall * wallAdditions[i] + wake * wakeAdditions[i];
    }
    return distances;
  }
}
