package dev.burnish.flow.cases;

import dev.burnish.core.TimeSteps;
import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.Timing;
import dev.burnish.rans.Motion;
import java.util.List;
import java.util.Optional;

/** Reads a case's {@code [time]} table. */
public final class TimeTable {
  private static final int MOST_STEPS = 100_000_000;

  /** Enough for an animation, and few enough for a disk. */
  private static final int USUAL_FRAMES = 50;

  private TimeTable() {}

  /** Takes the time in which the reference speed covers the reference length. */
  public static Timing read(Table table, Motion motion, double convectiveTime) {
    table.allowing("scheme", "steps", "step", "steps_per_period", "cycles", "write_every");
    String scheme = table.get("scheme", "bdf2").oneOf(List.of("bdf2", "bdf1"));
    int count = table.require("steps", "give the number of time steps").whole(1, MOST_STEPS);
    double size = size(table, motion, convectiveTime);
    return new Timing(
        new TimeSteps(
            scheme.equals("bdf2") ? 2 : 1,
            size,
            count,
            table.get("cycles", 0).whole(0, MOST_STEPS)),
        size / convectiveTime,
        table.get("write_every", (count + USUAL_FRAMES - 1) / USUAL_FRAMES).whole(0, MOST_STEPS));
  }

  private static double size(Table table, Motion motion, double convectiveTime) {
    Optional<Setting> perPeriod = table.find("steps_per_period");
    if (perPeriod.isEmpty()) {
      return convectiveTime * table.require("step", "give it, or steps_per_period").positive();
    }
    if (table.find("step").isPresent()) {
      throw perPeriod.get().refuse("and time.step both give the step's size; keep one");
    }
    double frequency =
        motion.rotates()
            ? Math.abs(motion.rotation().rate())
            : Math.max(motion.pitch().frequency(), motion.plunge().frequency());
    if (frequency == 0) {
      throw perPeriod.get().refuse("needs a [motion] to have a period; give time.step");
    }
    return 2 * Math.PI / frequency / perPeriod.get().positive();
  }
}
