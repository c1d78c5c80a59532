/** Makes a mesh follow its walls. */
package dev.burnish.mesh.deform;
