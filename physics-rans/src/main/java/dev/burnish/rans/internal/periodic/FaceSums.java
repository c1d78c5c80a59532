package dev.burnish.rans.internal.periodic;

import dev.burnish.rans.geometry.Rigid;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.List;

/** A linear map from some faces to others, each of which is a sum of moved shares of them. */
final class FaceSums {
  private record Share(int from, int to, Rigid motion, double factor) {}

  private final List<Share> shares = new ArrayList<>();
  private final int dim;

  /** The faces that are taken whole and unmoved, which come first. */
  private final int[] plain;

  private int count;

  FaceSums(int dim, int[] plain) {
    this.dim = dim;
    this.plain = plain;
    count = plain.length;
  }

  /** Returns the number of a new face. */
  int open() {
    return count++;
  }

  void add(int from, int to, Rigid motion, double factor) {
    shares.add(new Share(from, to, motion, factor));
  }

  double[] normals(double[] given) {
    double[] sums = plainOf(given, dim);
    for (Share share : shares) {
      Vec normal = share.motion.turn(Vec.of(given, share.from * dim, dim));
      add(normal.times(share.factor), sums, share.to, dim);
    }
    return sums;
  }

  /** Returns each face's ∫ x × dS, or nothing if nothing is given. */
  double[] moments(double[] normals, double[] given) {
    if (given.length == 0) {
      return given;
    }
    double[] sums = plainOf(given, 3);
    for (Share share : shares) {
      Rigid motion = share.motion;
      Vec normal = motion.turn(Vec.of(normals, share.from * dim, dim));
      Vec moment = motion.turn(Vec.of(given, 3 * share.from, 3)).plus(motion.shift().cross(normal));
      add(moment.times(share.factor), sums, share.to, 3);
    }
    return sums;
  }

  /** The derivatives by some faces' area vectors, and by their moments if they have any. */
  record Derivatives(double[] byNormals, double[] byMoments) {}

  /** The transpose of both maps, onto so many given faces. */
  Derivatives transposed(double[] byNormals, double[] byMoments, int given) {
    boolean moving = byMoments.length > 0;
    double[] normals = new double[given * dim];
    double[] moments = new double[moving ? 3 * given : 0];
    for (int k = 0; k < plain.length; k++) {
      System.arraycopy(byNormals, k * dim, normals, plain[k] * dim, dim);
      if (moving) {
        System.arraycopy(byMoments, 3 * k, moments, 3 * plain[k], 3);
      }
    }
    for (Share share : shares) {
      Vec moment = moving ? Vec.of(byMoments, 3 * share.to, 3) : Vec.ZERO;
      Vec normal = Vec.of(byNormals, share.to * dim, dim).plus(moment.cross(share.motion.shift()));
      add(share.motion.turnBack(normal).times(share.factor), normals, share.from, dim);
      if (moving) {
        add(share.motion.turnBack(moment).times(share.factor), moments, share.from, 3);
      }
    }
    return new Derivatives(normals, moments);
  }

  private double[] plainOf(double[] given, int width) {
    double[] sums = new double[count * width];
    for (int k = 0; k < plain.length; k++) {
      System.arraycopy(given, plain[k] * width, sums, k * width, width);
    }
    return sums;
  }

  private static void add(Vec term, double[] sums, int item, int width) {
    Vec.of(sums, item * width, width).plus(term).write(sums, item * width, width);
  }
}
