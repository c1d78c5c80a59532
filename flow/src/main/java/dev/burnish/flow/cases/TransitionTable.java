package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.rans.transition.Transition;
import java.util.List;
import java.util.Optional;

/** Reads a case's {@code [transition]} table, which picks the turbulence model and its options. */
public final class TransitionTable {
  /** The most turbulence that a freestream may have. */
  public static final double MOST_PERCENT = 20;

  private static final List<String> TAKERS = List.of("sa-neg", "sa-noft2-neg", Transition.MODEL);

  private TransitionTable() {}

  /** Returns the case's {@code [turbulence]} table, with any transition written into it. */
  public static Table turbulence(Table root) {
    Table turbulence = root.table("turbulence").copy();
    Setting model = turbulence.get("model", Transition.MODEL);
    for (String key : List.of(Transition.PERCENT, Transition.TRIP_UPPER, Transition.TRIP_LOWER)) {
      if (turbulence.find(key).isPresent()) {
        throw turbulence.get(key, "").refuse("is not a key; a [transition] table sets that");
      }
    }
    Optional<Setting> given = root.findUnlessOff("transition");
    if (given.isEmpty()) {
      if (turbulence.find("model").isPresent() && model.text().equals(Transition.MODEL)) {
        throw model.refuse("needs a [transition] table, with turbulence_percent or trip");
      }
      return turbulence;
    }
    Table table = given.get().table().allowing(Transition.PERCENT, "trip");
    Setting equations = root.table("flow").get("equations", "rans");
    if (!equations.oneOf(List.of("rans", "laminar", "euler")).equals("rans")) {
      throw given.get().refuse("needs flow.equations = \"rans\", not \"" + equations.text() + "\"");
    }
    if (!TAKERS.contains(model.text())) {
      throw model.refuse(
          "is \"%s\", which has no transition; use \"sa-neg\", or leave out [transition]"
              .formatted(model.text()));
    }
    Optional<Setting> percent = table.findUnlessOff(Transition.PERCENT);
    Optional<Setting> trip = table.findUnlessOff("trip");
    if (percent.isEmpty() && trip.isEmpty()) {
      throw given.get().refuse("needs turbulence_percent, or trip, or both");
    }
    turbulence.put("model", Transition.MODEL, model.origin());
    // The law is that of a turbulent layer.
    turbulence.put("wall_law", false, model.origin());
    percent.ifPresent(setting -> addPercent(setting, turbulence));
    trip.ifPresent(setting -> addTrips(setting, root, turbulence));
    return turbulence;
  }

  private static void addPercent(Setting percent, Table turbulence) {
    percent.positive();
    turbulence.put(Transition.PERCENT, percent.between(0, MOST_PERCENT), percent.origin());
  }

  private static void addTrips(Setting trip, Table root, Table turbulence) {
    if (!(trip.value() instanceof Table sides) || sides.entries().isEmpty()) {
      throw trip.mismatch("shares of the chord, as in { upper = 0.05, lower = 0.1 }");
    }
    if (root.table("motion").find("rotation").isPresent()) {
      throw trip.refuse("needs chords along x, which turning blades do not have");
    }
    sides.allowing("upper", "lower");
    turbulence.put(Transition.TRIP_UPPER, sides.get("upper", 1).between(0, 1), trip.origin());
    turbulence.put(Transition.TRIP_LOWER, sides.get("lower", 1).between(0, 1), trip.origin());
  }
}
