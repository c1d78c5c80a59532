package dev.burnish.flow;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.settings.Overrides;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Processor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a case that has no flow, because the residual plugin that it names is the whole problem.
 */
public final class EquationsCase {
  private EquationsCase() {}

  /**
   * Returns the stack of a TOML case whose residual is built from a {@link Processor} alone, or
   * nothing for any other case.
   *
   * @param overrides as for {@link CaseFile#read}
   * @throws BadInputException with the file and line, or the assignment, that is at fault
   */
  public static Optional<Stack> read(Path file, List<String> overrides, Plugins plugins) {
    if (CaseFile.endsIn(file, ".cfg")) {
      return Optional.empty();
    }
    Table root = Overrides.applied(overrides, CaseFile.toml(file));
    Table solver = root.table("solver");
    if (!(solver.bare().get("residual") instanceof Map<?, ?> residual
        && residual.containsKey("type"))) {
      return Optional.empty();
    }
    Stack stack = CaseFile.resolve(plugins, solver, solver.bare());
    if (!stack.problemType().equals(Optional.of(Processor.class))) {
      return Optional.empty();
    }
    root.allowing("solver");
    return Optional.of(stack);
  }
}
