package dev.burnish.flow.su2;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.Checkpointing;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.mesh.TextInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The restart that an SU2 case starts from.
 *
 * @param name its file, relative to the configuration
 * @param step the number of the time step that it holds; 0 in a steady case
 * @param origin the option that asks for it
 */
record Su2Start(String name, int step, String origin) {
  private static final int MOST_META_BYTES = 1 << 16;

  /**
   * Returns nothing if no restart is asked for or, with a note, if it cannot be had.
   *
   * @param obstacle why one would be of no use
   */
  static Optional<Su2Start> find(
      Su2Config config, Path caseFile, boolean unsteady, Optional<String> obstacle) {
    Su2Option restart = config.get("RESTART_SOL", "NO");
    if (!restart.yes()) {
      return Optional.empty();
    }
    Su2Option solution = config.get("SOLUTION_FILENAME", "solution.dat");
    int step = unsteady ? Math.max(config.count(config.get("RESTART_ITER", 1)) - 1, 0) : 0;
    List<String> names =
        names(
            solution.unquoted(),
            unsteady ? String.format(Locale.ROOT, "_%05d", step) : "",
            config.get("READ_BINARY_RESTART", "YES").yes());
    Optional<String> found =
        names.stream()
            .filter(
                name ->
                    Files.isRegularFile(
                        new Setting("the restart", name, solution.origin()).pathBeside(caseFile)))
            .findFirst();
    if (found.isEmpty() || obstacle.isPresent()) {
      String cause =
          found.isEmpty()
              ? "there is no " + withoutFolder(names.get(0)) + " or " + withoutFolder(names.get(1))
              : obstacle.orElseThrow();
      config.note(
          restart.describe(
              "asks for a restart, but " + cause + "; the run starts from the freestream."));
      return Optional.empty();
    }
    return Optional.of(new Su2Start(found.get(), step, restart.origin()));
  }

  /** SU2 8.5 drops only a restart's own endings from the name; older versions drop any. */
  private static List<String> names(String given, String step, boolean binary) {
    List<String> names = new ArrayList<>();
    for (String ending : List.of("\\.(dat|csv)$", "\\.[^./\\\\]*$")) {
      String stem = given.replaceFirst(ending, "") + step;
      names.add(stem + (binary ? ".dat" : ".csv"));
      names.add(stem + (binary ? ".csv" : ".dat"));
    }
    return names;
  }

  private static String withoutFolder(String name) {
    return name.replaceFirst(".*[/\\\\]", "");
  }

  void write(Checkpointing.Units units, Table root) {
    Table checkpoint = root.open("checkpoint");
    checkpoint.put("start", name, origin);
    Table given = checkpoint.open("start_units");
    given.put("density", units.density(), origin);
    given.put("sound_speed", units.soundSpeed(), origin);
    given.put("length", units.length(), origin);
  }

  /** Takes the angle that SU2 had reached in its search for a fixed lift, if it left one. */
  static void resumeAngle(Su2Config config, Path caseFile, Table flow) {
    Path meta = caseFile.resolveSibling("flow.meta");
    if (!config.get("DISCARD_INFILES", "NO").yes() && Files.isRegularFile(meta)) {
      new Su2Config(TextInput.read(meta, MOST_META_BYTES), meta.toString())
          .find("AOA")
          .ifPresent(angle -> angle.copyTo(flow, "alpha"));
    }
  }
}
