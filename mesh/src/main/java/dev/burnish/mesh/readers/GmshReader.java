package dev.burnish.mesh.readers;

import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.Topology;
import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.tokens.BinaryNumbers;
import dev.burnish.mesh.tokens.ByteSource;
import dev.burnish.mesh.tokens.Limits;
import dev.burnish.mesh.tokens.Numbers;
import dev.burnish.mesh.tokens.TextNumbers;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads Gmsh's MSH format, versions 2 and 4.1, text or binary. */
final class GmshReader {
  private static final int[] NO_GROUPS = {};

  private final TextNumbers text;
  private final Numbers numbers;
  private final boolean version2;
  private final Draft draft;
  private final GmshElements elements;
  private final GmshNodes nodes = new GmshNodes();
  private final Map<Long, int[]> groupsOfEntity = new HashMap<>();
  private final int[] vertices = new int[Topology.MAX_CORNERS];
  private boolean hasNodes;

  private GmshReader(TextNumbers text, Numbers numbers, boolean version2) {
    this.text = text;
    this.numbers = numbers;
    this.version2 = version2;
    draft = new Draft(text.source().path(), numbers.unit());
    draft.dimension = 3;
    elements = new GmshElements(draft);
  }

  static Draft read(ByteSource source) {
    TextNumbers text = new TextNumbers(source);
    String section = nextSection(text);
    while (section != null && !section.equals("MeshFormat")) {
      section = nextSection(text);
    }
    double version = text.real("the format's version");
    boolean version2 = version >= 2 && version < 3;
    if (!version2 && version != 4.1) {
      throw text.error("MSH version " + version + " is not supported; save as 4.1 or 2.2");
    }
    boolean binary = text.integer("the file type") != 0;
    int sizeBytes = text.integer("the data size");
    text.skipLine();
    Numbers numbers = binary ? binaryNumbers(text, version2 ? Integer.BYTES : sizeBytes) : text;
    return new GmshReader(text, numbers, version2).readSections();
  }

  private static Numbers binaryNumbers(TextNumbers text, int sizeBytes) {
    ByteSource source = text.source();
    boolean big = BinaryNumbers.peek(source, ByteOrder.BIG_ENDIAN, 0) == 1;
    ByteOrder order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Numbers numbers = new BinaryNumbers(source, order, Double.BYTES, sizeBytes);
    if ((sizeBytes != 4 && sizeBytes != 8) || numbers.integer("the byte-order mark") != 1) {
      throw text.error("the header of the binary data is damaged");
    }
    return numbers;
  }

  /** Reads past the next line that begins with a dollar sign; returns its word. */
  private static @Nullable String nextSection(TextNumbers text) {
    while (text.peek() >= 0) {
      String word = text.accept('$') ? text.word() : null;
      text.skipLine();
      if (word != null) {
        return word;
      }
    }
    return null;
  }

  private Draft readSections() {
    for (String section = nextSection(text); section != null; section = nextSection(text)) {
      switch (section) {
        case "PhysicalNames" -> readNames();
        case "Entities" -> readEntities();
        case "PartitionedEntities" ->
            throw numbers.error("the mesh is partitioned; save it without partitions");
        case "Nodes", "ParametricNodes" -> readNodes(section);
        case "Elements" -> {
          readElements();
          readPeriodic();
          return draft;
        }
        default -> {}
      }
    }
    throw numbers.error("the file ends with no $Elements section; it may be truncated");
  }

  /** Gmsh writes this straight after the elements. */
  private void readPeriodic() {
    if ("Periodic".equals(nextSection(text))) {
      if (version2) {
        GmshPeriodic.readVersion2(text, elements);
      } else {
        GmshPeriodic.read(numbers, elements);
      }
    }
  }

  private void readNames() {
    int count = text.integer("the number of names");
    text.claim(count, 3, 0, "names");
    for (int i = 0; i < count; i++) {
      int dimension = text.integer("a dimension");
      int tag = text.integer("a physical tag");
      elements.name(dimension, tag, text.restOfLine().replace("\"", "").strip());
    }
  }

  private void readEntities() {
    int[] counts = new int[4];
    for (int dimension = 0; dimension < 4; dimension++) {
      counts[dimension] = count(2, 3, "entities");
    }
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int i = 0; i < counts[dimension]; i++) {
        int tag = numbers.integer("an entity tag");
        for (int bound = dimension == 0 ? 3 : 6; bound > 0; bound--) {
          numbers.real("an entity's bounds");
        }
        int groupCount = count(1, 0, "physical tags");
        if (groupCount > Limits.MAX_PARTS) {
          throw numbers.error("there are more groups than the limit of " + Limits.MAX_PARTS);
        }
        int[] groups = new int[groupCount];
        for (int group = 0; group < groups.length; group++) {
          groups[group] = numbers.integer("a physical tag");
        }
        groupsOfEntity.put(GmshElements.key(dimension, tag), groups);
        for (int part = dimension == 0 ? 0 : count(1, 0, "bounding entities"); part > 0; part--) {
          numbers.integer("an entity tag");
        }
      }
    }
  }

  private void readNodes(String section) {
    if (hasNodes) {
      throw numbers.error("$Nodes appears twice");
    }
    hasNodes = true;
    if (version2) {
      int count = countOnLine("nodes");
      nodes.reserve(numbers.claim(count, 1, 3, "nodes"));
      for (int node = 0; node < count; node++) {
        nodes.addTag(numbers.integer("a node tag"), numbers);
        nodes.readPoint(numbers);
        if (section.equals("ParametricNodes")) {
          int dimension = numbers.integer("a dimension");
          numbers.integer("an entity tag");
          skipParameters(dimension == 3 ? 0 : dimension);
        }
      }
    } else {
      int blocks = count(4, 0, "blocks of nodes");
      nodes.reserve(numbers.claim(numbers.size("the number of nodes"), 1, 3, "nodes"));
      skipTagRange();
      for (int block = 0; block < blocks; block++) {
        readNodeBlock();
      }
    }
    expectEnd(section);
    draft.coordinates = nodes.sort(numbers);
  }

  private void readNodeBlock() {
    int dimension = numbers.integer("a dimension");
    numbers.integer("an entity tag");
    int parameters = numbers.integer("the parametric flag") == 0 ? 0 : Math.min(dimension, 3);
    int count = count(1, 3, "nodes");
    for (int node = 0; node < count; node++) {
      nodes.addTag(numbers.size("a node tag"), numbers);
    }
    for (int node = 0; node < count; node++) {
      nodes.readPoint(numbers);
      skipParameters(parameters);
    }
  }

  private void skipParameters(int count) {
    for (int i = 0; i < count; i++) {
      numbers.real("a parametric coordinate");
    }
  }

  private void readElements() {
    if (!hasNodes) {
      throw numbers.error("$Nodes must come before $Elements");
    }
    if (version2) {
      int left = countOnLine("elements");
      numbers.claim(left, 2, 0, "elements");
      while (left > 0) {
        left -= numbers instanceof TextNumbers ? readTextElement() : readBinaryElements();
      }
    } else {
      int blocks = count(4, 0, "blocks of elements");
      count(2, 0, "elements");
      skipTagRange();
      for (int block = 0; block < blocks; block++) {
        readElementBlock();
      }
    }
    expectEnd("Elements");
    elements.finish();
  }

  private int readTextElement() {
    numbers.integer("an element tag");
    Shape shape = readType();
    readTaggedElement(shape, numbers.integer("the number of tags"));
    return 1;
  }

  private int readBinaryElements() {
    Shape shape = readType();
    int count = count(2, 0, "elements");
    int tags = numbers.integer("the number of tags");
    for (int element = 0; element < count; element++) {
      numbers.integer("an element tag");
      readTaggedElement(shape, tags);
    }
    return count;
  }

  private void readTaggedElement(@Nullable Shape shape, int tags) {
    int group = tags > 0 ? numbers.integer("a physical tag") : 0;
    int entity = tags > 1 ? numbers.integer("an entity tag") : 0;
    for (int tag = 2; tag < tags; tag++) {
      numbers.integer("a partition tag");
    }
    readCorners(shape, entity, group == 0 ? NO_GROUPS : new int[] {group});
  }

  private void readElementBlock() {
    int dimension = numbers.integer("a dimension");
    int entity = numbers.integer("an entity tag");
    Shape shape = readType();
    int count = count(2, 0, "elements");
    int[] groups = groupsOfEntity.getOrDefault(GmshElements.key(dimension, entity), NO_GROUPS);
    for (int element = 0; element < count; element++) {
      numbers.size("an element tag");
      readCorners(shape, entity, groups);
    }
  }

  private @Nullable Shape readType() {
    return GmshElements.shapeOf(numbers.integer("an element type"), numbers);
  }

  private void readCorners(@Nullable Shape shape, int entity, int[] groups) {
    long mark = numbers.mark();
    for (int corner = 0; corner < (shape == null ? 1 : shape.corners()); corner++) {
      vertices[corner] = nodes.vertex(numbers.size("a node tag"), numbers);
    }
    if (shape != null) {
      elements.add(shape, vertices, mark, entity, groups);
    }
  }

  private int count(int integersEach, int realsEach, String what) {
    long count = numbers.size("a count");
    numbers.claim(count, integersEach, realsEach, what);
    return (int) count;
  }

  /** Reads a count that is text even in a binary file. */
  private int countOnLine(String what) {
    int count = text.integer("the number of ".concat(what));
    text.claim(count, 2, 0, what);
    text.skipLine();
    return count;
  }

  private void skipTagRange() {
    numbers.size("the least tag");
    numbers.size("the greatest tag");
  }

  private void expectEnd(String section) {
    if (text.peek() < 0 || !text.accept('$') || !text.word().equals("End".concat(section))) {
      throw numbers.error(
          "expected $End" + section + "; the count is wrong, or the file is truncated");
    }
  }
}
