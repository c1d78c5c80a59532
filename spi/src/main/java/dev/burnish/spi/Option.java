package dev.burnish.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * One setting of a component, which validates and describes itself. Immutable; its parser holds no
 * state.
 *
 * @param key its name in the component's table
 * @param fallback its default
 * @param help what it does, in a sentence
 * @param expected its valid values, worded to follow "must be"
 * @param parser gives the value for what a user wrote, or nothing if that is not valid
 * @param <V> the type of its value
 */
@API(status = API.Status.STABLE)
public record Option<V>(
    String key, V fallback, String help, String expected, Function<Object, Optional<V>> parser) {

  /** Returns an option for a finite number in a range that {@code expected} puts in words. */
  public static Option<Double> real(
      String key, double fallback, String help, String expected, DoublePredicate valid) {
    return new Option<>(key, fallback, help, expected, given -> finite(given).filter(valid::test));
  }

  /** Returns an option for a number above zero. */
  public static Option<Double> positive(String key, double fallback, String help) {
    return real(key, fallback, help, "a number above 0", x -> x > 0);
  }

  /** Returns an option for a number strictly between 0 and 1. */
  public static Option<Double> fraction(String key, double fallback, String help) {
    return real(key, fallback, help, "a number between 0 and 1", x -> x > 0 && x < 1);
  }

  /** Returns an option for a whole number from {@code least} to {@code most}. */
  public static Option<Integer> integer(
      String key, int fallback, int least, int most, String help) {
    return new Option<>(
        key,
        fallback,
        help,
        "a whole number from " + least + " to " + most,
        given ->
            finite(given)
                .filter(x -> x == Math.rint(x) && x >= least && x <= most)
                .map(Double::intValue));
  }

  /** Returns an option that is true or false. */
  public static Option<Boolean> flag(String key, boolean fallback, String help) {
    return new Option<>(
        key,
        fallback,
        help,
        "true or false",
        given -> given instanceof Boolean flag ? Optional.of(flag) : Optional.empty());
  }

  /** Returns an option for one of several words, of which the first is the default. */
  public static Option<String> choice(String key, List<String> words, String help) {
    return new Option<>(
        key,
        words.get(0),
        help,
        "one of " + String.join(", ", words),
        given -> words.stream().filter(given::equals).findFirst());
  }

  /** Returns an option for one or more numbers above zero. */
  public static Option<List<Double>> positives(String key, List<Double> fallback, String help) {
    return new Option<>(key, fallback, help, "a list of numbers above 0", Option::positiveList);
  }

  private static Optional<Double> finite(Object given) {
    return given instanceof Number number && Double.isFinite(number.doubleValue())
        ? Optional.of(number.doubleValue())
        : Optional.empty();
  }

  private static Optional<List<Double>> positiveList(Object given) {
    if (!(given instanceof List<?> list) || list.isEmpty()) {
      return Optional.empty();
    }
    List<Double> numbers = new ArrayList<>();
    for (Object item : list) {
      finite(item).filter(x -> x > 0).ifPresent(numbers::add);
    }
    return numbers.size() == list.size() ? Optional.of(List.copyOf(numbers)) : Optional.empty();
  }
}
