package dev.burnish.core.step;

import dev.burnish.core.memory.RestoringMemory;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Resumable;
import java.util.Optional;

/**
 * What became of a smoother's updates. The safeguards hide a harmful smoother; this tells of it.
 */
public final class SmootherRecord implements Resumable {
  /** Any smoother may overshoot now and then, so it is judged by its mean effect on the norm. */
  private static final double HARMFUL_GROWTH = 1.3;

  /** No single update counts for more than this factor, up or down. */
  private static final double MOST_WEIGHT = 10;

  private static final int FEWEST_UPDATES = 2;

  /** Later on a solve may be at a local minimum of the norm, which no smoother can lower. */
  private static final int UPDATES_IN_THE_MEAN = 10;

  private int idleRuns;
  private int updates;
  private int shortened;
  private int dropped;
  private int mendings;
  private int keptMendings;
  private double logGrowth;

  /** Takes the factor by which a whole update would change the residual's norm. */
  void offered(double growth) {
    if (++updates <= UPDATES_IN_THE_MEAN) {
      logGrowth += Math.log(growth < MOST_WEIGHT ? Math.max(growth, 1 / MOST_WEIGHT) : MOST_WEIGHT);
    }
  }

  void ranIdle() {
    idleRuns++;
  }

  void shortened() {
    shortened++;
  }

  void dropped() {
    dropped++;
  }

  void mended(boolean kept) {
    mendings++;
    keptMendings += kept ? 1 : 0;
  }

  public int runs() {
    return idleRuns + updates + mendings;
  }

  public int keptUpdates() {
    return updates - dropped + keptMendings;
  }

  public int shortenedUpdates() {
    return shortened;
  }

  /** A preset's smoother has its bad steps in violent flows, which are no fault of the user's. */
  public Optional<String> warning(boolean chosenByUser) {
    boolean raises = logGrowth > Math.min(updates, UPDATES_IN_THE_MEAN) * Math.log(HARMFUL_GROWTH);
    if (updates < FEWEST_UPDATES || !(dropped == updates || (chosenByUser && raises))) {
      return Optional.empty();
    }
    String fate =
        dropped == updates
            ? "all " + updates + " of its updates were dropped"
            : "of its %s updates, %s were dropped and %s shortened"
                .formatted(updates, dropped, shortened);
    return Optional.of("the smoother raises the residual, which it should lower: " + fate);
  }

  @Override
  public void remember(Memory memory) {
    idleRuns = (int) RestoringMemory.keepIfThere(memory, "idle_runs", idleRuns);
    updates = (int) RestoringMemory.keepIfThere(memory, "updates", updates);
    shortened = (int) RestoringMemory.keepIfThere(memory, "shortened", shortened);
    dropped = (int) RestoringMemory.keepIfThere(memory, "dropped", dropped);
    mendings = (int) RestoringMemory.keepIfThere(memory, "mendings", mendings);
    keptMendings = (int) RestoringMemory.keepIfThere(memory, "kept_mendings", keptMendings);
    logGrowth = RestoringMemory.keepIfThere(memory, "log_growth", logGrowth);
  }
}
