package dev.burnish.core;

import java.util.LinkedHashMap;
import java.util.Map;

/** Charges each moment of a solve to the innermost component that is running. */
final class Stopwatch {
  private final Map<String, Account> accounts = new LinkedHashMap<>();
  private Account current = account("continuation");
  private long since = System.nanoTime();

  Account account(String name) {
    return accounts.computeIfAbsent(name, unused -> new Account());
  }

  Map<String, Double> seconds() {
    switchTo(current);
    Map<String, Double> seconds = new LinkedHashMap<>();
    accounts.forEach(
        (name, account) -> {
          if (account.nanos > 0) {
            seconds.put(name, account.nanos * 1e-9);
          }
        });
    return seconds;
  }

  private Account switchTo(Account next) {
    long now = System.nanoTime();
    Account previous = current;
    previous.nanos += now - since;
    since = now;
    current = next;
    return previous;
  }

  /** The time of one component. */
  final class Account {
    private long nanos;

    void time(Runnable work) {
      Account outer = switchTo(this);
      try {
        work.run();
      } finally {
        switchTo(outer);
      }
    }
  }
}
