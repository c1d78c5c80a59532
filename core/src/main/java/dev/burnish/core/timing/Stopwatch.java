package dev.burnish.core.timing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Charges each moment of a solve to the innermost component that is running. */
public final class Stopwatch {
  private final Map<String, Account> accounts = new LinkedHashMap<>();
  private Account current = account("continuation");
  private long since = System.nanoTime();

  public Account account(String name) {
    return accounts.computeIfAbsent(name, Account::new);
  }

  /** Returns the account of a slot of whichever component is running, as two may share its part. */
  Account nested(String slot) {
    return current.nested.computeIfAbsent(slot, unused -> account(current.name + "." + slot));
  }

  public Map<String, Double> seconds() {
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
  public final class Account {
    private final String name;
    private final Map<String, Account> nested = new HashMap<>();
    private long nanos;

    private Account(String name) {
      this.name = name;
    }

    public void time(Runnable work) {
      Account outer = switchTo(this);
      try {
        work.run();
      } finally {
        switchTo(outer);
      }
    }
  }
}
