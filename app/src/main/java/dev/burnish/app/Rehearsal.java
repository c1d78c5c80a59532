package dev.burnish.app;

import dev.burnish.core.Plugins;
import dev.burnish.flow.CaseFile;
import java.io.File;
import java.util.List;

/**
 * Reads the case on an idle core while the command line is being parsed, and throws the result
 * away. Nearly all the time of a first reading goes in loading classes, which this gets done early.
 */
final class Rehearsal implements Runnable {
  private final String[] arguments;

  Rehearsal(String[] arguments) {
    this.arguments = arguments;
  }

  @Override
  public void run() {
    for (String argument : arguments) {
      File file = new File(argument);
      if (argument.endsWith(".toml") && file.isFile()) {
        try {
          CaseFile.read(file.toPath(), List.of()).stack(Plugins.discover());
        } catch (RuntimeException leftForTheRealReading) {
          return;
        }
      }
    }
  }
}
