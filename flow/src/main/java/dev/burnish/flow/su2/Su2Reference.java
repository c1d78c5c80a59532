package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.settings.Triples;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.rans.geometry.Vec;
import java.util.List;

/** Turns the sizes that SU2 refers forces to into a case's {@code [reference]}. */
final class Su2Reference {
  private Su2Reference() {}

  /**
   * Takes the walls whose forces count, and what turns SU2's reference area into one for Burnish's
   * reference speed.
   */
  static void write(
      Su2Config config, Su2Surfaces surfaces, List<String> walls, double scale, Table reference) {
    Su2Option given = config.get("REF_AREA", 1);
    double area = given.number() == 0 ? surfaces.projectedArea(walls) : given.positive();
    if (area == 0) {
      throw given.refuse("asks for the area of the monitored walls from below, but that is 0");
    }
    reference.put("area", area * scale, given.origin());
    config.get("REF_LENGTH", 1).copyTo(reference, "length");
    Vec center =
        config.find("REF_ORIGIN_MOMENT").isPresent()
            ? config.vector("REF_ORIGIN_MOMENT")
            : new Vec(origin(config, "X"), origin(config, "Y"), origin(config, "Z"));
    Triples.put(reference, "moment_center", center, config.file());
  }

  private static double origin(Su2Config config, String axis) {
    Su2Option option = config.get("REF_ORIGIN_MOMENT_" + axis, 0);
    int count = option.items().size();
    if (count <= 1) {
      return option.number();
    }
    if (count != config.get("MARKER_MONITORING", "NONE").items().size()) {
      throw option.refuse("must be one number, or one for each marker of MARKER_MONITORING");
    }
    if (option.items().stream().map(option::number).distinct().count() > 1) {
      config.note(
          option.describe("gives each marker its own origin; all moments are about the first."));
    }
    return option.number(option.items().get(0));
  }
}
