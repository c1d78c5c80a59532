package dev.burnish.rans;

import org.apiguardian.api.API;

/**
 * The flow at a vertex of a wall or a slip wall.
 *
 * @param boundary the wall's name
 * @param vertex the vertex's number in the mesh
 * @param cp the pressure coefficient
 * @param cfX the x component of the shear stress on the wall, over the dynamic pressure
 * @param cfY its y component
 * @param cfZ its z component
 * @param yPlus the height of the nearest vertex off the wall, in wall units
 */
@API(status = API.Status.STABLE)
public record SurfacePoint(
    String boundary, int vertex, double cp, double cfX, double cfY, double cfZ, double yPlus) {}
