package dev.burnish.app.sections;

import dev.burnish.app.terminal.Digits;
import dev.burnish.rans.Up;
import dev.burnish.rans.geometry.Vec;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Planes from 0 at the root to 1 at the tip, and to -1 at the other tip of a whole wing. */
final class WingFrame implements Frame {
  private final int axis;
  private final boolean lifts;
  private final boolean whole;
  private final boolean slender;
  private final double root;
  private final double tip;

  WingFrame(List<Vec> body, Up up) {
    int across = up == Up.Y ? 2 : 1;
    int upward = 3 - across;
    // A body that is much taller than wide is a fin.
    lifts = size(body, upward) <= 3 * size(body, across);
    axis = lifts ? across : upward;
    double least = extent(body, axis).getMin();
    double most = extent(body, axis).getMax();
    whole = Math.abs(least + most) < 0.2 * (most - least);
    boolean rightward = Math.abs(least) <= Math.abs(most);
    root = whole ? (least + most) / 2 : rightward ? least : most;
    tip = whole || rightward ? most : least;
    slender = Math.abs(tip - root) < 0.2 * size(body, 0);
  }

  @Override
  public String symbol() {
    return "η";
  }

  @Override
  public String meaning() {
    return "η runs from 0 at %1$s = %2$s to 1 at %1$s = %3$s."
        .formatted(coordinate(), Digits.general(root, 4), Digits.general(tip, 4));
  }

  @Override
  public String coordinate() {
    return axis == 1 ? "y" : "z";
  }

  @Override
  public double position(double station) {
    return root + station * (tip - root);
  }

  @Override
  public double station(Vec point) {
    return (point.dot(Vec.axis(axis)) - root) / (tip - root);
  }

  @Override
  public List<Double> usualStations() {
    if (slender) {
      return List.of(0.0, 0.4, 0.8);
    }
    return whole ? List.of(-0.8, -0.4, 0.2, 0.4, 0.6, 0.8) : List.of(0.2, 0.4, 0.6, 0.8, 0.9, 0.95);
  }

  @Override
  public boolean lifts() {
    return lifts;
  }

  @Override
  public Vec downstream(Vec point) {
    return Vec.axis(0);
  }

  @Override
  public Vec up() {
    return Vec.axis(3 - axis);
  }

  private static double size(List<Vec> points, int axis) {
    DoubleSummaryStatistics extent = extent(points, axis);
    return extent.getMax() - extent.getMin();
  }

  private static DoubleSummaryStatistics extent(List<Vec> points, int axis) {
    return points.stream().mapToDouble(Vec.axis(axis)::dot).summaryStatistics();
  }
}
