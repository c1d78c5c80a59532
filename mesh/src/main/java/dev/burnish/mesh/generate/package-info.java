/** Meshes made from a few numbers: boxes, and wall-resolved meshes round airfoils. */
package dev.burnish.mesh.generate;
