package dev.burnish.flow.su2;

import dev.burnish.flow.cases.BoundaryTypes;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.rans.geometry.Vec;
import java.util.List;
import java.util.stream.Stream;

/** The walls of an SU2 case, with their heat and their motion. */
final class Su2Walls {
  private static final String FLUX = "name, heat flux";
  private static final String TEMPERATURE = "name, temperature";
  private static final String TRANSFER = "name, coefficient, temperature";

  private Su2Walls() {}

  /** Returns the names of all walls. */
  static List<String> names(Su2Config config) {
    Su2MarkerLists lists = new Su2MarkerLists(config);
    readAdiabatic(lists);
    return lists.all().stream().map(Su2Marker::name).toList();
  }

  /** Reads the walls of a flow that heat does not act on. */
  static void readAdiabatic(Su2MarkerLists lists) {
    lists.read("MARKER_EULER", "name").forEach(wall -> wall.as(BoundaryTypes.SLIP_WALL));
    Stream.of(
            lists.read("MARKER_HEATFLUX", FLUX),
            lists.read("MARKER_ISOTHERMAL", TEMPERATURE),
            lists.read("MARKER_HEATTRANSFER", TRANSFER))
        .flatMap(List::stream)
        .forEach(wall -> wall.as(BoundaryTypes.WALL));
  }

  /** Gives the walls of a viscous gas their temperatures and heat fluxes. */
  static void heat(Su2Config config, Su2MarkerLists lists, Su2Gas gas, Su2Surfaces surfaces) {
    for (Su2Marker wall : lists.all()) {
      String list = wall.option().name();
      if (list.equals("MARKER_ISOTHERMAL")) {
        wall.put("temperature", wall.positive(0) / gas.kelvin);
      } else if (list.equals("MARKER_HEATFLUX") && wall.number(0) != 0) {
        double area =
            config.get("INTEGRATED_HEATFLUX", "NO").yes()
                ? surfaces.area(wall.name()) * Math.pow(gas.length, surfaces.dimension() - 1)
                : 1;
        wall.put("heat_flux", wall.number(0) / area * gas.pascals * gas.metres);
      }
    }
  }

  /** Friction heats an insulated box for ever, which SU2 is too slow to notice. */
  static void coolIfSealed(Su2Config config, Su2MarkerLists lists, Su2Gas gas) {
    boolean insulated =
        lists.all().stream()
            .allMatch(
                marker ->
                    (marker.isSolid() || marker.type().matches("symmetry|periodic"))
                        && marker.table().find("temperature").isEmpty()
                        && marker.table().find("heat_flux").isEmpty());
    for (Su2SurfaceMotion.Slide slide : Su2SurfaceMotion.slides(config)) {
      if (insulated) {
        lists.find(slide.marker()).orElseThrow().put("temperature", gas.temperature / gas.kelvin);
        config.note(
            "A sealed and insulated flow has no steady state, so the moving wall \"%s\" is held at the freestream's temperature."
                .formatted(slide.marker()));
      }
    }
  }

  /** Gives a velocity to each wall that moves along itself. */
  static void slide(Su2Config config, Su2MarkerLists lists, Su2Gas gas) {
    for (Su2SurfaceMotion.Slide slide : Su2SurfaceMotion.slides(config)) {
      Su2Marker wall =
          lists
              .find(slide.marker())
              .filter(Su2Marker::isSolid)
              .orElseThrow(
                  () ->
                      slide.source().refuse("names \"" + slide.marker() + "\", which is no wall"));
      if (wall.type().equals(BoundaryTypes.SLIP_WALL)) {
        throw Su2Limits.lacking(slide.source(), "a slip wall that moves");
      }
      if (!slide.velocity().equals(Vec.ZERO)) {
        wall.putVector("velocity", slide.velocity().times(gas.metres));
      }
      if (!slide.spin().equals(Vec.ZERO)) {
        // Burnish takes a mesh unit for a metre.
        wall.putVector("spin", slide.spin().times(gas.metres * gas.length));
        wall.putVector("center", slide.center().times(1 / gas.length));
      }
    }
  }
}
