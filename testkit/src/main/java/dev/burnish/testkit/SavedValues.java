package dev.burnish.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.burnish.spi.Memory;
import dev.burnish.spi.Resumable;
import java.util.HashMap;
import java.util.Map;

/** A memory that carries what one component remembers to another. */
record SavedValues(Map<String, double[]> store, String prefix, boolean saving) implements Memory {
  /** Saves a component, and restores a new one from that, as a restart does. */
  static <C extends Resumable> C resume(C saved, C fresh) {
    Map<String, double[]> store = new HashMap<>();
    saved.remember(new SavedValues(store, "", true));
    fresh.remember(new SavedValues(store, "", false));
    return fresh;
  }

  @Override
  public double keep(String name, double value) {
    double[] box = {value};
    keep(name, box);
    return box[0];
  }

  @Override
  public void keep(String name, double[] values) {
    String key = prefix + name;
    if (saving) {
      assertNull(store.put(key, values.clone()), "two values are saved as " + key);
    } else {
      double[] stored = store.getOrDefault(key, new double[0]);
      assertEquals(stored.length, values.length, "the number of values restored as " + key);
      System.arraycopy(stored, 0, values, 0, values.length);
    }
  }

  @Override
  public Memory within(String name) {
    return new SavedValues(store, prefix + name + ".", saving);
  }
}
