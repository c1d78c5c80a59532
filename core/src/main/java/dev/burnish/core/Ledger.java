package dev.burnish.core;

import java.util.LinkedHashSet;
import java.util.Set;

/** Where the components of one solve leave what its outcome reports about them. */
record Ledger(Stopwatch stopwatch, Set<String> warnings) {
  Ledger() {
    this(new Stopwatch(), new LinkedHashSet<>());
  }
}
