package dev.burnish.flow.walls;

import dev.burnish.flow.Body;
import dev.burnish.flow.Body.Form;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Up;
import dev.burnish.rans.geometry.MeshAxes;
import dev.burnish.rans.geometry.Vec;

/** Measures walls. */
public final class BodyMeasures {
  /** Less than this share of their size squared, and walls are seen edge on. */
  private static final double EDGE_ON = 1e-6;

  /** The chord of one section all along the span is at least this share of its length. */
  private static final double UNSWEPT = 0.98;

  private static final int DECIMALS = 10;

  private BodyMeasures() {}

  public static Body of(Facets walls, Up up) {
    Form form = walls.form();
    double length = walls.extent(0);
    if (walls.mesh.dimension() == 2) {
      ChordLine line = form == Form.SECTION ? ChordLine.of(walls, 1) : ChordLine.alongX(walls);
      return new Body(
          form, length, line.length(), line.length(), 0, rounded(line.quarter(), walls), false);
    }
    int across = 3 - MeshAxes.of(up.isY(3)).upIndex();
    Shadow shadow = Shadow.ofWing(walls, across);
    if (shadow.area() <= EDGE_ON * walls.size() * walls.size()) {
      across = 3 - across;
      shadow = Shadow.ofWing(walls, across);
    }
    double span = walls.extent(across);
    boolean extruded = form == Form.SECTION && shadow.meanChord() > UNSWEPT * length;
    if (extruded || shadow.area() == 0) {
      ChordLine line = extruded ? ChordLine.of(walls, 3 - across) : ChordLine.alongX(walls);
      return new Body(
          form,
          length,
          line.length(),
          line.length() * span,
          span,
          rounded(line.quarter(), walls),
          false);
    }
    double[] center = {shadow.quarterChord(), walls.middle().y(), walls.middle().z()};
    if (form == Form.HALF) {
      center[across] = rootOf(walls, across);
    }
    return new Body(
        form,
        length,
        shadow.meanChord(),
        shadow.area(),
        span,
        rounded(Vec.of(center, 0, 3), walls),
        shadow.wingAlone());
  }

  /** Returns the end of the span that is nearer the mesh's side. */
  private static double rootOf(Facets walls, int across) {
    Facets all = new Facets(walls.mesh, walls.mesh.boundaries());
    return walls.low(across) - all.low(across) <= all.high(across) - walls.high(across)
        ? walls.low(across)
        : walls.high(across);
  }

  /** Drops the round-off, which would show as 1e-18 where 0 is meant. */
  private static Motion.Triple rounded(Vec point, Facets walls) {
    double per = Math.pow(10, DECIMALS - Math.rint(Math.log10(walls.size())));
    return new Motion.Triple(
        Math.rint(per * point.x()) / per + 0.0,
        Math.rint(per * point.y()) / per + 0.0,
        Math.rint(per * point.z()) / per + 0.0);
  }
}
