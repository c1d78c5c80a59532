package dev.burnish.mesh.refine;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.dual.FlatTetrahedra;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Merges flat simplices into layers as the solver does, since halving them would mix the layers. A
 * new prism that has simplices beside it is cut from its centre, so that the mesh still fits
 * together. The old vertices keep their numbers.
 */
final class Layers {
  private static final int SEAM = 4;
  private static final int SIDES = 3;

  private Layers() {}

  static Refined of(Mesh mesh) {
    FlatTetrahedra.Merged merged = FlatTetrahedra.Merged.layersOf(mesh);
    int[] seams = merged.seams();
    if (seams.length == 0) {
      return new Refined(merged.mesh(), Transfer.NONE);
    }
    // The sides of the new prisms that have triangles beyond them, by their diagonals.
    Map<Long, int[]> open = new HashMap<>();
    for (int at = 0; at < seams.length; at += SEAM) {
      int[] side = Arrays.copyOfRange(seams, at, at + SEAM);
      open.compute(key(side[0], side[2]), (diagonal, other) -> other == null ? side : null);
    }
    Set<Long> closed = new HashSet<>();
    List<Boundary> boundaries =
        mesh.boundaries().stream().map(boundary -> mended(boundary, open, closed)).toList();
    open.keySet().removeAll(closed);
    List<Elements> groups = merged.mesh().cells();
    CellLists cells = new CellLists();
    CellLists.forEach(groups.subList(0, groups.size() - 1), cells::add);
    Transfer.Builder vertices = Transfer.Builder.keeping(mesh.vertices());
    int[] prisms = groups.get(groups.size() - 1).corners();
    for (int p = 0; p < seams.length / (SIDES * SEAM); p++) {
      addPrism(
          Arrays.copyOfRange(prisms, 2 * SIDES * p, 2 * SIDES * (p + 1)),
          Arrays.copyOfRange(seams, SIDES * SEAM * p, SIDES * SEAM * (p + 1)),
          open.keySet(),
          vertices,
          cells);
    }
    Transfer transfer = vertices.build();
    return new Refined(
        new Mesh(3, transfer.carry(mesh.coordinates()), cells.build(), boundaries), transfer);
  }

  private static void addPrism(
      int[] prism, int[] sides, Set<Long> open, Transfer.Builder vertices, CellLists cells) {
    IntPredicate isOpen = side -> open.contains(key(sides[SEAM * side], sides[SEAM * side + 2]));
    if (IntStream.range(0, SIDES).noneMatch(isOpen)) {
      cells.add(Shape.PRISM, prism);
      return;
    }
    int centre = vertices.mean(prism);
    cells.add(Shape.TETRAHEDRON, prism[2], prism[1], prism[0], centre);
    cells.add(Shape.TETRAHEDRON, prism[3], prism[4], prism[5], centre);
    for (int side = 0; side < SIDES; side++) {
      int[] s = Arrays.copyOfRange(sides, SEAM * side, SEAM * (side + 1));
      if (isOpen.test(side)) {
        cells.add(Shape.TETRAHEDRON, s[2], s[1], s[0], centre);
        cells.add(Shape.TETRAHEDRON, s[0], s[3], s[2], centre);
      } else {
        cells.add(Shape.PYRAMID, s[3], s[2], s[1], s[0], centre);
      }
    }
  }

  /** Puts a prism's side in place of its two triangles. */
  private static Boundary mended(Boundary boundary, Map<Long, int[]> sides, Set<Long> closed) {
    CellLists faces = new CellLists();
    CellLists.forEach(
        boundary.faces(),
        (shape, corners) -> {
          for (int i = 0; shape == Shape.TRIANGLE && i < SIDES; i++) {
            long diagonal = key(corners[i], corners[(i + 1) % SIDES]);
            int[] side = sides.get(diagonal);
            int third = corners[(i + 2) % SIDES];
            if (side != null && (third == side[1] || third == side[3])) {
              if (closed.add(diagonal)) {
                faces.add(Shape.QUADRILATERAL, side);
              }
              return;
            }
          }
          faces.add(shape, corners);
        });
    return new Boundary(boundary.name(), faces.build());
  }

  /** An odd factor spreads the keys over a hash table, and keeps them distinct. */
  private static long key(int one, int other) {
    return ((long) Math.min(one, other) << Integer.SIZE | Math.max(one, other)) * 1_000_003;
  }
}
