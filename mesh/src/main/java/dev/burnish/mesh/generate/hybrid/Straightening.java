package dev.burnish.mesh.generate.hybrid;

import java.util.BitSet;
import java.util.List;

/**
 * Moves the tops of the few prisms that lean too far. Where the shell is a saddle, as behind a
 * wing's root, a narrow triangle can tip over although all its corners march the right way.
 */
final class Straightening {
  /** Of the angle between a rising edge and the normal of its prism's base or top: 53°. */
  private static final double LEAST_COSINE = 0.6;

  /** The weight of a vertex's move, in units of its rise, against the faults of its prisms. */
  private static final double STIFFNESS = 0.1;

  /** One plus the cosine of a top's widest angle: 143°. */
  private static final double LEAST_BEND = 0.2;

  /** Of a top, over the prism's height. */
  private static final double LEAST_ALTITUDE = 0.35;

  /**
   * On a sharp edge, no prism may lean past this cosine, or further past it, for the others' sake.
   */
  private static final double BRINK = 0.15;

  /** Of the turn from one side of a sharp edge to the other: 139°. */
  private static final double SHARP = -0.75;

  private static final int SWEEPS = 10;
  private static final int HALVINGS = 7;
  private static final List<Vec3> WAYS =
      List.of(
          new Vec3(1, 0, 0),
          new Vec3(-1, 0, 0),
          new Vec3(0, 1, 0),
          new Vec3(0, -1, 0),
          new Vec3(0, 0, 1),
          new Vec3(0, 0, -1));

  private final Fans fans;
  private final Vec3[] bases;
  private final Vec3[] tops;
  private final Vec3[] marched;

  /** Takes the two sides of a layer, and changes the second. */
  Straightening(Fans fans, Vec3[] bases, Vec3[] tops) {
    this.fans = fans;
    this.bases = bases;
    this.tops = tops;
    this.marched = tops.clone();
  }

  void relax() {
    BitSet suspects = new BitSet();
    suspects.set(0, tops.length);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      BitSet next = new BitSet();
      for (int vertex : suspects.stream().toArray()) {
        if (faults(vertex) > 0) {
          search(vertex);
          for (int other : fans.of(vertex)) {
            next.set(other);
          }
        }
      }
      suspects = next;
    }
  }

  /** Tries ever shorter moves along the axes, and keeps those that help. */
  private void search(int vertex) {
    double least = cost(vertex);
    double brink = isOnSharpEdge(vertex) ? Math.min(BRINK, leastCosine(vertex)) : 0;
    double length = height(vertex) / 8;
    for (int halving = 0; halving < HALVINGS; halving++, length /= 2) {
      for (Vec3 way : WAYS) {
        Vec3 kept = tops[vertex];
        tops[vertex] = kept.plus(length, fans.allowed(vertex, way));
        double cost = cost(vertex);
        if (cost < least && (brink <= 0 || leastCosine(vertex) >= brink)) {
          least = cost;
        } else {
          tops[vertex] = kept;
        }
      }
    }
  }

  private boolean isOnSharpEdge(int vertex) {
    int[] fan = fans.of(vertex);
    for (int k = 0; k < fan.length; k += 2) {
      Vec3 base = normal(bases, vertex, fan[k], fan[k + 1]);
      for (int other = 0; other < k; other += 2) {
        if (base.dot(normal(bases, vertex, fan[other], fan[other + 1])) < SHARP) {
          return true;
        }
      }
    }
    return false;
  }

  private double leastCosine(int vertex) {
    int[] fan = fans.of(vertex);
    Vec3 own = rise(vertex);
    double least = 1;
    for (int k = 0; k < fan.length; k += 2) {
      Vec3 top = normal(tops, vertex, fan[k], fan[k + 1]);
      least = Math.min(least, own.dot(normal(bases, vertex, fan[k], fan[k + 1])));
      least = Math.min(least, own.dot(top));
      least = Math.min(least, Math.min(rise(fan[k]).dot(top), rise(fan[k + 1]).dot(top)));
    }
    return least;
  }

  private double cost(int vertex) {
    double move = tops[vertex].minus(marched[vertex]).squared();
    return faults(vertex) + STIFFNESS * move / (height(vertex) * height(vertex));
  }

  private double faults(int vertex) {
    int[] fan = fans.of(vertex);
    Vec3 own = rise(vertex);
    double sum = 0;
    for (int k = 0; k < fan.length; k += 2) {
      Vec3 base = normal(bases, vertex, fan[k], fan[k + 1]);
      Vec3 top = normal(tops, vertex, fan[k], fan[k + 1]);
      sum += crushing(vertex, fan[k], fan[k + 1]);
      sum += lean(own, base) + lean(own, top);
      sum += lean(rise(fan[k]), top) + lean(rise(fan[k + 1]), top);
    }
    return sum;
  }

  /** Keeps a top from being made upright by being crushed, to a line or to a point. */
  private double crushing(int a, int b, int c) {
    Vec3 ab = tops[b].minus(tops[a]);
    Vec3 bc = tops[c].minus(tops[b]);
    Vec3 ca = tops[a].minus(tops[c]);
    double straightest = Math.max(cosine(ab, bc), Math.max(cosine(bc, ca), cosine(ca, ab)));
    double longest = Math.sqrt(Math.max(ab.squared(), Math.max(bc.squared(), ca.squared())));
    double altitude = ab.cross(bc).length() / longest;
    return shortfall(1 - straightest, LEAST_BEND) + shortfall(altitude, LEAST_ALTITUDE * height(a));
  }

  private double height(int vertex) {
    return marched[vertex].distance(bases[vertex]);
  }

  private static double cosine(Vec3 first, Vec3 second) {
    return first.dot(second) / Math.sqrt(first.squared() * second.squared());
  }

  private Vec3 rise(int vertex) {
    return tops[vertex].minus(bases[vertex]).unit();
  }

  private static Vec3 normal(Vec3[] points, int a, int b, int c) {
    return points[b].minus(points[a]).cross(points[c].minus(points[a])).unit();
  }

  private static double lean(Vec3 rise, Vec3 normal) {
    return shortfall(rise.dot(normal), LEAST_COSINE);
  }

  /** Cubed, so that the worst prism counts most. */
  private static double shortfall(double value, double least) {
    double share = Math.max(0, 1 - value / least);
    return share * share * share;
  }
}
