/** Makes a mesh finer, everywhere or where an error is made, and keeps its layers. */
package dev.burnish.mesh.refine;
