package dev.burnish.mesh.generate.curves;

/**
 * The spacings that suit a flow, in chords at fineness 1. A growth is the logarithm of the ratio of
 * neighbouring cells, and so the change of their size per unit of distance.
 *
 * @param tail along the flow, at the trailing edge
 * @param offBase along the flow, next to a blunt edge's base; at a sharp edge it is the tail's
 * @param height of the first layer
 * @param nearGrowth of the layers, within a chord or so
 * @param wallSlope the fraction by which a wall cell is taller, per chord of its length
 * @param wakeFan the height of the cells on the wake cut, per unit of distance behind the airfoil
 */
public record Spacings(
    double tail,
    double offBase,
    double height,
    double nearGrowth,
    double wallSlope,
    double wakeFan) {
  private static final double VISCOUS_TAIL = 1e-3;

  /** Faster growth, even deep in the boundary layer, costs both drag and Krylov vectors. */
  private static final double VISCOUS_GROWTH = 0.2;

  private static final double VISCOUS_FAN = 0.004;

  /**
   * For a flat plate's mean friction; the friction near an airfoil's nose is several times that.
   */
  private static final double PLATE_Y_PLUS = 0.55;

  /** The air on a base is nearly still, so its cells may be thicker for the same y⁺. */
  private static final double BASE_OVER_WALL = 6;

  private static final double INVISCID_TAIL = 1.5e-3;
  private static final double INVISCID_HEIGHT = 1.2e-3;
  private static final double INVISCID_GROWTH = 0.12;
  private static final double INVISCID_WALL_SLOPE = 130;
  private static final double INVISCID_FAN = 0.01;

  private static final double BASE_GROWTH = 0.45;
  private static final double WAKE_GROWTH = 0.35;
  private static final double FAR_GROWTH = 0.45;

  /** The distance at which the near growth has half given way to the far one. */
  private static final double NEAR_REACH = 2;

  /** The share by which layers grow more slowly, well below the Reynolds number that follows. */
  private static final double BUBBLE_SLOWING = 0.35;

  private static final double BUBBLE_REYNOLDS = 7e5;

  /** That of the highest bubbles, times the root of the Reynolds number. */
  private static final double BUBBLE_HEIGHT = 20;

  /** That of an attached laminar layer, likewise. */
  private static final double LAMINAR_HEIGHT = 6;

  /** Takes the trailing edge's thickness, which is zero if it is sharp. */
  public static Spacings of(double reynolds, double base) {
    if (reynolds == 0) {
      double tail = base > 0 ? Math.min(INVISCID_TAIL, base / 2) : INVISCID_TAIL;
      double height = INVISCID_HEIGHT * tail / INVISCID_TAIL;
      return new Spacings(tail, tail, height, INVISCID_GROWTH, INVISCID_WALL_SLOPE, INVISCID_FAN);
    }
    double height = PLATE_Y_PLUS / frictionReynolds(reynolds);
    // The eddies behind a blunt edge are about as long as it is thick.
    double offBase =
        Math.min(
            VISCOUS_TAIL,
            base > 0 ? Math.min(BASE_OVER_WALL * height, Math.max(1e-4, base / 6)) : VISCOUS_TAIL);
    return new Spacings(
        VISCOUS_TAIL, offBase, Math.min(height, offBase / 2), VISCOUS_GROWTH, 0, VISCOUS_FAN);
  }

  /** Returns the y⁺ of a unit height on a flat plate of unit length; zero in inviscid flow. */
  public static double frictionReynolds(double reynolds) {
    double friction = 0.026 / StrictMath.pow(reynolds, 1.0 / 7);
    return reynolds == 0 ? 0 : reynolds * Math.sqrt(friction / 2);
  }

  /** Returns the spacing along the flow at a distance from the trailing edge. */
  public double nearTail(double distance, double growth) {
    return Math.min(tail + growth * distance, offBase + Math.max(growth, BASE_GROWTH) * distance);
  }

  public Stretching alongWake(double length) {
    return Stretching.outward(distance -> nearTail(distance, blend(WAKE_GROWTH, distance)), length);
  }

  public Stretching layers(double first, double length) {
    return Stretching.outward(distance -> first + distance * blend(nearGrowth, distance), length);
  }

  /** The same for laminar layers, which at low Reynolds numbers lift off into the wider cells. */
  public Stretching laminarLayers(double first, double length, double reynolds, double fineness) {
    double slowing = BUBBLE_SLOWING / (1 + StrictMath.pow(reynolds / BUBBLE_REYNOLDS, 2));
    double layer = LAMINAR_HEIGHT / Math.sqrt(reynolds);
    double reach = BUBBLE_HEIGHT / Math.sqrt(reynolds);
    return Stretching.outward(
        distance -> {
          double share = 1 - slowing / (1 + StrictMath.pow(distance / reach, 2));
          // Waves grow too slowly in a profile that has fewer points than at fineness 1.
          double kept = 1 - Math.max(0, 1 - fineness) / (1 + StrictMath.pow(distance / layer, 2));
          return kept * (first + distance * share * blend(nearGrowth, distance));
        },
        length);
  }

  /** Returns the law from a corner of the base to its middle. */
  public static Stretching acrossBase(double first, double base) {
    return Stretching.outward(distance -> first + BASE_GROWTH * distance, base / 2);
  }

  private static double blend(double near, double distance) {
    return near + (FAR_GROWTH - near) * distance / (distance + NEAR_REACH);
  }
}
