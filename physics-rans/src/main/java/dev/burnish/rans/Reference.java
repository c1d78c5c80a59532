package dev.burnish.rans;

import org.apiguardian.api.API;

/**
 * What makes forces and moments into coefficients, in mesh units.
 *
 * @param area the reference area; in 2D, a length
 * @param length the moment's reference length
 * @param x the moment centre's x
 * @param y the moment centre's y
 * @param z the moment centre's z
 */
@API(status = API.Status.STABLE)
public record Reference(double area, double length, double x, double y, double z) {}
