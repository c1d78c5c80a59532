package dev.burnish.flow.fit;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.walls.Facets;
import dev.burnish.flow.walls.Planes;
import dev.burnish.flow.walls.Shadow;
import dev.burnish.mesh.Boundary;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Up;
import dev.burnish.rans.geometry.Vec;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds a wind that the mesh contradicts: one through a plane, or turned about the wrong axis. */
final class WindFit {
  /** A body that covers this many times more from one side than from the other is a wing. */
  private static final double WING_LIKE = 1.5;

  /** A fuselage and a fin hide that, but the span then shows it. */
  private static final double SLIGHTLY_WING_LIKE = 1.05;

  private static final double WIDE = 2;

  /** Half a round body covers half as much along its plane as across it; a bump, far less. */
  private static final double STANDS_OUT = 0.25;

  private final FlowCase flowCase;
  private final Table root;
  private final Table flow;
  private final Misfits misfits;

  WindFit(FlowCase flowCase, Table root, Misfits misfits) {
    this.flowCase = flowCase;
    this.root = root;
    this.misfits = misfits;
    flow = root.table("flow");
  }

  /** Returns the axis that is up, or that the case is told to set up. */
  Up checkUp(Facets walls) {
    Up given = flowCase.freestream().up();
    if (flowCase.mesh().dimension() == 2 || flow.find("up").isPresent() || isUpImmaterial()) {
      return given;
    }
    Optional<String> evidence = evidenceOfYUp(walls);
    if (evidence.isEmpty()) {
      return given;
    }
    Optional<Crosswind> crosswind = Crosswind.find(flowCase, Crosswind::isMirror, true);
    crosswind.ifPresent(found -> add(found, "symmetry plane", ""));
    misfits.add(
        flow.origin(), "flow.up is z unless it is given, but y seems to be up: " + evidence.get());
    misfits.offer("flow", "up", "\"y\"", "or \"z\", if lift is along z after all");
    return Up.Y;
  }

  void checkMirrors() {
    Crosswind.find(flowCase, Crosswind::isMirror, false)
        .ifPresent(found -> refuse(found, "symmetry plane", "mesh the whole body"));
  }

  /** Looks at the walls round a body, whose forces do not count. */
  void checkTunnel() {
    Crosswind.find(flowCase, boundary -> boundary.isSolid() && !boundary.forces(), true)
        .ifPresent(found -> refuse(found, "wall", "turn the body in the mesh"));
  }

  private void refuse(Crosswind crosswind, String kind, String remedy) {
    if (crosswind.cause() == Crosswind.Cause.BOUNDARY) {
      add(crosswind, kind, "; the wind runs along +x, so turn the mesh or give another type");
      return;
    }
    add(crosswind, kind, "; for such a flow, " + remedy);
    if (crosswind.cause() == Crosswind.Cause.TARGET_LIFT) {
      misfits.offer("flow", "target_cl", "false", "");
    }
    if (crosswind.cause() == Crosswind.Cause.SIDESLIP) {
      offerNone("sideslip", flowCase.freestream().sideslip());
    } else {
      offerNone("alpha", flowCase.freestream().alpha());
    }
  }

  /** The mesh file may have added to the angle. */
  private void offerNone(String key, double total) {
    double none = flow.get(key, 0).number() - total;
    misfits.offer("flow", key, none == 0 ? "0" : Double.toString(none), "");
  }

  private void add(Crosswind crosswind, String kind, String advice) {
    Setting blamed =
        switch (crosswind.cause()) {
          case BOUNDARY -> root.table("boundaries").get(crosswind.boundary(), "");
          case TARGET_LIFT -> flow.get("target_cl", "");
          case ALPHA -> flow.get("alpha", "");
          case SIDESLIP -> flow.get("sideslip", "");
        };
    misfits.add(blamed.origin(), crosswind.describe(flowCase, kind) + advice);
  }

  /** A rotor in still air, or a propeller, has its thrust along its shaft. */
  private boolean isUpImmaterial() {
    Motion.Triple shaft = flowCase.motion().rotation().axis();
    return flowCase.motion().rotates()
        && (flowCase.freestream().mach() == 0
            || Math.abs(shaft.x()) > Math.hypot(shaft.y(), shaft.z()));
  }

  private Optional<String> evidenceOfYUp(Facets walls) {
    boolean cutAtY = false;
    boolean cutAtZ = false;
    Set<String> mirrors = flowCase.boundaryNames(Crosswind::isMirror);
    BitSet onWalls = walls.vertices();
    for (Boundary boundary : flowCase.mesh().boundaries()) {
      if (mirrors.contains(boundary.name())) {
        Facets mirror = new Facets(flowCase.mesh(), List.of(boundary));
        Optional<Planes> planes = mirror.touches(onWalls) ? Planes.of(mirror) : Optional.empty();
        cutAtY |= planes.isPresent() && planes.get().faces(new Vec(0, 1, 0));
        cutAtZ |= planes.isPresent() && planes.get().faces(new Vec(0, 0, 1));
      }
    }
    if (cutAtY && !cutAtZ) {
      return Optional.empty();
    }
    double alongY = Shadow.of(walls, 0, 2).area();
    double alongZ = Shadow.of(walls, 0, 1).area();
    if (cutAtZ && !cutAtY && alongY > STANDS_OUT * alongZ) {
      return Optional.of("the walls end on a symmetry plane of constant z");
    }
    double ratio = walls.extent(2) > WIDE * walls.extent(1) ? SLIGHTLY_WING_LIKE : WING_LIKE;
    return alongY > ratio * alongZ
        ? Optional.of(
            "the walls cover %s when seen along y, and %s along z"
                .formatted(Misfits.number(alongY), Misfits.number(alongZ)))
        : Optional.empty();
  }
}
