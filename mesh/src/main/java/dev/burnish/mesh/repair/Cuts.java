package dev.burnish.mesh.repair;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.InnerFaces;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.geometry.BoundaryFaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The boundaries inside a draft that are to get two sides. They stand aside while it is checked.
 */
final class Cuts {
  private final Map<String, String> backs;
  private final List<Boundary> inner = new ArrayList<>();

  /** Takes the name of a back for each boundary that may lie inside. */
  Cuts(Draft draft, Map<String, String> backs) {
    this.backs = backs;
    backs.forEach(
        (front, back) -> {
          ElementGroups faces = draft.boundaries.get(front);
          if (faces != null && !draft.boundaries.containsKey(back)) {
            Boundary boundary = new Boundary(front, faces.elements());
            BoundaryFaces matches =
                new BoundaryFaces(
                    new Mesh(
                        draft.dimension,
                        draft.coordinates,
                        draft.cells.elements(),
                        List.of(boundary)));
            if (matches.count() > 0
                && IntStream.range(0, matches.count())
                    .allMatch(face -> matches.interior(face) && matches.earlierTwin(face) < 0)) {
              inner.add(boundary);
              draft.boundaries.remove(front);
              draft.notes.add(
                  "Cut the mesh along '" + front + "', whose other side is '" + back + "'.");
            }
          }
        });
  }

  MeshFile appliedTo(MeshFile file) {
    Mesh mesh = file.mesh();
    List<Boundary> all = Stream.concat(mesh.boundaries().stream(), inner.stream()).toList();
    mesh = new Mesh(mesh.dimension(), mesh.coordinates(), mesh.cells(), all);
    for (Boundary front : inner) {
      mesh = InnerFaces.cut(mesh, front.name(), Objects.requireNonNull(backs.get(front.name())));
    }
    return new MeshFile(
        mesh,
        file.kinds(),
        file.notes(),
        file.alphaOffset(),
        file.sideslipOffset(),
        file.details(),
        file.turning());
  }
}
