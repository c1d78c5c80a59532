package dev.burnish.app.results;

import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.mesh.files.WholeFile;
import dev.burnish.spi.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes way in a folder for new results. Only what Burnish wrote is moved or deleted. */
public final class EarlierResults {
  /** A draft that has lain for so long belongs to a process that was killed. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private EarlierResults() {}

  /** Throws if something that Burnish did not write has the name of one of these files. */
  public static void refuseStrangers(Path folder, Set<ResultFile> toWrite) {
    List<Path> strangers = new ArrayList<>();
    List<Path> folders = new ArrayList<>(List.of(folder));
    for (ResultFile file : toWrite) {
      if (exists(file.in(folder)) && !file.isOursIn(folder)) {
        strangers.add(file.in(folder));
      }
    }
    if (toWrite.contains(ResultFile.FLOW_FRAMES)) {
      folders.add(folder.resolve(TimeSeries.FRAMES));
      strangers.addAll(TimeSeries.strangersAmongFrames(folder));
    }
    folders.stream()
        .filter(each -> exists(each) && !Files.isDirectory(each))
        .forEach(strangers::add);
    if (!strangers.isEmpty()) {
      String it = strangers.size() == 1 ? "it" : "them";
      throw new BadInputException(
          String.join(", ", strangers.stream().map(Path::toString).toList())
              + (": Burnish did not write " + it + ", and will not move or replace " + it)
              + (". Rename " + it + ", or choose another folder with --out"));
    }
  }

  /**
   * Moves the results of one command to a new subfolder, or deletes them, so that none is taken for
   * the next run's. Returns a note, if any were moved.
   */
  public static List<String> clear(Path folder, Set<ResultFile> files, boolean delete) {
    List<Path> found = new ArrayList<>();
    for (ResultFile file : EnumSet.copyOf(files)) {
      if (file.isOursIn(folder)) {
        found.add(file.in(folder));
      }
    }
    if (files.contains(ResultFile.FLOW_FRAMES)) {
      found.addAll(TimeSeries.framesAfter(0, folder));
    }
    deleteAbandonedDrafts(folder);
    int number = 1;
    while (exists(folder.resolve("earlier-" + number))) {
      number++;
    }
    Path keep = folder.resolve("earlier-" + number);
    for (Path file : found) {
      try {
        if (delete) {
          Files.delete(file);
        } else {
          Path kept = keep.resolve(folder.toAbsolutePath().relativize(file.toAbsolutePath()));
          Files.createDirectories(kept.resolveSibling(""));
          Files.move(file, kept);
        }
      } catch (IOException e) {
        throw FileTrouble.writing(file, e);
      }
    }
    return delete || found.isEmpty()
        ? List.of()
        : List.of("the earlier results are now in " + keep + "; --overwrite would replace them");
  }

  /**
   * For a command that goes on with its own files. All commands name their report alike, so it is
   * cleared if another has left results here too.
   */
  public static List<String> goOn(Path folder, Set<ResultFile> own, boolean delete) {
    deleteAbandonedDrafts(folder);
    boolean shared =
        Stream.of(ResultFile.SUMMARY, ResultFile.POLAR, ResultFile.COMPARISON)
            .anyMatch(file -> !own.contains(file) && file.isOursIn(folder));
    return shared ? clear(folder, Set.of(ResultFile.REPORT), delete) : List.of();
  }

  private static void deleteAbandonedDrafts(Path folder) {
    long before = System.currentTimeMillis() - ABANDONED.toMillis();
    File[] drafts =
        folder
            .toFile()
            .listFiles(file -> WholeFile.isDraft(file.getName()) && file.lastModified() < before);
    for (File draft : drafts == null ? new File[0] : drafts) {
      try {
        Files.deleteIfExists(draft.toPath());
      } catch (IOException anotherUsers) {
        // It is in nobody's way.
      }
    }
  }

  private static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }
}
