package dev.burnish.mesh.refine;

import dev.burnish.mesh.Mesh;

/** A new mesh, and what carries values to it from the one that it was made of. */
public record Refined(Mesh mesh, Transfer transfer) {
  Refined then(Refined next) {
    return new Refined(next.mesh, transfer.then(next.transfer));
  }
}
