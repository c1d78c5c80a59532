package dev.burnish.spi;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * How unknowns are spread over vectors and threads.
 *
 * <p>A vector is a flat array with {@link #blockSize} entries for each owned vertex, followed by
 * the same for each halo vertex, which is a copy of one that another process owns. Owned vertices
 * are split into consecutive parts, one for each thread. Sums are taken in a fixed order, so the
 * same parts give the same bits. One caller at a time may use a layout, and never from a task.
 *
 * <p>All processes run the same components, and must make the same calls. So a component bases its
 * decisions on {@link #sum}, {@link #norm} and {@link #largest} alone, which all processes agree
 * on. Only the owned entries of a vector count: whoever is given one may overwrite its halo, and
 * must {@link #exchange} it before reading it.
 */
@API(status = API.Status.STABLE)
public interface Layout {
  /** Work on one part. */
  @FunctionalInterface
  interface Task {
    /** Works on the vertices from {@code from} up to, and not including, {@code to}. */
    void run(int part, int from, int to);
  }

  /** One part's share of several sums. */
  @FunctionalInterface
  interface Terms {
    /** Adds the share of the vertices in {@code [from, to)} to sums that start at zero. */
    void add(int from, int to, double[] sums);
  }

  /**
   * The entry of a vector that is largest in magnitude.
   *
   * @param magnitude its absolute value; NaN counts as largest
   * @param vertex the global id of its vertex
   * @param equation its place in the vertex's block
   */
  record Extremum(double magnitude, long vertex, int equation) {}

  /**
   * Returns a layout within this process, whose parts are equal in size. It is usable until the
   * caller closes the processor.
   */
  static Layout local(Processor processor, int blockSize, int vertices) {
    int[] partStarts = new int[processor.threads() + 1];
    for (int p = 0; p < partStarts.length; p++) {
      partStarts[p] = (int) ((long) vertices * p / processor.threads());
    }
    return local(processor, blockSize, partStarts);
  }

  /**
   * Returns a layout within this process.
   *
   * @param partStarts the first vertex of each thread's part, then the number of vertices
   */
  static Layout local(Processor processor, int blockSize, int[] partStarts) {
    int vertices = partStarts.length == 0 ? 0 : partStarts[partStarts.length - 1];
    Halo none = new Halo(Ranks.alone(), new long[] {0, vertices}, new long[0]);
    return new PartitionedLayout(processor, blockSize, partStarts, none);
  }

  /**
   * Returns this rank's share of a layout over all the processor's ranks, each of which must call
   * this. Global ids count through the vertices of rank 0, then of rank 1, and so on.
   *
   * @param partStarts the first vertex of each thread's part, then the number of owned vertices
   * @param halo the global ids of the vertices to keep copies of, ascending. A rank that copies
   *     from another must be copied from by it.
   */
  static Layout distributed(Processor processor, int blockSize, int[] partStarts, long[] halo) {
    Ranks ranks = processor.ranks();
    long[] rankStarts = Halo.rankStarts(ranks, partStarts[partStarts.length - 1]);
    return new PartitionedLayout(
        processor, blockSize, partStarts, new Halo(ranks, rankStarts, halo.clone()));
  }

  /** Returns the number of unknowns at a vertex. */
  int blockSize();

  /** Returns the number of owned vertices. */
  int vertices();

  /** Returns the number of halo vertices. */
  int haloVertices();

  /** Returns the processes that share the vertices. */
  Ranks ranks();

  /** Returns the number of owned vertices, summed over all processes. */
  long globalVertices();

  /** Returns a vertex's number among the vertices of all processes. */
  long globalId(int vertex);

  /** Returns a new vector of zeros, halo included. */
  double[] newVector();

  /** Returns the kind of kernels to use. */
  Kernels kernels();

  /** Returns the number of parts. */
  int parts();

  /** Returns a part's first vertex; for {@link #parts}, the number of owned vertices. */
  int partStart(int part);

  /** Runs the task on all parts at once, and waits for them. */
  void forEachPart(Task task);

  /** Sets the first {@code count} totals to the sums of the terms over all parts and processes. */
  void sum(Terms terms, double[] totals, int count);

  /** Finds the owned entry, of any process, that is largest in magnitude. */
  Extremum largest(double[] vector);

  /** Fills the halo of an array with {@code width} entries a vertex from the owners' values. */
  default void exchange(double[] values, int width) {
    exchange(values, width, () -> {});
  }

  /**
   * The same, doing other work while the values travel.
   *
   * @param meanwhile may read the owned entries and use {@link #forEachPart}, but no other method
   *     that involves the other processes
   */
  void exchange(double[] values, int width, Runnable meanwhile);

  /**
   * The transpose of {@link #exchange}: adds the halo's entries to their owners', and clears them.
   * The default suits a layout with no halo.
   */
  default void returnHalo(double[] values, int width) {
    if (haloVertices() > 0) {
      throw new NotOfferedException("layout that returns its halo");
    }
  }

  /**
   * Returns, on rank 0, the entries of all processes in the order of their global ids, and on the
   * others none. With one process that is the given array itself.
   */
  double[] gather(double[] values, int width);

  /**
   * Returns a new vector from rank 0's entries for all vertices; the others' argument is ignored.
   */
  double[] scatter(double[] whole);

  /**
   * Returns a layout on the same threads with other parts, as of a coarse level.
   *
   * @param partStarts the first coarse vertex of each part, then the number of coarse vertices
   * @param parents the coarse vertex of each vertex. The caller gives those of the owned ones, and
   *     this fills in those of the halo.
   */
  Layout coarsen(int[] partStarts, int[] parents);

  /** Returns the Euclidean norm of a vector whose entries are first multiplied by their scales. */
  default double norm(double[] vector, double[] scales) {
    int n = blockSize();
    double[] total = new double[1];
    sum(
        (from, to, sums) -> {
          double squares = 0;
          for (int i = from * n; i < to * n; i++) {
            double scaled = vector[i] * scales[i];
            squares += scaled * scaled;
          }
          sums[0] = squares;
        },
        total,
        1);
    return Math.sqrt(total[0]);
  }

  /** Copies the owned entries of one vector to another. */
  default void copy(double[] source, double[] target) {
    int n = blockSize();
    forEachPart(
        (part, from, to) -> System.arraycopy(source, from * n, target, from * n, (to - from) * n));
  }

  /** Sets the owned entries of a vector to zero. */
  default void clear(double[] vector) {
    int n = blockSize();
    forEachPart((part, from, to) -> Arrays.fill(vector, from * n, to * n, 0));
  }

  /** Sets {@code out = x + factor * y} on the owned entries; {@code out} may be either input. */
  default void addScaled(double[] x, double factor, double[] y, double[] out) {
    int n = blockSize();
    forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            out[i] = x[i] + factor * y[i];
          }
        });
  }
}
