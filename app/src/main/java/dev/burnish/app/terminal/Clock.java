package dev.burnish.app.terminal;

import java.lang.management.ManagementFactory;

/** The time since a run began. */
public final class Clock {
  private static volatile long commandMillis;

  private final long startMillis;

  private Clock(long startMillis) {
    this.startMillis = startMillis;
  }

  /** For a process that does one run, whose user waits for Java's start and the mesh too. */
  public static Clock ofProcess() {
    return new Clock(commandMillis);
  }

  /** In a process that runs many commands, makes {@link #ofProcess} count from now. */
  public static void beginCommand() {
    commandMillis = uptimeMillis();
  }

  /** For one of several runs, whose times must be comparable. */
  public static Clock startingNow() {
    return new Clock(uptimeMillis());
  }

  public double seconds() {
    return (uptimeMillis() - startMillis) / 1000.0;
  }

  private static long uptimeMillis() {
    return ManagementFactory.getRuntimeMXBean().getUptime();
  }
}
