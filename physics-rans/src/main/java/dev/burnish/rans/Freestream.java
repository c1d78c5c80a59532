package dev.burnish.rans;

/**
 * The undisturbed flow of air. Up is y in 2D and z in 3D.
 *
 * @param mach the Mach number; zero, for still air, only round a grid that turns
 * @param alpha the angle of attack, in degrees
 * @param sideslip the angle toward +y, in degrees; 3D only
 * @param reynoldsPerLength the Reynolds number of one mesh unit, at {@link Motion#referenceMach};
 *     Euler flow ignores it
 * @param temperature the static temperature in kelvin, for Sutherland's law and isothermal walls
 */
public record Freestream(
    double mach, double alpha, double sideslip, double reynoldsPerLength, double temperature) {}
