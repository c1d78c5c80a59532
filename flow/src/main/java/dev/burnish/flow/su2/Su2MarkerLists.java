package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Option;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The markers that have been given a condition, by name. */
final class Su2MarkerLists {
  private final Su2Config config;
  private final Map<String, Su2Marker> markers = new LinkedHashMap<>();

  Su2MarkerLists(Su2Config config) {
    this.config = config;
  }

  /** Adds the markers of an option that repeats a pattern, such as "name, temperature". */
  List<Su2Marker> read(String name, String pattern) {
    Su2Option option = config.get(name, "NONE");
    List<Su2Marker> added = new ArrayList<>();
    for (List<String> group : option.groups(pattern.split(",", -1).length, pattern)) {
      added.add(add(option, added.size(), group.get(0), group.subList(1, group.size())));
    }
    return added;
  }

  /** Adds the marker that another names first among its values. */
  Su2Marker addPartnerOf(Su2Marker marker) {
    return add(marker.option(), marker.index(), marker.values().get(0), List.of());
  }

  private Su2Marker add(Su2Option option, int index, String name, List<String> values) {
    Table table = new Table("boundaries." + name, option.origin());
    Su2Marker marker = new Su2Marker(option, index, name, values, table);
    Su2Marker earlier = markers.put(name, marker);
    if (earlier != null) {
      throw option.refuse(
          "gives \"" + name + "\" a second condition, after " + earlier.option().origin());
    }
    return marker;
  }

  Optional<Su2Marker> find(String name) {
    return Optional.ofNullable(markers.get(name));
  }

  Collection<Su2Marker> all() {
    return markers.values();
  }

  /** Returns the names in each option that gives conditions. */
  Map<Su2Option, List<String>> names() {
    Map<Su2Option, List<String>> lists = new LinkedHashMap<>();
    for (Su2Marker marker : all()) {
      lists.computeIfAbsent(marker.option(), list -> new ArrayList<>()).add(marker.name());
    }
    return lists;
  }
}
