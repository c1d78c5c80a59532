package dev.burnish.app.commands;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A case's {@code [solver]} table, laid over each of several presets. A preset skips the table of a
 * component that it does without: {@code smoother.cycles} must neither be refused by an unsmoothed
 * preset, nor give it a smoother.
 */
final class PresetStacks {
  private static final String PRESET = "preset";
  private static final List<String> COMPONENTS = List.of("smoother", "linear", "controller");

  private final Map<String, Stack> stacks = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** Throws a {@link BadInputException} unless every preset exists and takes the table. */
  PresetStacks(CaseFile caseFile, List<String> presets, Plugins plugins) {
    if (presets.isEmpty()) {
      throw new BadInputException("--presets names none; try --presets paper,paper-unsmoothed");
    }
    for (String preset : presets) {
      checkName(preset);
      Stack stack = resolve(caseFile, preset, plugins);
      noteTwins(preset, stack);
      stacks.put(preset, stack);
    }
  }

  Stack of(String preset) {
    return Objects.requireNonNull(stacks.get(preset));
  }

  /** Returns a sentence for each way in which the stacks may not be what the user expects. */
  List<String> notes() {
    return notes;
  }

  private void checkName(String preset) {
    if (!Stack.presets().contains(preset)) {
      throw new BadInputException(
          "--presets: no preset is named \""
              + preset
              + "\"; "
              + Spelling.suggest(preset, Stack.presets()));
    }
    if (stacks.containsKey(preset)) {
      throw new BadInputException("--presets names \"" + preset + "\" twice");
    }
  }

  private Stack resolve(CaseFile caseFile, String preset, Plugins plugins) {
    Map<String, Object> plain = Stack.resolve(plugins, Map.of(PRESET, preset)).settings();
    Map<String, Object> table = caseFile.solverTable();
    table.put(PRESET, preset);
    for (String component : COMPONENTS) {
      boolean used =
          plain.get(component) instanceof Map<?, ?> own && !"none".equals(own.get("type"));
      if (!used && table.remove(component) != null) {
        notes.add("the preset " + preset + " does without solver." + component + ", and skips it");
      }
    }
    try {
      return caseFile.stack(plugins, table);
    } catch (BadInputException e) {
      throw new BadInputException("with the preset " + preset + ": " + e.getMessage(), e);
    }
  }

  private void noteTwins(String preset, Stack stack) {
    stacks.forEach(
        (earlier, other) -> {
          Map<String, Object> renamed = new LinkedHashMap<>(other.settings());
          renamed.put(PRESET, preset);
          if (renamed.equals(stack.settings())) {
            notes.add("the case's solver keys make " + earlier + " and " + preset + " the same");
          }
        });
  }
}
