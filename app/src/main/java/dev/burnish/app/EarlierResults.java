package dev.burnish.app;

import dev.burnish.flow.Checkpoint;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Clears a folder of the files that a run writes, so that none is taken for the next run's. */
final class EarlierResults {
  /** The checkpoint goes first: if we are killed half way, nothing restarts on half a history. */
  private static final List<String> FILES =
      List.of(
          Checkpoint.FILE,
          ResultFolder.SUMMARY,
          ResultFolder.HISTORY,
          ResultFolder.SURFACE,
          ResultFolder.FLOW_VTU,
          ResultFolder.SURFACE_VTU,
          HtmlReport.FILE,
          TimeSeries.FORCES,
          "flow.pvd",
          "surface.pvd",
          CompareCommand.FILE,
          EquationsRun.STATE,
          Polar.FILE);

  private EarlierResults() {}

  /** Moves them to a new subfolder, or deletes them. Returns a note, if any were moved. */
  static List<String> clear(Path folder, boolean delete) {
    List<String> found = new ArrayList<>();
    for (String name : FILES) {
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        found.add(name);
      }
    }
    for (File frame : TimeSeries.framesAfter(0, folder)) {
      found.add(TimeSeries.FRAMES + "/" + frame.getName());
    }
    if (found.isEmpty()) {
      return List.of();
    }
    int number = 1;
    while (Files.exists(folder.resolve("earlier-" + number), LinkOption.NOFOLLOW_LINKS)) {
      number++;
    }
    Path keep = folder.resolve("earlier-" + number);
    for (String name : found) {
      try {
        if (delete) {
          Files.delete(folder.resolve(name));
        } else {
          Files.createDirectories(keep.resolve(name).resolveSibling(""));
          Files.move(folder.resolve(name), keep.resolve(name));
        }
      } catch (IOException e) {
        throw ResultFolder.cannotWrite(folder.resolve(name), e);
      }
    }
    return delete
        ? List.of()
        : List.of("the earlier results are now in " + keep + "; --overwrite would replace them");
  }
}
