package dev.burnish.app.report;

import dev.burnish.app.overlay.Trace;
import dev.burnish.app.results.RunResult;
import dev.burnish.app.terminal.Console;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One pair of axes in a report, and its curves. */
record Plot(String title, Axis across, Axis up, List<Series> series) {
  /** How an axis is divided. */
  enum Scale {
    LINEAR,
    /** Linear, with ticks at whole numbers only. */
    COUNT,
    LOGARITHMIC
  }

  /** How a series is drawn. */
  enum Style {
    LINE,
    DOTTED_LINE,
    CROSSES,
    CIRCLES,
    DASHED
  }

  record Axis(String label, Scale scale) {
    static Axis linear(String label) {
      return new Axis(label, Scale.LINEAR);
    }

    Map<String, Object> json() {
      return Map.of("label", label, "scale", Console.word(scale));
    }
  }

  /**
   * Points, in the order in which they are joined.
   *
   * @param colour an index into the report's colours, so that a run looks the same in every plot
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Series(String name, int colour, Style style, double[] x, double[] y) {
    private static final int MOST_BUCKETS = 1000;

    /** Black first, and last those that a run's own curves begin with. */
    private static final List<Integer> LAID_COLOURS = List.of(5, 2, 3, 4, 6, 1, 0);

    /** Returns a series for each run, in its colour. */
    static List<Series> of(
        Map<String, RunResult> runs,
        Style style,
        Function<RunResult, double[]> x,
        Function<RunResult, double[]> y) {
      List<Series> series = new ArrayList<>();
      runs.forEach(
          (name, run) ->
              series.add(new Series(name, series.size(), style, x.apply(run), y.apply(run))));
      return series;
    }

    /** Returns what is laid over a plot, in a colour for each name. */
    static List<Series> laid(List<Trace> traces) {
      List<String> names = traces.stream().map(Trace::name).distinct().toList();
      List<Series> series = new ArrayList<>();
      for (Trace trace : traces) {
        if (!trace.isEmpty()) {
          int colour = LAID_COLOURS.get(names.indexOf(trace.name()) % LAID_COLOURS.size());
          Style style = trace.isCurve() ? Style.DASHED : Style.CIRCLES;
          series.add(new Series(trace.name(), colour, style, trace.x(), trace.y()));
        }
      }
      return series;
    }

    /** Thins a long series to about a point for each pixel, keeping its ends and its peaks. */
    Map<String, Object> json(Html page) {
      int width = 1 + x.length / MOST_BUCKETS;
      float[] across = new float[Math.min(x.length, 2 * MOST_BUCKETS + 2)];
      float[] up = new float[across.length];
      int count = 0;
      for (int from = 0; from < x.length; from += width) {
        int to = Math.min(from + width, x.length);
        int lowest = from;
        int highest = from;
        for (int i = from; i < to; i++) {
          lowest = y[i] <= y[lowest] ? i : lowest;
          highest = y[i] > y[highest] ? i : highest;
        }
        for (int i = from; i < to; i++) {
          if (i == lowest || i == highest || i == 0 || i == x.length - 1) {
            across[count] = (float) x[i];
            up[count++] = (float) y[i];
          }
        }
      }
      return Map.of(
          "name", name,
          "colour", colour,
          "style", Console.word(style),
          "x", page.store(Arrays.copyOf(across, count)),
          "y", page.store(Arrays.copyOf(up, count)));
    }
  }

  Plot {
    series = series.stream().filter(one -> one.x().length > 0).toList();
  }

  /** Returns the plot with traces over it. Its own curve then needs a name in the legend. */
  Plot under(List<Trace> traces) {
    List<Series> laid = Series.laid(traces);
    List<Series> all = new ArrayList<>();
    for (Series own : series) {
      String name = own.name.isEmpty() && !laid.isEmpty() ? "this run" : own.name;
      all.add(new Series(name, own.colour, own.style, own.x, own.y));
    }
    all.addAll(laid);
    return new Plot(title, across, up, all);
  }

  Map<String, Object> json(Html page) {
    List<?> curves = series.stream().map(one -> one.json(page)).toList();
    return Map.of("x", across.json(), "y", up.json(), "series", curves);
  }
}
