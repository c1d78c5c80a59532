package dev.burnish.benchmarks.speed;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Experiment;
import dev.burnish.benchmarks.harness.KeepingBenchmark;
import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.Launcher;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs Burnish and SU2 in turn on the shared cases. */
@Command(name = "peer", description = "Time Burnish and SU2 on the same meshes and threads.")
public final class PeerCommand extends KeepingBenchmark {
  private static final int THREADS = 2;
  private static final int REPEATS_OF_A_SHORT_RUN = 3;
  private static final double SHORT_SECONDS = 75;

  @Option(
      names = "--su2",
      paramLabel = "PATH",
      description = "SU2_CFD, built with OpenMP. Without it, SU2's kept runs stand.")
  @Nullable Path program;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Default: 3 of a run that takes under 75 s, and 1 of a longer one.")
  @Nullable Integer repeats;

  PeerCommand() {
    super("speed.out/peer");
  }

  @Override
  protected void measure() throws IOException {
    if (repeats != null && repeats < 1) {
      throw new BadInputException("--repeats must be at least 1, but is " + repeats);
    }
    Optional<Su2> su2 = Optional.ofNullable(program).map(Su2::new);
    for (String name : chosen(PeerTables.CASES, name -> name)) {
      attempt(name, () -> race(name, su2));
    }
  }

  @Override
  protected void publishKept() throws IOException {
    List<Race> races = new ArrayList<>();
    for (String name : PeerTables.CASES) {
      Race.in(results, name).ifPresent(races::add);
    }
    if (!races.isEmpty()) {
      publish(DocsPage.SPEED, "peer", PeerTables.report(races));
      print(
          TimeShares.of(
                  races.stream().map(Race::name).toList(), races.stream().map(Race::first).toList())
              .toString());
    }
  }

  private void race(String name, Optional<Su2> su2) throws IOException {
    Experiment experiment =
        new Experiment(name, Race.BURNISH, List.of("turbulence.wall_law=false")).with(solverKeys());
    // Untimed, so that the launcher has built and the mesh is in the file cache, as SU2's copy is.
    Path untimed = results.resolve(name).resolve("untimed");
    launcher(THREADS).run(experiment.with(List.of("solver.max_steps=0")), untimed);
    Kept.delete(untimed);

    boolean ours = true;
    boolean theirs = su2.isPresent();
    for (int repeat = 1; ours || theirs; repeat++) {
      if (ours) {
        Path folder = Race.folder(results, name, Race.BURNISH, repeat);
        perform(experiment, THREADS, folder);
        ours = goesOn(name, Race.BURNISH, repeat);
      }
      if (theirs) {
        runPeer(su2.orElseThrow(), experiment, Race.folder(results, name, Race.SU2, repeat));
        theirs = goesOn(name, Race.SU2, repeat);
      }
    }
  }

  private void runPeer(Su2 su2, Experiment experiment, Path folder) throws IOException {
    String name = experiment.caseName() + "/" + Race.SU2;
    if (reuse && Su2.in(folder).isPresent()) {
      print(name + ": kept");
      return;
    }
    print(name + ": running; see " + Launcher.logOf(folder));
    su2.run(Checkout.shared("cases/" + experiment.caseName()), THREADS, folder);
    Crossing run = Su2.in(folder).orElseThrow();
    print("  " + run.iterations() + " iterations, " + Numbers.fixed(run.seconds(), 1) + " s");
  }

  /** Drops the repeats that an earlier command left, since they may be of another build. */
  private boolean goesOn(String name, String side, int done) throws IOException {
    List<Path> folders = Race.folders(results, name, side);
    for (int stale = folders.size() - 1; !reuse && stale >= done; stale--) {
      Kept.delete(folders.get(stale));
    }
    boolean isShort = Usage.in(folders.get(0)).orElseThrow().seconds() < SHORT_SECONDS;
    return done < (repeats != null ? repeats : isShort ? REPEATS_OF_A_SHORT_RUN : 1);
  }
}
