package dev.burnish.mesh.refine;

import dev.burnish.mesh.Shape;
import java.util.Arrays;
import java.util.BitSet;

/** Adds to the sheets that are to be halved, so that simplices keep a fair shape. */
final class Marks {
  /** More rounds would run through a whole mesh of tetrahedra. */
  private static final int ROUNDS_IN_SPACE = 2;

  private Marks() {}

  /**
   * In 2D, a triangle that is cut has its longest side halved. In 3D, one that has two sides halved
   * gets the third too. The sheets of a mesh's layers neither ask for more nor are added.
   */
  static void close(Sheets sheets, BitSet marked) {
    Directions directions = new Directions(sheets);
    boolean plane = sheets.mesh.dimension() == 2;
    int before = 0;
    for (int round = 0;
        marked.cardinality() > before && (plane || round < ROUNDS_IN_SPACE);
        round++) {
      before = marked.cardinality();
      BitSet known = (BitSet) marked.clone();
      int[] sides = new int[3];
      CellLists.forEachPolygon(
          sheets.mesh.cells(),
          (shape, corners) -> {
            int halved = 0;
            for (int i = 0; shape == Shape.TRIANGLE && i < 3; i++) {
              sides[i] = sheets.end(corners[i], corners[(i + 1) % 3]);
              int sheet = sheets.sheet(sides[i] / 2);
              halved += known.get(sheet) && directions.isLast(sheet) ? 1 : 0;
            }
            if (halved == 2 || (plane && halved == 1)) {
              Arrays.stream(sides)
                  .filter(end -> !plane || isLongest(sheets, end, sides))
                  .map(end -> sheets.sheet(end / 2))
                  .filter(directions::isLast)
                  .forEach(marked::set);
            }
          });
    }
  }

  private static boolean isLongest(Sheets sheets, int end, int[] sides) {
    double length = sheets.from(end).length();
    return Arrays.stream(sides).allMatch(other -> sheets.from(other).length() <= length);
  }
}
