package dev.burnish.mesh.generate;

/**
 * How far each layer of the grid lies from the wall and the wake cut.
 *
 * <p>All columns share one stretching. A column may add to its first cell's height, an addition
 * that fades in later layers. Adding, where scaling would be usual, bounds the slope of the layers.
 *
 * @param distances the shared stretching
 * @param fadeLayers over how many layers, at fineness 1, an addition falls by a factor e
 */
record Layers(Stretching distances, double fadeLayers) {
  /** Returns the distance that all columns share, at a fraction of the way through the layers. */
  double shared(double fraction) {
    return distances.at(fraction);
  }

  /** Returns the further distance for each unit added to the first cell at fineness 1. */
  double added(double fraction) {
    return -fadeLayers * StrictMath.expm1(-fraction * distances.cells(1) / fadeLayers);
  }
}
