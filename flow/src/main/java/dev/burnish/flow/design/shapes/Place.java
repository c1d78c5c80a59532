package dev.burnish.flow.design.shapes;

import dev.burnish.rans.geometry.Vec;

/**
 * Where a point lies in a free-form box.
 *
 * @param along the share of the chord from the nose
 * @param above its height over the chord line, in chords
 * @param out the share of the span from the root; 0 in 2D
 * @param rise the displacement that lifts it by one chord
 */
record Place(double along, double above, double out, Vec rise) {}
