package dev.burnish.app;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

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
    CROSSES
  }

  record Axis(String label, Scale scale) {
    Map<String, Object> json() {
      return Map.of("label", label, "scale", Console.word(scale));
    }
  }

  /**
   * Points, whose x must not fall; a closed curve takes two series.
   *
   * @param colour an index into the report's colours, so that a run looks the same in every plot
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Series(String name, int colour, Style style, double[] x, double[] y) {
    private static final int MOST_BUCKETS = 400;

    Map<String, Object> json() {
      List<Float> across = new ArrayList<>();
      List<Float> up = new ArrayList<>();
      BitSet shown = shownPoints();
      for (int i = shown.nextSetBit(0); i >= 0; i = shown.nextSetBit(i + 1)) {
        across.add((float) x[i]);
        up.add((float) y[i]);
      }
      return Map.of(
          "name", name, "colour", colour, "style", Console.word(style), "x", across, "y", up);
    }

    /** Thins a long series to about a point for each pixel, keeping its ends and its peaks. */
    private BitSet shownPoints() {
      int width = style == Style.CROSSES ? 1 : 1 + x.length / MOST_BUCKETS;
      BitSet shown = new BitSet();
      shown.set(0);
      shown.set(x.length - 1);
      for (int from = 0; from < x.length; from += width) {
        int lowest = from;
        int highest = from;
        for (int i = from; i < Math.min(from + width, x.length); i++) {
          lowest = y[i] <= y[lowest] ? i : lowest;
          highest = y[i] > y[highest] ? i : highest;
        }
        shown.set(lowest);
        shown.set(highest);
      }
      return shown;
    }
  }

  Plot {
    series = series.stream().filter(one -> one.x().length > 0).toList();
  }

  Map<String, Object> json() {
    return Map.of(
        "x", across.json(), "y", up.json(), "series", series.stream().map(Series::json).toList());
  }
}
