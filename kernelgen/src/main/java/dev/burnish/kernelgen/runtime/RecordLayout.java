package dev.burnish.kernelgen.runtime;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Where a record's fields lie among its doubles.
 *
 * @param fields in their order; those of a nested record follow it, as {@code outer.inner}
 */
@API(status = API.Status.EXPERIMENTAL)
public record RecordLayout(int size, List<Field> fields) {
  /** A run of doubles, which is empty in a variant that lacks the field. */
  public record Field(String name, int offset, int size) {}

  /** Returns the names of the fields. */
  public List<String> names() {
    return fields.stream().map(Field::name).toList();
  }
}
