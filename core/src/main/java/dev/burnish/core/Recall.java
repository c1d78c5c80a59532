package dev.burnish.core;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Resumable;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** The memory that restores. */
record Recall(String prefix, Snapshot snapshot, SortedSet<String> unread) implements Memory {
  static void into(Resumable whole, Snapshot snapshot) {
    SortedSet<String> unread = new TreeSet<>(snapshot.numbers().keySet());
    unread.addAll(snapshot.arrays().keySet());
    whole.remember(new Recall("", snapshot, unread));
    if (!unread.isEmpty()) {
      throw misfit("nothing here needs its " + unread.first());
    }
  }

  static <V> V stored(Map<String, V> map, String name) {
    V value = map.get(name);
    if (value == null) {
      throw misfit("it lacks " + name);
    }
    return value;
  }

  /** Keeps a number that not every release saved. Where it is missing, it is 0. */
  static double keepIfThere(Memory memory, String name, double value) {
    return lacks(memory, name) ? 0 : memory.keep(name, value);
  }

  /** Lets a snapshot hold these, though nothing needs them. */
  static void passOver(Memory memory, String... names) {
    if (memory instanceof Recall recall) {
      for (String name : names) {
        recall.unread.remove(recall.prefix + name);
      }
    }
  }

  /** Returns whether a memory restores from a snapshot that has nothing of this name. */
  static boolean lacks(Memory memory, String name) {
    return memory instanceof Recall recall
        && !recall.snapshot.numbers().containsKey(recall.prefix + name)
        && !recall.snapshot.arrays().containsKey(recall.prefix + name);
  }

  @Override
  public double keep(String name, double value) {
    unread.remove(prefix + name);
    return stored(snapshot.numbers(), prefix + name);
  }

  @Override
  public void keep(String name, double[] values) {
    unread.remove(prefix + name);
    double[] stored = stored(snapshot.arrays(), prefix + name);
    if (stored.length != values.length) {
      throw misfit(
          "its " + prefix + name + " has " + stored.length + " entries, not " + values.length);
    }
    System.arraycopy(stored, 0, values, 0, values.length);
  }

  @Override
  public Memory within(String name) {
    return new Recall(prefix + name + ".", snapshot, unread);
  }

  private static BadInputException misfit(String cause) {
    return new BadInputException("the saved solve had another stack or another problem: " + cause);
  }
}
