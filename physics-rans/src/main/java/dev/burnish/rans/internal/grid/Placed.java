package dev.burnish.rans.internal.grid;

import dev.burnish.kernelgen.runtime.Records;

/**
 * Records that plain Java fills, and the vertex of each. Of the grid, a record may depend on that
 * vertex's point, volume, corners, face area and height, and on the walls' {@link Extents}.
 */
public record Placed(int[] vertices, Records records) {}
