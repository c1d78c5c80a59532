package dev.burnish.rans.internal.periodic;

import dev.burnish.rans.geometry.Rigid;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Relates a pattern that has images, which the kernels use, to the solvers' folded one. There a tie
 * to an image is one to its source, so preconditioners see across periodic boundaries.
 */
public final class Folding {
  /** A coarse level that has images, and the parents of the fine level's images too. */
  public record Coarse(Agglomeration agglomeration, Images images) {}

  private Folding() {}

  /**
   * Returns the structure that solvers see. Ties through images add no strength to it, so that no
   * agglomerate straddles a periodic boundary, where it would mix vectors that are turned apart.
   */
  public static Structure folded(Structure unfolded, Images images) {
    if (images.count() == 0) {
      return unfolded;
    }
    Sparsity given = unfolded.sparsity();
    Sparsity sparsity = mapped(unfolded, images::source, images.first());
    float[] strengths = new float[sparsity.columns().length];
    for (int v = 0; v < images.first(); v++) {
      for (int e = given.rowStarts()[v]; e < given.rowStarts()[v + 1]; e++) {
        if (given.columns()[e] < images.first()) {
          strengths[sparsity.find(v, given.columns()[e])] = unfolded.strengths()[e];
        }
      }
    }
    return new Structure(unfolded.layout(), sparsity, strengths, unfolded.lineStarts());
  }

  /** Gives a solver's coarse level the images that the fine ones make. */
  public static Coarse coarsened(Structure unfolded, Images images, Agglomeration folded) {
    Structure coarse = folded.coarse();
    if (images.count() == 0) {
      return new Coarse(folded, Images.none(coarse.sparsity().rows()));
    }
    Images.Builder builder = new Images.Builder(coarse.sparsity().rows());
    int[] parents = Arrays.copyOf(folded.parents(), images.first() + images.count());
    for (int k = 0; k < images.count(); k++) {
      parents[images.first() + k] =
          builder.number(parents[images.sources()[k]], images.motions().get(k));
    }
    Images merged = builder.build();
    Sparsity fine = unfolded.sparsity();
    Sparsity sparsity = mapped(unfolded, v -> parents[v], merged.first() + merged.count());
    float[] strengths = new float[sparsity.columns().length];
    for (int v = 0; v < parents.length; v++) {
      for (int e = fine.rowStarts()[v]; e < fine.rowStarts()[v + 1]; e++) {
        if (parents[v] != parents[fine.columns()[e]]) {
          strengths[sparsity.find(parents[v], parents[fine.columns()[e]])] +=
              unfolded.strengths()[e];
        }
      }
    }
    Structure structure = new Structure(coarse.layout(), sparsity, strengths, coarse.lineStarts());
    return new Coarse(new Agglomeration(parents, structure), merged);
  }

  /** Sets the folded matrix: an image's block is turned, and added to its source's. */
  public static void fold(
      Sparsity unfolded, float[] blocks, Images images, int dim, Structure folded, float[] matrix) {
    int n = folded.layout().blockSize();
    int size = n * n;
    int[] starts = folded.sparsity().rowStarts();
    folded
        .layout()
        .forEachPart(
            (part, from, to) -> {
              Arrays.fill(matrix, starts[from] * size, starts[to] * size, 0);
              for (int v = from; v < to; v++) {
                for (int e = unfolded.rowStarts()[v]; e < unfolded.rowStarts()[v + 1]; e++) {
                  int column = unfolded.columns()[e];
                  if (column >= images.first()) {
                    turn(
                        blocks,
                        e * size + n,
                        n,
                        dim,
                        images.motions().get(column - images.first()));
                  }
                  int target = folded.sparsity().find(v, images.source(column)) * size;
                  for (int i = 0; i < size; i++) {
                    matrix[target + i] += blocks[e * size + i];
                  }
                }
              }
            });
  }

  /** Makes the derivatives by an image's momentum those by its source's. */
  private static void turn(float[] blocks, int firstColumn, int n, int dim, Rigid motion) {
    for (int at = firstColumn; at < firstColumn + n; at++) {
      Vec row =
          motion.turnBack(new Vec(blocks[at], blocks[at + n], dim == 3 ? blocks[at + 2 * n] : 0));
      for (int k = 0; k < dim; k++) {
        blocks[at + k * n] = (float) row.dot(Vec.axis(k));
      }
    }
  }

  /** Returns the pattern that the owned rows make, once their vertices have other numbers. */
  private static Sparsity mapped(Structure structure, IntUnaryOperator number, int rows) {
    Sparsity given = structure.sparsity();
    int owned = structure.layout().vertices();
    int[] edges = new int[2 * given.rowStarts()[owned]];
    for (int v = 0; v < owned; v++) {
      for (int e = given.rowStarts()[v]; e < given.rowStarts()[v + 1]; e++) {
        edges[2 * e] = number.applyAsInt(v);
        edges[2 * e + 1] = number.applyAsInt(given.columns()[e]);
      }
    }
    return Sparsity.ofEdges(rows, edges);
  }
}
