/**
 * Meshes made from a few numbers: boxes, airfoils, a wing-body and a rotor. Each call returns a new
 * mesh, and calls may run side by side on any threads.
 */
package dev.burnish.mesh.generate;
