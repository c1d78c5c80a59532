package dev.burnish.flow.checkpoint;

import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The content of a checkpoint's file: texts, numbers and arrays, by name. */
final class Archive {
  final SortedMap<String, String> texts = new TreeMap<>();
  final SortedMap<String, Double> numbers = new TreeMap<>();
  final SortedMap<String, double[]> reals = new TreeMap<>();
  final SortedMap<String, int[]> integers = new TreeMap<>();

  /** Returns the entries whose names begin with a prefix, without it. */
  static <V> Map<String, V> within(String prefix, Map<String, V> entries) {
    Map<String, V> found = new TreeMap<>();
    for (Map.Entry<String, V> entry : entries.entrySet()) {
      if (entry.getKey().startsWith(prefix)) {
        found.put(entry.getKey().substring(prefix.length()), entry.getValue());
      }
    }
    return found;
  }

  static <V> void add(String prefix, Map<String, V> added, Map<String, V> entries) {
    for (Map.Entry<String, V> entry : added.entrySet()) {
      entries.put(prefix.concat(entry.getKey()), entry.getValue());
    }
  }

  static <V> V required(Map<String, V> entries, String name, Path file) {
    V value = entries.get(name);
    if (value == null) {
      throw damaged(file, "it lacks " + name);
    }
    return value;
  }

  static BadInputException damaged(Path file, String cause) {
    return new BadInputException(file + ": the checkpoint is damaged: " + cause);
  }
}
