package dev.burnish.mesh;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A named part of a mesh's boundary.
 *
 * @param name the name, unique in its mesh
 * @param faces its faces, in either orientation
 */
@API(status = API.Status.STABLE)
public record Boundary(String name, List<Elements> faces) {}
