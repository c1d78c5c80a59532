package dev.burnish.mesh.readers;

import dev.burnish.mesh.tokens.Numbers;
import dev.burnish.mesh.tokens.TextNumbers;

/**
 * Reads which entities a {@code $Periodic} section links. Their nodes and motion are not needed.
 */
final class GmshPeriodic {
  private GmshPeriodic() {}

  static void read(Numbers numbers, GmshElements elements) {
    for (long link = count(numbers, 5, 0, "periodic links"); link > 0; link--) {
      readEntities(numbers, elements);
      for (long k = count(numbers, 0, 1, "numbers of a motion"); k > 0; k--) {
        numbers.real("a number of a motion");
      }
      skipNodes(numbers);
    }
  }

  /** In version 2 the section is text, even in a binary file. */
  static void readVersion2(TextNumbers text, GmshElements elements) {
    for (long link = count(text, 4, 0, "periodic links"); link > 0; link--) {
      readEntities(text, elements);
      if (text.peek() == 'A') {
        text.skipLine();
      }
      skipNodes(text);
    }
  }

  private static void readEntities(Numbers numbers, GmshElements elements) {
    int dimension = numbers.integer("a dimension");
    int copy = numbers.integer("an entity tag");
    elements.link(dimension, numbers.integer("an entity tag"), copy);
  }

  private static void skipNodes(Numbers numbers) {
    for (long k = 2 * count(numbers, 2, 0, "pairs of nodes"); k > 0; k--) {
      numbers.size("a node tag");
    }
  }

  private static long count(Numbers numbers, int integersEach, int realsEach, String what) {
    long count = numbers.size("a count");
    numbers.claim(count, integersEach, realsEach, what);
    return count;
  }
}
