package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.cases.TransitionTable;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.rans.transition.Transition;
import java.util.List;

/** Turns either of SU2's transition models into a {@code [transition]} table. */
final class Su2Transition {
  /** The variant of SA that is Bas and Cakmakcioglu's algebraic model. */
  static final String ALGEBRAIC = "BCM";

  private Su2Transition() {}

  /** Takes a case whose {@code [turbulence]} table is written. */
  static void translate(Su2Config config, Table root) {
    Su2Option model = config.get("KIND_TRANS_MODEL", "NONE");
    Su2Limits.supported(model, "the transition model " + model.word(), "NONE", "LM", "BC");
    Su2Option variants = config.get("SA_OPTIONS", "NONE");
    boolean algebraic =
        config.get("KIND_TURB_MODEL", "NONE").word().startsWith("SA")
            && List.of(variants.word().split(" ", -1)).contains(ALGEBRAIC);
    if (!algebraic && model.word().equals("NONE")) {
      return;
    }
    Su2Option asked = algebraic ? variants : model;
    config.note(
        asked.describe(
            "asks for a transition model that Burnish does not have. Its own e^N model on SA"
                + " stands in, at the same freestream turbulence and with no crossflow."));
    // What is left would be options of the model that was asked for.
    Table turbulence = root.open("turbulence");
    for (String key : List.of("model", "freestream_ratio", "freestream_percent", "sustain")) {
      turbulence.entries().remove(key);
    }
    Su2Option intensity = config.get("FREESTREAM_TURBULENCEINTENSITY", 0.05);
    double percent = 100 * intensity.positive();
    if (percent >= TransitionTable.MOST_PERCENT / 2) {
      config.note(
          intensity.describe(
              "is a share in SU2 8, not a percentage. At so much turbulence, transition comes"
                  + " almost at once; divide by 100 if percent was meant."));
    }
    root.open("transition")
        .put(
            Transition.PERCENT,
            Math.min(percent, TransitionTable.MOST_PERCENT),
            intensity.origin());
  }
}
