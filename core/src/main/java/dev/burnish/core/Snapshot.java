package dev.burnish.core;

import dev.burnish.core.memory.RestoringMemory;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;

/**
 * All that a {@link Solve} needs to go on from one of its steps. To store it, write both maps with
 * every bit of their values, which may be infinite. Its arrays are copies that nothing changes, so
 * any thread may read it.
 *
 * @param numbers by name, sorted; only the release that wrote them knows what they mean
 * @param arrays likewise
 */
@API(status = API.Status.STABLE)
public record Snapshot(Map<String, Double> numbers, Map<String, double[]> arrays) {
  static final String STATE = "state";

  /** Copies the maps, and takes the arrays as they are. */
  public Snapshot {
    numbers = Collections.unmodifiableMap(new TreeMap<>(numbers));
    arrays = Collections.unmodifiableMap(new TreeMap<>(arrays));
  }

  /** Returns a copy of the unknowns at that step. */
  public double[] state() {
    return RestoringMemory.stored(arrays, STATE).clone();
  }
}
