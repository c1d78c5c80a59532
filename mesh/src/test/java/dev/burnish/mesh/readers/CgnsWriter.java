package dev.burnish.mesh.readers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import dev.burnish.mesh.Meshes;
import java.nio.file.Path;

/** Builds small CGNS files node by node. */
final class CgnsWriter implements AutoCloseable {
  static final int ADF = 1;
  static final int HDF5 = 2;

  private final NativeLibrary library = NativeLibrary.getInstance("cgns");
  private final int[] handle = new int[1];

  CgnsWriter(Path path, int fileType) {
    invoke("cgio_open_file", path.toString(), 1, fileType, handle);
  }

  static void requireLibrary() {
    boolean present = true;
    try {
      NativeLibrary.getInstance("cgns");
    } catch (UnsatisfiedLinkError absent) {
      present = false;
    }
    Meshes.require(present, "The CGNS library");
  }

  double root() {
    double[] root = new double[1];
    invoke("cgio_get_root_id", handle[0], root);
    return root[0];
  }

  double base(int dimension) {
    return integers(root(), "Base", "CGNSBase_t", dimension, dimension);
  }

  double zone(double base, String name, String type, int[] sizes, double[]... axes) {
    double zone = integers(base, name, "Zone_t", sizes);
    text(zone, "ZoneType", "ZoneType_t", type);
    grid(zone, axes);
    return zone;
  }

  double grid(double zone, double[]... axes) {
    double grid = group(zone, "GridCoordinates");
    for (int axis = 0; axis < axes.length; axis++) {
      reals(grid, "Coordinate" + "XYZ".charAt(axis), "DataArray_t", axes[axis]);
    }
    return grid;
  }

  double section(double zone, String name, int type, int first, int last, int... data) {
    double section = integers(zone, name, "Elements_t", type, 0);
    integers(section, "ElementRange", "IndexRange_t", first, last);
    integers(section, "ElementConnectivity", "DataArray_t", data);
    return section;
  }

  /** Writes a condition whose members are a "PointRange" or a "PointList". */
  double condition(double parent, String name, String type, String form, int... members) {
    double condition = text(parent, name, "BC_t", type);
    integers(condition, form, form.endsWith("List") ? "IndexArray_t" : "IndexRange_t", members);
    return condition;
  }

  double reals(double parent, String name, String label, double... values) {
    return node(parent, name, label, "R8", values.length, values);
  }

  double group(double parent, String name) {
    return text(parent, name, name + "_t", " ");
  }

  double text(double parent, String name, String label, String text) {
    return node(parent, name, label, "C1", text.length(), text.getBytes(UTF_8));
  }

  double integers(double parent, String name, String label, int... values) {
    return node(parent, name, label, "I4", values.length, values);
  }

  @Override
  public void close() {
    invoke("cgio_close_file", handle[0]);
  }

  private double node(
      double parent, String name, String label, String type, long size, Object data) {
    double[] id = new double[1];
    // On a little-endian machine one long serves for sizes of either width.
    invoke("cgio_new_node", handle[0], parent, name, label, type, 1, new long[] {size}, data, id);
    return id[0];
  }

  private void invoke(String function, Object... arguments) {
    assertThat(library.getFunction(function).invokeInt(arguments)).as(function).isZero();
  }
}
