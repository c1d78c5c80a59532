package dev.burnish.mesh.generate;

/**
 * The spacings that suit a flow, in chords at fineness 1. A growth is the logarithm of the ratio of
 * neighbouring cells.
 *
 * @param tail along the flow, at the trailing edge
 * @param height of the first layer, unless the wall's cells are shorter still
 * @param nearGrowth of the layers, within a chord or so
 * @param wallSlope the fraction by which a wall cell is taller, per chord of its length
 * @param wakeFan the height of the cells on the wake cut, per unit of distance behind the airfoil
 */
record Spacings(double tail, double height, double nearGrowth, double wallSlope, double wakeFan) {
  private static final double VISCOUS_TAIL = 8e-4;

  /** Drag gains more from points across the flow than from points along it. */
  private static final double VISCOUS_GROWTH = 0.192;

  private static final double VISCOUS_FAN = 0.004;

  /** For a flat plate's mean friction; the friction near an airfoil's nose is twice that. */
  private static final double PLATE_Y_PLUS = 0.6;

  private static final double INVISCID_TAIL = 1.5e-3;
  private static final double INVISCID_HEIGHT = 1.2e-3;
  private static final double INVISCID_GROWTH = 0.12;
  private static final double INVISCID_WALL_SLOPE = 130;
  private static final double INVISCID_FAN = 0.01;

  /** Takes the trailing edge's thickness, which is zero if it is sharp. */
  static Spacings of(double reynolds, double base) {
    if (reynolds == 0) {
      double tail = base > 0 ? Math.min(INVISCID_TAIL, base / 2) : INVISCID_TAIL;
      double height = INVISCID_HEIGHT * tail / INVISCID_TAIL;
      return new Spacings(tail, height, INVISCID_GROWTH, INVISCID_WALL_SLOPE, INVISCID_FAN);
    }
    // The eddies behind a blunt edge are about as long as it is thick.
    double tail = base > 0 ? Math.min(VISCOUS_TAIL, Math.max(1e-4, base / 6)) : VISCOUS_TAIL;
    double height = PLATE_Y_PLUS / frictionReynolds(reynolds);
    return new Spacings(tail, Math.min(height, tail / 2), VISCOUS_GROWTH, 0, VISCOUS_FAN);
  }

  /** Returns the y⁺ of a unit height on a flat plate of unit length; zero in inviscid flow. */
  static double frictionReynolds(double reynolds) {
    double friction = 0.026 / StrictMath.pow(reynolds, 1.0 / 7);
    return reynolds == 0 ? 0 : reynolds * Math.sqrt(friction / 2);
  }
}
