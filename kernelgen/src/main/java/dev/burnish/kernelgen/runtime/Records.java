package dev.burnish.kernelgen.runtime;

import org.apiguardian.api.API;

/** An array of records. The generator writes a subclass for each, with a column for each field. */
@API(status = API.Status.EXPERIMENTAL)
public class Records {
  /** The records, one after another. */
  public final double[] values;

  private final RecordLayout layout;
  private double[] tangents = {};

  /** Holds so many records of zeros. */
  public Records(RecordLayout layout, int count) {
    this(layout, new double[Math.multiplyExact(count, layout.size())]);
  }

  /** Takes the caller's array, with no copy. */
  public Records(RecordLayout layout, double[] values) {
    this.layout = layout;
    this.values = values;
  }

  /** Returns the doubles in one record. */
  public final int size() {
    return layout.size();
  }

  /** Returns the array that a pass writes. */
  public final double[] of(Pass pass) {
    return switch (pass) {
      case VALUES -> values;
      case TANGENTS -> tangents;
      case ADJOINTS, SENSITIVITIES -> adjoints();
    };
  }

  /**
   * Returns the derivative of some number by each of the values. That is the array of the tangents,
   * which this makes if there is none.
   */
  public final double[] adjoints() {
    if (tangents.length == 0) {
      tangents = new double[values.length];
    }
    return tangents;
  }

  /** Gives the array that holds the derivatives of the values from now on. */
  public final void setTangents(double[] tangents) {
    this.tangents = tangents;
  }

  /** Returns one field of all the records. */
  public final Column column(String name) {
    for (RecordLayout.Field field : layout.fields()) {
      if (field.name().equals(name)) {
        return new Column(values, size(), field.offset(), field.size());
      }
    }
    throw new IllegalArgumentException("no field \"" + name + "\" among " + layout.names());
  }
}
