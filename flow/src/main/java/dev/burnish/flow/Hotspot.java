package dev.burnish.flow;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The place of a large residual, in terms that a user can find on the mesh.
 *
 * @param equation the equation's name
 * @param vertex the vertex's number in the mesh, from 0
 * @param position its two or three coordinates
 * @param nearestBoundary the boundary that has the nearest vertex
 * @param distance how far that vertex is, in mesh units
 */
@API(status = API.Status.STABLE)
public record Hotspot(
    String equation, int vertex, List<Double> position, String nearestBoundary, double distance) {}
