package dev.burnish.benchmarks.robustness;

import dev.burnish.benchmarks.report.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Draws runs that lie between two of one group of the sweep. Every quantity goes the same share of
 * the way, so no run joins extremes that the sweep keeps apart.
 */
final class RandomRuns {
  private static final Pattern FOUR_DIGITS = Pattern.compile("naca\\d{4}(-blunt)?");

  private RandomRuns() {}

  static List<SweepRun> draw(List<List<SweepRun>> groups, int count, long seed) {
    Random random = new Random(seed);
    List<SweepRun> builtIn =
        groups.stream().flatMap(List::stream).filter(run -> !run.isShared()).toList();
    List<SweepRun> drawn = new ArrayList<>();
    while (drawn.size() < count) {
      SweepRun from = builtIn.get(random.nextInt(builtIn.size()));
      List<SweepRun> partners =
          groups.stream()
              .filter(group -> group.contains(from))
              .flatMap(List::stream)
              .filter(to -> !to.equals(from))
              .filter(to -> to.geometry().equals(from.geometry()) || haveFourDigits(from, to))
              .toList();
      if (!partners.isEmpty()) {
        drawn.add(
            between(from, partners.get(random.nextInt(partners.size())), random.nextDouble()));
      }
    }
    return drawn;
  }

  /** The trailing edge, the kind of cell, the units and the place are those of the first. */
  static SweepRun between(SweepRun from, SweepRun to, double share) {
    String fineness = Numbers.fixed(geometric(from.fineness(), to.fineness(), share), 2);
    return new SweepRun(
        haveFourDigits(from, to) ? section(from.geometry(), to.geometry(), share) : from.geometry(),
        from.equations(),
        Numbers.fixed(linear(from.mach(), to.mach(), share), 3),
        Numbers.fixed(linear(from.alpha(), to.alpha(), share), 2),
        from.isViscous() ? "" + Math.round(geometric(from.reynolds(), to.reynolds(), share)) : "-",
        from.mesh().replace(from.fineness(), fineness));
  }

  private static boolean haveFourDigits(SweepRun from, SweepRun to) {
    return Stream.of(from, to).map(SweepRun::geometry).allMatch(FOUR_DIGITS.asMatchPredicate());
  }

  private static String section(String from, String to, double share) {
    long camber = Math.round(linear(from.substring(4, 5), to.substring(4, 5), share));
    long thickness = Math.round(linear(from.substring(6, 8), to.substring(6, 8), share));
    char crest = camber == 0 ? '0' : (from.charAt(4) == '0' ? to : from).charAt(5);
    return String.format(
        Locale.ROOT, "naca%d%c%02d%s", camber, crest, thickness, from.substring(8));
  }

  private static double linear(String from, String to, double share) {
    return (1 - share) * Double.parseDouble(from) + share * Double.parseDouble(to);
  }

  private static double geometric(String from, String to, double share) {
    return Math.pow(Double.parseDouble(from), 1 - share) * Math.pow(Double.parseDouble(to), share);
  }
}
