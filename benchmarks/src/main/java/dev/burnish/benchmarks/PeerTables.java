package dev.burnish.benchmarks;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The comparison with SU2: its targets, its times and where Burnish's go. */
final class PeerTables {
  private static final List<String> SMALL =
      List.of("rae2822", "naca0012", "flat-plate", "onera-m6-coarse");
  private static final String TETRAHEDRA = "onera-m6-coarse-tets";
  private static final String LARGE = "onera-m6";

  static final List<String> CASES =
      Stream.concat(SMALL.stream(), Stream.of(TETRAHEDRA, LARGE)).toList();

  private PeerTables() {}

  static Report report(Map<String, Race> races, boolean wantsAll) {
    Targets targets = new Targets();
    targets.atLeast("`" + LARGE + "`, times faster", ratio(races, LARGE), 5, "×", wantsAll);
    targets.atLeast("`" + TETRAHEDRA + "`", ratio(races, TETRAHEDRA), 3, "×", wantsAll);
    List<Spread> small = SMALL.stream().flatMap(name -> ratio(races, name).stream()).toList();
    Optional<List<Spread>> whole = Optional.of(small).filter(all -> all.size() == SMALL.size());
    targets.atLeast(
        "The four others, geometric mean", whole.map(Spread::geometricMean), 2, "×", wantsAll);
    targets.atLeast("The least of those four", whole.map(PeerTables::least), 1, "×", wantsAll);

    Report report = targets.report();
    if (!races.isEmpty()) {
      report.add(times(races.values()));
      Map<String, KeptRun> runs = new LinkedHashMap<>();
      races.forEach((name, race) -> runs.put("`" + name + "`", race.first()));
      report.add(TimeShares.of(runs));
      report.add(
          Provenance.of(
              runs.values(),
              races.values().stream()
                  .flatMap(race -> Stream.concat(race.burnish().stream(), race.su2().stream()))
                  .map(Crossing::usage)
                  .toList()));
    }
    return report;
  }

  private static Optional<Spread> ratio(Map<String, Race> races, String name) {
    return Optional.ofNullable(races.get(name))
        .filter(race -> !race.su2().isEmpty())
        .map(Race::ratio);
  }

  /** A ratio that is NaN counts as the least. */
  private static Spread least(List<Spread> ratios) {
    return ratios.stream().max(Comparator.comparingDouble(ratio -> -ratio.median())).orElseThrow();
  }

  private static Table times(Collection<Race> races) {
    Table table =
        new Table(
            "Case",
            "Vertices",
            "Runs",
            "Burnish, s",
            "SU2, s",
            "Ratio",
            "Steps / vectors",
            "SU2 iterations",
            "Burnish, MB",
            "SU2, MB");
    for (Race race : races) {
      int steps = race.burnish().get(0).iterations();
      table.add(
          "`" + race.name() + "`",
          Table.fixed(race.first().number("vertices"), 0),
          race.burnish().size() + " and " + race.su2().size(),
          seconds(race.burnish()),
          seconds(race.su2()),
          (race.isLowerBound() ? "over " : "") + race.ratio().format(2, "×"),
          steps + " / " + Table.fixed(race.first().history().vectorsSoFar()[steps], 0),
          race.su2().isEmpty() ? "" : Table.count(race.su2().get(0).iterations()),
          megabytes(race.burnish()),
          megabytes(race.su2()));
    }
    return table;
  }

  private static String seconds(List<Crossing> runs) {
    Spread seconds = Spread.of(runs, Crossing::seconds);
    if (Double.isNaN(seconds.median())) {
      String after = Spread.of(runs, run -> run.usage().seconds()).format(0, "");
      return runs.isEmpty()
          ? KeptRuns.NOT_RUN
          : "short of " + Crossing.ORDERS + " orders after " + after;
    }
    return seconds.format(seconds.median() < 10 ? 2 : 1, "");
  }

  private static String megabytes(List<Crossing> runs) {
    double most = Spread.of(runs, run -> run.usage().peakBytes()).most();
    return Double.isNaN(most) ? "" : Table.fixed(most / 1e6, 0);
  }
}
