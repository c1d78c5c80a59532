package dev.burnish.core.memory;

import dev.burnish.spi.Memory;
import dev.burnish.spi.Resumable;
import java.util.HashMap;
import java.util.Map;

/** The memory that saves. */
public record SavingMemory(String prefix, Map<String, Double> numbers, Map<String, double[]> arrays)
    implements Memory {
  public static SavingMemory of(Resumable whole) {
    SavingMemory saving = new SavingMemory("", new HashMap<>(), new HashMap<>());
    whole.remember(saving);
    return saving;
  }

  @Override
  public double keep(String name, double value) {
    putOnce(numbers, name, value);
    return value;
  }

  @Override
  public void keep(String name, double[] values) {
    putOnce(arrays, name, values.clone());
  }

  @Override
  public Memory within(String name) {
    return new SavingMemory(prefix + name + ".", numbers, arrays);
  }

  private <V> void putOnce(Map<String, V> map, String name, V value) {
    if (map.put(prefix + name, value) != null) {
      throw new IllegalArgumentException("two values are kept as " + prefix + name);
    }
  }
}
