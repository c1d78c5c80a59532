package dev.burnish.benchmarks;

import java.util.Map;
import java.util.Optional;

/**
 * One kernel and its limit, measured in turn.
 *
 * @param perCall the bytes that a call on two threads reads, or the operations that it does
 * @param rates bytes or operations a second
 */
record KernelRates(int bits, double perCall, Map<Variant, Spread> rates, String machine) {
  /** What was run; on two threads unless it says otherwise. */
  enum Variant {
    VECTOR,
    SCALAR,
    LIMIT,
    ONE_THREAD,
    ONE_THREAD_LIMIT
  }

  Optional<Spread> rate(Variant variant) {
    return Optional.ofNullable(rates.get(variant));
  }

  Optional<Spread> ratio(Variant above, Variant below) {
    return rate(above).flatMap(rate -> rate(below).map(rate::over));
  }
}
