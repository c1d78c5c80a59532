package dev.burnish.app.results;

import dev.burnish.app.terminal.Digits;
import dev.burnish.core.Outcome;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** How often the smoother ran, what became of its updates, and what it cost. */
public final class SmootherAccount {
  private SmootherAccount() {}

  static Map<String, Object> json(Outcome outcome) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("runs", outcome.smootherRuns().runs());
    json.put("kept", outcome.smootherRuns().kept());
    json.put("shortened", outcome.smootherRuns().shortened());
    json.put("time_share", Math.rint(1000 * outcome.smootherShare()) / 1000);
    return json;
  }

  /** Returns nothing if no smoother ran. */
  public static Optional<String> sentence(Outcome outcome) {
    Outcome.SmootherRuns runs = outcome.smootherRuns();
    if (runs.runs() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        ("The smoother ran " + (runs.runs() == 1 ? "once" : Digits.counted(runs.runs(), "time")))
            + (", in " + Math.round(100 * outcome.smootherShare()) + "% of the solving time, and ")
            + (Digits.counted(runs.kept(), "update") + (runs.kept() == 1 ? " was" : " were"))
            + (runs.shortened() == 0 ? " kept." : " kept, " + runs.shortened() + " in part."));
  }
}
