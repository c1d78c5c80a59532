package dev.burnish.mesh.generate.hybrid;

/**
 * What is to be meshed. Lengths are in chords.
 *
 * @param wall closed, or open along loops in the plane y = 0
 * @param half whether that is a plane of symmetry, with the flow at y > 0
 * @param speed the speed for which the wall is resolved, over the freestream's
 * @param layers how the prisms grow
 * @param sizes of the tetrahedra, at fineness 1
 * @param centre of the far field
 * @param radius of the far field
 * @param frame where the mesh goes
 */
public record Model(
    Surface wall,
    boolean half,
    double speed,
    Columns.Growth layers,
    SizeField sizes,
    Vec3 centre,
    double radius,
    Frame frame) {}
