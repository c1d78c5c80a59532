package dev.burnish.rans.internal.grid;

/**
 * Control volumes and the faces between them, from which {@link Metrics} are made. The arrays have
 * an item for each entry of the pattern.
 *
 * @param normals the area vector from the entry's row toward its column
 * @param moments the same face's ∫ x × dS, of three components; empty for a grid at rest
 * @param shares as {@link Skewness} gives them; empty for agglomerates
 */
public record Dual(Cells cells, double[] normals, double[] moments, double[] shares) {}
