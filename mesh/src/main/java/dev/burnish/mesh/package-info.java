/**
 * Unstructured meshes: their files, their median dual and their measures.
 *
 * <p>Lengths are in the units of the mesh's coordinates, and vertices are numbered from zero. A
 * flat array of points or vectors holds {@code dimension} numbers for each in turn. An object
 * shares the arrays that it is given and that it returns, so nobody may change them; a static
 * method leaves its arguments as they are. Any threads may then use these types at once.
 */
package dev.burnish.mesh;
