package dev.burnish.mesh.generate.hybrid;

/**
 * What is to be meshed. Lengths are in chords.
 *
 * @param wall closed, or open along one loop in the symmetry plane y = 0
 * @param speed the speed for which the wall is resolved, over the freestream's
 * @param layers how the prisms grow
 * @param sizes of the tetrahedra, at fineness 1
 * @param centre of the far field
 * @param radius of the far field
 */
public record Model(
    Surface wall,
    double speed,
    Columns.Growth layers,
    SizeField sizes,
    Vec3 centre,
    double radius) {}
