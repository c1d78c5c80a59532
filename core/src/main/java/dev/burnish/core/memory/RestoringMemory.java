package dev.burnish.core.memory;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Resumable;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** The memory that restores. */
public record RestoringMemory(
    String prefix,
    Map<String, Double> numbers,
    Map<String, double[]> arrays,
    SortedSet<String> unread)
    implements Memory {
  public static void into(
      Resumable whole, Map<String, Double> numbers, Map<String, double[]> arrays) {
    SortedSet<String> unread = new TreeSet<>(numbers.keySet());
    unread.addAll(arrays.keySet());
    whole.remember(new RestoringMemory("", numbers, arrays, unread));
    if (!unread.isEmpty()) {
      throw misfit("nothing here needs its " + unread.first());
    }
  }

  public static <V> V stored(Map<String, V> map, String name) {
    V value = map.get(name);
    if (value == null) {
      throw misfit("it lacks " + name);
    }
    return value;
  }

  /** Keeps a number that not every release saved. Where it is missing, it is 0. */
  public static double keepIfThere(Memory memory, String name, double value) {
    return lacks(memory, name) ? 0 : memory.keep(name, value);
  }

  /** Lets a snapshot hold these, though nothing needs them. */
  public static void passOver(Memory memory, String... names) {
    if (memory instanceof RestoringMemory restoring) {
      for (String name : names) {
        restoring.unread.remove(restoring.prefix + name);
      }
    }
  }

  /** Returns whether a memory restores from a snapshot that has nothing of this name. */
  public static boolean lacks(Memory memory, String name) {
    return memory instanceof RestoringMemory restoring
        && !restoring.numbers.containsKey(restoring.prefix + name)
        && !restoring.arrays.containsKey(restoring.prefix + name);
  }

  @Override
  public double keep(String name, double value) {
    unread.remove(prefix + name);
    return stored(numbers, prefix + name);
  }

  @Override
  public void keep(String name, double[] values) {
    unread.remove(prefix + name);
    double[] stored = stored(arrays, prefix + name);
    if (stored.length != values.length) {
      throw misfit(
          "its " + prefix + name + " has " + stored.length + " entries, not " + values.length);
    }
    System.arraycopy(stored, 0, values, 0, values.length);
  }

  @Override
  public Memory within(String name) {
    return new RestoringMemory(prefix + name + ".", numbers, arrays, unread);
  }

  private static BadInputException misfit(String cause) {
    return new BadInputException("the saved solve had another stack or another problem: " + cause);
  }
}
