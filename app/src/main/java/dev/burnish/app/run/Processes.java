package dev.burnish.app.run;

import dev.burnish.app.options.PluginOptions;
import dev.burnish.app.options.RunOptions;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.FlowSolver;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Cluster;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Ranks;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.locks.LockSupport;

/**
 * The processes that were started with this one. Rank 0 runs the command as it would alone, so it
 * is the only one that reads, prints and writes; the others join in when it solves.
 */
public final class Processes {
  /** A launcher may kill all ranks when one ends, so those with nothing to say end last. */
  private static final long NANOS_TO_HEAR_THE_SPEAKER = 3_000_000_000L;

  public final Ranks ranks;
  private boolean enlisted;

  public Processes(Ranks ranks) {
    this.ranks = ranks;
  }

  /** Ends the process if there are others that it cannot reach, as it must not run on its own. */
  public static Processes join() {
    for (Cluster cluster : ServiceLoader.load(Cluster.class)) {
      try {
        Ranks ranks = cluster.join();
        if (ranks.count() > 1) {
          return new Processes(ranks);
        }
      } catch (BadInputException unreachable) {
        if (cluster.speaksForMachine()) {
          ExitStatus.explain(unreachable, errors(), "");
        } else {
          LockSupport.parkNanos(NANOS_TO_HEAR_THE_SPEAKER);
        }
        System.exit(ExitStatus.BAD_INPUT);
      }
    }
    return new Processes(Ranks.alone());
  }

  /** On rank 0, starts the threads of all ranks. */
  Processor enlist(RunOptions options) {
    Processor processor = options.startProcessor(ranks);

    int threads = options.threads == null ? 0 : options.threads;
    ranks.share(List.of(threads, options.kernels, options.plugins.folders));
    enlisted = true;
    return processor;
  }

  /** On the other ranks, works until rank 0 ends. Returns an exit status. */
  public int follow() {
    List<?> flags = (List<?>) ranks.receive(0);
    try {
      if (!flags.isEmpty()) {
        work((Integer) flags.get(0), (Kernels) flags.get(1), (List<?>) flags.get(2));
      }
      return ExitStatus.SUCCESS;
    } catch (RuntimeException | Error failure) {
      ranks.recover(failure);
      return ExitStatus.explain(failure, errors(), "rank " + ranks.rank() + ": ");
    }
  }

  public void leave(int status) {
    try {
      if (enlisted) {
        FlowSolver.dismiss(ranks);
      } else if (ranks.leads()) {
        ranks.share(List.of());
      }
    } finally {
      ranks.leave(status);
    }
  }

  @SuppressWarnings("try") // The interruption is only held.
  private void work(int threads, Kernels kernels, List<?> folders) {
    PluginOptions options = new PluginOptions();
    folders.forEach(folder -> options.folders.add((Path) folder));
    Plugins plugins = options.load();
    Console silent = new Console(new PrintWriter(Writer.nullWriter()), false);
    try (Processor processor =
            Processor.start(threads > 0 ? threads : ranks.cores(), kernels, ranks);
        Interruption signal = new Interruption(silent, Thread.currentThread()::interrupt)) {
      FlowSolver.follow(processor, settings -> Stack.resolve(plugins, settings));
    }
  }

  private static PrintWriter errors() {
    return new PrintWriter(System.err, true, Charset.defaultCharset());
  }
}
