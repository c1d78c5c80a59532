package dev.burnish.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The listed experiments, with the results that a folder holds for them. */
final class KeptRuns {
  static final String NOT_RUN = "not run";

  private final List<Experiment> experiments;
  private final Map<String, KeptRun> runs = new HashMap<>();

  KeptRuns(List<Experiment> experiments, Path folder) throws IOException {
    this.experiments = experiments;
    for (Experiment experiment : experiments) {
      String name = experiment.name();
      KeptRun.in(folder.resolve(name)).ifPresent(run -> runs.put(name, run));
    }
  }

  Optional<KeptRun> find(String caseName, String run) {
    return Optional.ofNullable(runs.get(caseName + "/" + run));
  }

  Optional<KeptRun.Work> work(String caseName, String run, int timeStep, double orders) {
    return find(caseName, run).flatMap(kept -> kept.work(timeStep, orders));
  }

  boolean lists(String caseName, String run) {
    return experiments.stream().anyMatch(e -> e.caseName().equals(caseName) && e.run().equals(run));
  }

  List<String> sharedCasesListing(String run) {
    return experiments.stream()
        .filter(experiment -> experiment.isShared() && experiment.run().equals(run))
        .map(Experiment::caseName)
        .toList();
  }

  /** Tells how each run was made, which need not be as the list now says. */
  Table provenance() {
    Table table = new Table("Run", "Vertices", "Threads", "Keys");
    for (Experiment experiment : experiments) {
      KeptRun run = runs.get(experiment.name());
      String name = "`" + experiment.name() + "`";
      if (run == null) {
        table.add(name, "", "", NOT_RUN);
      } else {
        table.add(
            name,
            Table.fixed(run.number("vertices"), 0),
            Table.fixed(run.number("threads"), 0),
            run.keys().isEmpty() ? "not recorded" : "`" + String.join(" ", run.keys()) + "`");
      }
    }
    return table;
  }
}
