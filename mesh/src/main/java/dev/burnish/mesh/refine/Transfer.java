package dev.burnish.mesh.refine;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Linear interpolation from the vertices of a mesh to those of one that was made from it. */
public final class Transfer {
  static final Transfer NONE = new Transfer(List.of());

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Stage(int sources, int[] starts, int[] parents, double[] weights) {}

  private final List<Stage> stages;

  private Transfer(List<Stage> stages) {
    this.stages = stages;
  }

  /** Returns the values at the new vertices. A vertex may have any number of them. */
  public double[] carry(double[] values) {
    double[] given = values;
    for (Stage stage : stages) {
      double[] carried = new double[given.length / stage.sources * (stage.starts.length - 1)];
      sweep(stage, given, carried, false);
      given = carried;
    }
    return given;
  }

  /** The transpose of {@link #carry}: shares each new vertex's values among the old ones. */
  public double[] gather(double[] values) {
    double[] given = values;
    for (Stage stage : Lists.reverse(stages)) {
      double[] gathered = new double[given.length / (stage.starts.length - 1) * stage.sources];
      sweep(stage, gathered, given, true);
      given = gathered;
    }
    return given;
  }

  Transfer then(Transfer next) {
    return new Transfer(Stream.concat(stages.stream(), next.stages.stream()).toList());
  }

  private static void sweep(Stage stage, double[] atOld, double[] atNew, boolean backward) {
    int width = atOld.length / stage.sources;
    for (int v = 0; v < stage.starts.length - 1; v++) {
      for (int at = stage.starts[v]; at < stage.starts[v + 1]; at++) {
        for (int k = 0; k < width; k++) {
          if (backward) {
            atOld[stage.parents[at] * width + k] += stage.weights[at] * atNew[v * width + k];
          } else {
            atNew[v * width + k] += stage.weights[at] * atOld[stage.parents[at] * width + k];
          }
        }
      }
    }
  }

  /** Numbers the new vertices as they are added. */
  static final class Builder {
    private final int sources;
    private final IntStream.Builder starts = IntStream.builder().add(0);
    private final IntStream.Builder parents = IntStream.builder();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private int entries;
    private int vertices;

    Builder(int sources) {
      this.sources = sources;
    }

    /** Returns one in which the old vertices keep their numbers. */
    static Builder keeping(int sources) {
      Builder builder = new Builder(sources);
      IntStream.range(0, sources).forEach(builder::mean);
      return builder;
    }

    int mean(int... corners) {
      for (int corner : corners) {
        add(corner, 1.0 / corners.length);
      }
      starts.add(entries);
      return vertices++;
    }

    int between(int from, int to, double fraction) {
      add(from, 1 - fraction);
      add(to, fraction);
      starts.add(entries);
      return vertices++;
    }

    Transfer build() {
      return new Transfer(
          List.of(
              new Stage(
                  sources,
                  starts.build().toArray(),
                  parents.build().toArray(),
                  weights.build().toArray())));
    }

    private void add(int parent, double weight) {
      parents.add(parent);
      weights.add(weight);
      entries++;
    }
  }
}
