package dev.burnish.rans;

import org.apiguardian.api.API;

/**
 * What enters the flow through an opening, by the scheme's own fluxes; what leaves is negative. The
 * units are the freestream's density and speed of sound, and the mesh's. Means weigh each face by
 * the size of its mass flow, and ratios are to the freestream's static values.
 *
 * @param momentum in fixed axes, with the push of the pressure
 * @param mach the mean Mach number
 */
@API(status = API.Status.EXPERIMENTAL)
public record Throughflow(
    double mass,
    Motion.Triple momentum,
    double energy,
    double area,
    double totalPressureRatio,
    double totalTemperatureRatio,
    double mach) {}
