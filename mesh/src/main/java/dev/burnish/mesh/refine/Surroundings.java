package dev.burnish.mesh.refine;

import dev.burnish.mesh.Mesh;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What refinement must know of a mesh's boundaries.
 *
 * @param walls those that are curved between their vertices
 * @param shape theirs, if it is known; else a smooth fit stands for it
 * @param twins gives, for each two boundaries of a mesh that must match, each vertex's partner on
 *     the second, or -1 if it is not on the first
 */
public record Surroundings(
    Set<String> walls, Optional<TrueWalls> shape, Function<Mesh, List<int[]>> twins) {}
