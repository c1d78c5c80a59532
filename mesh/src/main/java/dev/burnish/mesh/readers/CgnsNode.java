package dev.burnish.mesh.readers;

import dev.burnish.mesh.tokens.Limits;
import dev.burnish.spi.BadInputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node of a CGNS file's tree, whose children and data are read when they are asked for. */
final class CgnsNode {
  private final CgnsLibrary library;
  private final double id;
  private final String name;
  private final String label;
  private final String path;
  private final long greatestBytes;
  private final @Nullable CgnsNode parent;
  private @Nullable Map<String, CgnsNode> children;
  private @Nullable String text;

  /** Makes the root, given the most data that the file could hold. */
  CgnsNode(CgnsLibrary library, long greatestBytes) {
    this.library = library;
    this.greatestBytes = greatestBytes;
    id = library.root();
    name = "";
    label = "";
    path = "";
    parent = null;
  }

  private CgnsNode(CgnsNode parent, double id) {
    this.id = id;
    this.parent = parent;
    library = parent.library;
    greatestBytes = parent.greatestBytes;
    name = library.property(id, "name");
    label = library.property(id, "label");
    path = parent.path + "/" + name;
  }

  String name() {
    return name;
  }

  String path() {
    return path;
  }

  List<CgnsNode> labelled(String wanted) {
    return children().values().stream().filter(child -> child.label.equals(wanted)).toList();
  }

  /** Returns the nodes of one label inside those of another. */
  List<CgnsNode> labelled(String outer, String inner) {
    return labelled(outer).stream().flatMap(child -> child.labelled(inner).stream()).toList();
  }

  @Nullable CgnsNode find(String wanted) {
    return children().get(wanted);
  }

  CgnsNode child(String wanted) {
    CgnsNode child = find(wanted);
    if (child == null) {
      throw error(wanted + " is missing");
    }
    return child;
  }

  /** Returns the text of the first child with this label, or else the fallback. */
  String textOf(String childLabel, String fallback) {
    List<CgnsNode> found = labelled(childLabel);
    return found.isEmpty() ? fallback : found.get(0).text();
  }

  /** Returns the text of the nearest node with this label, here or further up; or else "". */
  String inherited(String childLabel) {
    return textOf(childLabel, parent == null ? "" : parent.inherited(childLabel));
  }

  String text() {
    if (text == null) {
      text = readText();
    }
    return text;
  }

  private String readText() {
    String type = library.property(id, "data_type");
    if (!type.equals("C1")) {
      throw error("expected text, but the data type is " + type);
    }
    byte[] bytes = new byte[length(1)];
    library.read(id, type, bytes);
    return CgnsLibrary.text(bytes);
  }

  /** Returns the node's integers, of which there must be at least so many. */
  int[] integers(int least) {
    String type = library.property(id, "data_type");
    int[] values;
    if (type.equals("I4")) {
      values = new int[length(Integer.BYTES)];
      library.read(id, type, values);
    } else if (type.equals("I8")) {
      long[] wide = new long[length(Long.BYTES)];
      library.read(id, type, wide);
      values = new int[wide.length];
      for (int i = 0; i < wide.length; i++) {
        values[i] = (int) wide[i];
        if (values[i] != wide[i]) {
          throw error(wide[i] + " is too large");
        }
      }
    } else {
      throw error("expected integers, but the data type is " + type);
    }
    if (values.length < least) {
      throw error("expected " + least + " integers, but there are " + values.length);
    }
    return values;
  }

  double[] reals() {
    String type = library.property(id, "data_type");
    if (type.equals("R8")) {
      double[] values = new double[length(Double.BYTES)];
      library.read(id, type, values);
      return values;
    }
    if (!type.equals("R4")) {
      throw error("expected real numbers, but the data type is " + type);
    }
    float[] narrow = new float[length(Float.BYTES)];
    library.read(id, type, narrow);
    double[] values = new double[narrow.length];
    for (int i = 0; i < narrow.length; i++) {
      values[i] = narrow[i];
    }
    return values;
  }

  /** Returns the node's numbers, whole or real; none if it holds anything else. */
  double[] numbers() {
    return switch (library.property(id, "data_type")) {
      case "I4", "I8" -> Arrays.stream(integers(0)).asDoubleStream().toArray();
      case "R4", "R8" -> reals();
      default -> new double[0];
    };
  }

  BadInputException error(String cause) {
    return library.error("in " + path + ", " + cause);
  }

  private int length(int bytesEach) {
    long bytes = library.dataBytes(id);
    if (bytes < 0 || bytes > greatestBytes || bytes / bytesEach > 8L * Limits.MAX_ITEMS) {
      throw error("the header claims " + bytes + " bytes, more than the file can hold");
    }
    return (int) (bytes / bytesEach);
  }

  private Map<String, CgnsNode> children() {
    if (children == null) {
      children = new LinkedHashMap<>();
      for (double childId : library.children(id)) {
        CgnsNode child = new CgnsNode(this, childId);
        if (children.put(child.name, child) != null) {
          throw error("two nodes are named '" + child.name + "'");
        }
      }
    }
    return children;
  }
}
