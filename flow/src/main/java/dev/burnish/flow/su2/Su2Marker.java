package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.cases.BoundaryTypes;
import dev.burnish.flow.settings.Triples;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.rans.geometry.Vec;
import java.util.List;

/**
 * One marker of a list, and the boundary that it becomes.
 *
 * @param index its place in the list
 * @param values those that follow its name
 * @param table the boundary's keys
 */
record Su2Marker(Su2Option option, int index, String name, List<String> values, Table table) {
  double number(int at) {
    return option.number(values.get(at));
  }

  double positive(int at) {
    return option.positive(values.get(at));
  }

  Vec vector(int from) {
    return option.vector(values.subList(from, from + 3));
  }

  /** Returns a unit vector. */
  Vec direction(int from) {
    Vec given = vector(from);
    if (given.length() == 0) {
      throw option.refuse("gives \"" + name + "\" no direction");
    }
    return given.times(1 / given.length());
  }

  Su2Marker as(String type) {
    return put(Table.TYPE, type);
  }

  Su2Marker put(String key, Object value) {
    table.put(key, value, option.origin());
    return this;
  }

  Su2Marker putVector(String key, Vec vector) {
    Triples.put(table, key, vector, option.origin());
    return this;
  }

  String type() {
    return table.get(Table.TYPE, "").text();
  }

  boolean isSolid() {
    return type().endsWith(BoundaryTypes.WALL);
  }
}
