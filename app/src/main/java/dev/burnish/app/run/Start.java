package dev.burnish.app.run;

import dev.burnish.app.results.ResultFolder;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Processor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a run begins with.
 *
 * @param checkpoint what it goes on from, if it is not a new run
 * @param flows what a new run starts from; none for the freestream
 * @param notes sentences that tell the user so
 */
public record Start(@Nullable Checkpoint checkpoint, List<FlowState> flows, List<String> notes) {
  static final Start FREESTREAM = new Start(null, List.of(), List.of());

  private static final String ADVICE = "Leave out --restart to begin anew";

  /** Returns the start that the case names. */
  static Start named(FlowCase flowCase) {
    Optional<FlowState> flow = FlowState.startOf(flowCase);
    if (flow.isEmpty()) {
      return FREESTREAM;
    }
    String how = flow.get().isOn(flowCase.mesh()) ? "" : ", interpolated from its mesh";
    Path file = flowCase.checkpointing().start().orElseThrow();
    // Notes go into the report, which people share, so they hold no folders.
    Path name = file.toAbsolutePath().normalize().getFileName();
    return new Start(null, List.of(flow.get()), List.of("starting from the flow in " + name + how));
  }

  /** Returns the case as {@code --restart} takes it up in these folders, which share it. */
  public static CaseFile caseToRestart(CaseFile caseFile, List<Path> folders) {
    return folders.stream()
        .map(folder -> folder.resolve(Checkpoint.FILE))
        .filter(Files::exists)
        .findFirst()
        .map(file -> caseFile.resuming(read(file)))
        .orElse(caseFile);
  }

  /** Returns what {@code --restart} means for this folder. */
  static Start restarting(
      FlowCase flowCase, FlowSolver solver, ResultFolder folder, Processor processor) {
    Path file = folder.checkpoint();
    if (!Files.exists(file)) {
      Start start = named(flowCase);
      String instead = start.flows.isEmpty() ? "; starting from the freestream" : "";
      return start.after("there is no " + Checkpoint.FILE + " to restart from" + instead);
    }
    Checkpoint checkpoint = read(file);
    List<String> differences = solver.differences(checkpoint);
    if (differences.isEmpty()) {
      return resuming(checkpoint, solver, processor);
    }
    String differs = "is of a case that differs in " + String.join(", ", differences);
    boolean sameMesh = !differences.contains("mesh");
    // Starting time again at 0 is never what a forgotten --set was meant to do.
    if (!sameMesh || (flowCase.timing().isPresent() && checkpoint.position().timeStep() > 0)) {
      throw new BadInputException(
          (file + ": the checkpoint " + (sameMesh ? differs : "is of another mesh") + ". ")
              + (ADVICE + ", and add --start " + folder.path() + " to start from its flow"));
    }
    return new Start(
        null,
        List.of(checkpoint.flow()),
        List.of("the checkpoint " + differs + "; starting a new run from its flow"));
  }

  /** Returns the folder's checkpoint as a start, if it is of just this case and mesh. */
  static Optional<Start> ownCheckpoint(
      FlowSolver solver, ResultFolder folder, Processor processor) {
    return Optional.of(folder.checkpoint())
        .filter(Files::exists)
        .map(Start::read)
        .filter(checkpoint -> solver.differences(checkpoint).isEmpty())
        .map(checkpoint -> resuming(checkpoint, solver, processor));
  }

  static Start resuming(Checkpoint checkpoint, FlowSolver solver, Processor processor) {
    Checkpoint.Position at = checkpoint.position();
    String note =
        ("restarting after step " + at.step())
            + (at.timeStep() > 0 ? " of time step " + at.timeStep() : "")
            + (checkpoint.threads() == processor.threads()
                    && checkpoint.ranks() == processor.ranks().count()
                ? ""
                : "; on another number of threads or ranks, the last digits will differ");
    List<String> notes = new ArrayList<>(solver.notesOn(checkpoint));
    notes.add(note);
    return new Start(checkpoint, List.of(), notes);
  }

  private static Checkpoint read(Path file) {
    try {
      return Checkpoint.read(file);
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + ". " + ADVICE, e);
    }
  }

  /** Returns the same start with a note before its own. */
  Start after(String note) {
    List<String> all = new ArrayList<>(List.of(note));
    all.addAll(notes);
    return new Start(checkpoint, flows, all);
  }

  FlowSolution solve(FlowSolver solver, FlowSolver.Listener listener) {
    return checkpoint == null
        ? solver.solveFrom(flows, listener)
        : solver.resume(checkpoint, listener);
  }
}
