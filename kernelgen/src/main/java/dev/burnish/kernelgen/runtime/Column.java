package dev.burnish.kernelgen.runtime;

import org.apiguardian.api.API;

/** One field of an array of records. One that a variant lacks reads as 0, and ignores writes. */
@API(status = API.Status.EXPERIMENTAL)
public final class Column {
  private final double[] values;
  private final int stride;
  private final int offset;
  private final int size;

  Column(double[] values, int stride, int offset, int size) {
    this.values = values;
    this.stride = stride;
    this.offset = offset;
    this.size = size;
  }

  /** Returns a record's number. */
  public double get(int item) {
    return get(item, 0);
  }

  /** Returns an entry of a record's list, and 0 past its end. A matrix counts row by row. */
  public double get(int item, int entry) {
    return entry < size ? values[item * stride + offset + entry] : 0;
  }

  /** Sets the number of the first record, which is all that a uniform parameter has. */
  public void set(double value) {
    set(0, 0, value);
  }

  /** Sets a record's number. */
  public void set(int item, double value) {
    set(item, 0, value);
  }

  /** Sets an entry of a record's list, if that is so long. */
  public void set(int item, int entry, double value) {
    if (entry < size) {
      values[item * stride + offset + entry] = value;
    }
  }
}
