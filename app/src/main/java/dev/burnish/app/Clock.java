package dev.burnish.app;

import java.lang.management.ManagementFactory;

/** The time since the process began. */
final class Clock {
  private Clock() {}

  static double seconds() {
    return ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0;
  }
}
