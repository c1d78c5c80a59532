package dev.burnish.flow.fit;

import dev.burnish.flow.Body;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.walls.Facets;
import dev.burnish.mesh.Boundary;
import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.geometry.Vec;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Tells a body in a stream from a duct, by how walls lie among a case's other boundaries. */
final class Surroundings {
  /** A face looks sideways if its normal has less than this along x. */
  private static final double SIDEWAYS = 0.5;

  private final FlowCase flowCase;
  private final BitSet openings = new BitSet();

  /** The vertices at which two openings meet. */
  private final BitSet seams = new BitSet();

  private final Facets domain;

  Surroundings(FlowCase flowCase) {
    this.flowCase = flowCase;
    Set<String> open = flowCase.boundaryNames(Surroundings::isOpen);
    for (Boundary boundary : flowCase.mesh().boundaries()) {
      if (open.contains(boundary.name())) {
        List<int[]> faces = new Facets(flowCase.mesh(), List.of(boundary)).faces;
        faces.forEach(face -> Arrays.stream(face).filter(openings::get).forEach(seams::set));
        faces.forEach(face -> Arrays.stream(face).forEach(openings::set));
      }
    }
    domain = Facets.of(flowCase, boundary -> true);
  }

  static boolean isOpen(CaseBoundary boundary) {
    return boundary.condition() instanceof BoundaryCondition.Opening
        && !(boundary.condition() instanceof ActuatorDisk);
  }

  static boolean isFarField(CaseBoundary boundary) {
    return boundary.condition() instanceof BoundaryCondition.FarField;
  }

  boolean isSealed() {
    return openings.isEmpty();
  }

  boolean reachesAnOpening(Facets facets) {
    return facets.touches(openings);
  }

  /** Returns whether the faces are those of a hole in the mesh, whatever their type. */
  boolean isHole(Facets facets) {
    return facets.low(0) > domain.low(0)
        && facets.high(0) < domain.high(0)
        && (facets.form() != Body.Form.OPEN || closesOnTheAxis(facets));
  }

  /** Returns whether an outline leaves the axis of an axisymmetric flow, and comes back to it. */
  private boolean closesOnTheAxis(Facets outline) {
    double[] xy = flowCase.mesh().coordinates();
    double tiny = 1e-9 * outline.size();
    BitSet ends = new BitSet();
    outline.faces.forEach(face -> Arrays.stream(face).forEach(ends::flip));
    return flowCase.freestream().axisymmetric()
        && outline.high(1) > tiny
        && ends.stream().allMatch(v -> xy[2 * v + 1] <= tiny);
  }

  /** Takes an opening, such as one cap of a round far field. */
  boolean joinsAnotherOpening(Facets opening) {
    return opening.touches(seams);
  }

  /** Returns whether the flow passes round these walls, ahead and behind. */
  boolean isFreeBody(Facets walls) {
    return !reachesAnOpening(walls) && isHole(walls);
  }

  /** A duct holds no body, and has a far field at its ends if at all. */
  boolean isDuct(Facets walls) {
    if (isFreeBody(walls)) {
      return false;
    }
    Facets far = Facets.of(flowCase, Surroundings::isFarField);
    for (int[] face : far.faces) {
      Vec normal = far.normal(face);
      if (Math.abs(normal.x()) < SIDEWAYS * normal.length()) {
        return false;
      }
    }
    return true;
  }
}
