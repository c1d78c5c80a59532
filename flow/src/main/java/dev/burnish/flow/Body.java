package dev.burnish.flow;

import dev.burnish.flow.walls.BodyMeasures;
import dev.burnish.flow.walls.Facets;
import dev.burnish.rans.Motion;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The measures of the walls whose forces count, in mesh units.
 *
 * @param form what they enclose
 * @param length their extent in x
 * @param chord a section's chord; otherwise the mean aerodynamic chord, or in 2D the length
 * @param planform their area as seen from above; in 2D, the chord
 * @param span their extent across the wind and the lift; zero in 2D
 * @param quarterChord the point a quarter of the way along that chord
 * @param wingAlone whether the chord and the planform leave out a fuselage and a tail
 */
@API(status = API.Status.STABLE)
public record Body(
    Form form,
    double length,
    double chord,
    double planform,
    double span,
    Motion.Triple quarterChord,
    boolean wingAlone) {

  /** What walls enclose. */
  public enum Form {
    /** A closed outline in 2D, or one that spans a 3D mesh from side to side. */
    SECTION,
    /** A body that is cut off at one plane, of constant y or z. */
    HALF,
    /** A closed body in 3D. */
    WHOLE,
    /** Anything else, such as a plate or a duct. */
    OPEN
  }

  /** Measures a case's walls, if the forces of any count. */
  public static Optional<Body> of(FlowCase flowCase) {
    Facets walls = Facets.of(flowCase, CaseBoundary::forces);
    return walls.isEmpty()
        ? Optional.empty()
        : Optional.of(BodyMeasures.of(walls, flowCase.freestream().up()));
  }
}
