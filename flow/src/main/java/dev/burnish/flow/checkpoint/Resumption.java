package dev.burnish.flow.checkpoint;

import dev.burnish.core.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Makes a saved solver's memory fit a solve that has changed, from that solve's own at a start. */
public final class Resumption {
  public static final String STATE = "state";

  /** Round-off moves a residual by far less than this share of the freestream's. */
  private static final double NOISE = 1e-12;

  private static final double SAME_SHARE = 1e-6;

  /** What a run has done, which stays true under any discretisation. */
  private static final Set<String> DONE =
      Set.of(STATE, "steps", "krylov_vectors", "progress.moved");

  private Resumption() {}

  /** Returns whether a flow has the residual that it was saved with, given the freestream's. */
  public static boolean isSameResidual(double now, double saved, double reference) {
    return Math.abs(now - saved) <= SAME_SHARE * saved + NOISE * reference;
  }

  /** Returns whether an entry tells how far time has come, or is an earlier time level. */
  static boolean isOfTheMarch(String name) {
    return name.startsWith("time.") && !name.equals("time.reference");
  }

  /** For another discretisation, under which no saved norm, CFL number or factor holds. */
  public static Snapshot renewed(Snapshot saved, Snapshot fresh) {
    return merged(saved, fresh, name -> DONE.contains(name) || isOfTheMarch(name));
  }

  /** For another stack: components take what is theirs, or else start afresh. */
  public static Snapshot fitted(Snapshot saved, Snapshot fresh) {
    // A component's numbers may speak of an array that it cannot be given.
    List<String> afresh =
        saved.arrays().keySet().stream()
            .filter(name -> name.contains(".") && !fresh.arrays().containsKey(name))
            .map(name -> name.substring(0, name.lastIndexOf('.') + 1))
            .toList();
    return merged(
        saved,
        fresh,
        name -> saved.arrays().containsKey(name) || afresh.stream().noneMatch(name::startsWith));
  }

  private static Snapshot merged(Snapshot saved, Snapshot fresh, Predicate<String> kept) {
    Map<String, Double> numbers = new TreeMap<>(fresh.numbers());
    numbers.replaceAll(
        (name, value) -> kept.test(name) ? saved.numbers().getOrDefault(name, value) : value);
    Map<String, double[]> arrays = new TreeMap<>(fresh.arrays());
    arrays.replaceAll(
        (name, values) -> {
          double[] old = saved.arrays().getOrDefault(name, values);
          return kept.test(name) && old.length == values.length ? old : values;
        });
    return new Snapshot(numbers, arrays);
  }
}
