package dev.burnish.rans.internal.periodic;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.rans.geometry.Rigid;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.kernels.FlowKernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The neighbours that a grid's vertices have beyond periodic boundaries. Each is a vertex of the
 * grid, moved. They follow the halo, and are used like it, but have no place in a solver's vectors.
 *
 * @param first the number of the first image
 * @param sources the owned or halo vertex that each is an image of
 * @param motions what takes each source to its image
 */
public record Images(int first, int[] sources, List<Rigid> motions) {
  /** Returns those of a grid of so many vertices that has none. */
  public static Images none(int vertices) {
    return new Images(vertices, new int[0], List.of());
  }

  public int count() {
    return sources.length;
  }

  public int[] numbers() {
    return IntStream.range(first, first + count()).toArray();
  }

  /** Returns the motions as the kernels read them. */
  public FlowKernels.Turn turns(FlowKernels kernels) {
    FlowKernels.Turn turns = new FlowKernels.Turn(kernels, count());
    int dim = kernels.layout("Force").size();
    for (int k = 0; k < count(); k++) {
      for (int axis = 0; axis < dim; axis++) {
        motions.get(k).turn(Vec.axis(axis)).writeRow(turns.axes, k, axis, dim);
      }
    }
    return turns;
  }

  /** Returns the kernel that gives each image its source's fit. */
  public Kernel fits(FlowKernels kernels, FlowKernels.Fit fits) {
    return kernels.imageFits(sources, numbers(), turns(kernels), fits);
  }

  /** Returns the source of an image, and any other vertex as it is. */
  public int source(int vertex) {
    return vertex < first ? vertex : sources[vertex - first];
  }

  /** Returns these images of sources that have new numbers. */
  public Images renumbered(int[] numbers) {
    return new Images(first, Arrays.stream(sources).map(v -> numbers[v]).toArray(), motions);
  }

  /** Fills in the images' positions. */
  public void place(double[] coordinates, int dim) {
    for (int k = 0; k < count(); k++) {
      Vec source = Vec.of(coordinates, sources[k] * dim, dim);
      motions.get(k).place(source).write(coordinates, (first + k) * dim, dim);
    }
  }

  /** The transpose of {@link #place}: adds the images' vectors, turned back, to their sources'. */
  void addBack(double[] vectors, int dim) {
    for (int k = 0; k < count(); k++) {
      Vec back = motions.get(k).turnBack(Vec.of(vectors, (first + k) * dim, dim));
      Vec.of(vectors, sources[k] * dim, dim).plus(back).write(vectors, sources[k] * dim, dim);
    }
  }

  /** Fills in a number for each image that no turn changes. */
  public void copy(double[] scalars) {
    for (int k = 0; k < count(); k++) {
      scalars[first + k] = scalars[sources[k]];
    }
  }

  /** Numbers images as they are asked for, each once. */
  static final class Builder {
    private record Image(int source, Rigid motion) {}

    private final int first;
    private final Map<Image, Integer> numbers = new HashMap<>();
    private final List<Image> images = new ArrayList<>();

    Builder(int first) {
      this.first = first;
    }

    int number(int source, Rigid motion) {
      return numbers.computeIfAbsent(
          new Image(source, motion),
          image -> {
            images.add(image);
            return first + images.size() - 1;
          });
    }

    Images build() {
      return new Images(
          first,
          images.stream().mapToInt(Image::source).toArray(),
          images.stream().map(Image::motion).toList());
    }
  }
}
