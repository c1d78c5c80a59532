package dev.burnish.flow.fit;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.Body;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.walls.BodyMeasures;
import dev.burnish.flow.walls.Facets;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Up;
import dev.burnish.spi.BadInputException;

/** Holds a case against its mesh, so that it has one meaning or is refused. */
public final class CaseFit {
  private static final Motion.Triple ORIGIN = new Motion.Triple(0, 0, 0);

  /** Where the mesher puts an airfoil's quarter chord. */
  private static final Motion.Triple UNIT_QUARTER_CHORD = new Motion.Triple(0.25, 0, 0);

  private CaseFit() {}

  /**
   * Checks a case, and returns the centre of moments that it has if it names none.
   *
   * @param root the settings that the case was made from
   * @param su2 whether those came from SU2's options, whose defaults mean what they do there
   * @throws BadInputException with the causes, and the lines that would mend them
   */
  public static Motion.Triple check(FlowCase flowCase, Table root, boolean su2) {
    Misfits misfits = new Misfits(!su2);
    Surroundings surroundings = new Surroundings(flowCase);
    boolean revolved = flowCase.freestream().axisymmetric();
    if (revolved) {
      new AxisFit(flowCase, root).checkAxis();
    }
    new OpeningFit(flowCase, root).check();
    BoundaryFit boundaries = new BoundaryFit(flowCase, root, surroundings, misfits);
    boundaries.checkTypes(su2);
    misfits.refuseIfAny();
    if (!su2) {
      boundaries.checkTunnelWalls();
      misfits.refuseIfAny();
    }
    Facets walls = Facets.of(flowCase, CaseBoundary::forces);
    if (walls.isEmpty() && flowCase.targetLift().isPresent()) {
      throw root.table("flow").get("target_cl", "").refuse("needs a wall whose forces count");
    }
    boolean builtIn =
        root.get("mesh", "").value() instanceof Table mesh && mesh.find("surface").isEmpty();
    boolean inAStream = !su2 && !builtIn && !walls.isEmpty() && !surroundings.isDuct(walls);
    WindFit wind = new WindFit(flowCase, root, misfits);
    Up up = inAStream ? wind.checkUp(walls) : flowCase.freestream().up();
    if (up == flowCase.freestream().up()) {
      wind.checkMirrors();
      if (inAStream && surroundings.isFreeBody(walls)) {
        wind.checkTunnel();
      }
    }
    Motion.Triple center =
        builtIn && flowCase.mesh().dimension() == 2 ? UNIT_QUARTER_CHORD : ORIGIN;
    if (inAStream && revolved) {
      new AxisFit(flowCase, root).checkReference(walls, misfits);
    } else if (inAStream) {
      Body body = BodyMeasures.of(walls, up);
      new ReferenceFit(flowCase, root, walls, body, misfits).check();
      center = body.form() == Body.Form.SECTION ? body.quarterChord() : ORIGIN;
    }
    misfits.refuseIfAny();
    return center;
  }
}
