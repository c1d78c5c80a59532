package dev.burnish.app.sections;

import dev.burnish.rans.geometry.Vec;
import java.util.List;

/** How a 3D body is cut into stations. Points are where the mesh file has them. */
public sealed interface Frame permits WingFrame, RotorFrame {
  /** Returns the name of a station. */
  String symbol();

  /** Returns a sentence that explains the stations. */
  String meaning();

  /** Returns the name of the coordinate that is the same all over a station. */
  String coordinate();

  /** Returns that coordinate, in mesh units. */
  double position(double station);

  double station(Vec point);

  List<Double> usualStations();

  /** Returns whether the sections carry the case's lift. */
  boolean lifts();

  Vec downstream(Vec point);

  Vec up();
}
