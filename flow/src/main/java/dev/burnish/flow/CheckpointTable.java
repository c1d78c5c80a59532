package dev.burnish.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads a case's {@code [checkpoint]} table. */
final class CheckpointTable {
  private CheckpointTable() {}

  static Checkpointing read(Table table, Path caseFile) {
    table.allowing("interval", "start", "start_units");
    Optional<Setting> start = table.findUnlessOff("start");
    return new Checkpointing(
        table.get("interval", Checkpointing.USUAL.interval()).between(0, 1e9),
        start.map(name -> existing(name, caseFile)),
        table.findUnlessOff("start_units").map(units -> units(units.table())));
  }

  private static Path existing(Setting name, Path caseFile) {
    Path path = name.pathBeside(caseFile);
    if (!Files.exists(path)) {
      throw name.refuse("names " + path + ", which does not exist");
    }
    return path;
  }

  private static Checkpointing.Units units(Table table) {
    table.allowing("density", "sound_speed", "length");
    String advice = "give the freestream's, in the units of the restart";
    return new Checkpointing.Units(
        table.require("density", advice).positive(),
        table.require("sound_speed", advice).positive(),
        table.get("length", 1).positive());
  }
}
