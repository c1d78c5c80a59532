package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.Checkpointing;
import dev.burnish.flow.checkpoint.CaseDigest;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Reads a case's {@code [checkpoint]} table, and notes what a built-in mesh is made from. */
public final class CheckpointTable {
  private CheckpointTable() {}

  public static Checkpointing read(Table root, Path caseFile) {
    Table table = root.table("checkpoint").allowing("interval", "start", "start_units");
    Optional<Setting> start = table.findUnlessOff("start");
    return new Checkpointing(
        table.get("interval", Checkpointing.USUAL.interval()).between(0, 1e9),
        start.map(name -> existing(name, caseFile)),
        table.findUnlessOff("start_units").map(units -> units(units.table())),
        root.get("mesh", "").value() instanceof Table mesh ? recipe(mesh, caseFile) : "");
  }

  private static String recipe(Table mesh, Path caseFile) {
    Map<String, String> parts = new TreeMap<>();
    mesh.entries().forEach((key, setting) -> parts.put(key, ingredient(setting, caseFile)));
    return parts.toString();
  }

  /** A file counts by its content, since it may be edited or moved. */
  private static String ingredient(Setting setting, Path caseFile) {
    if (setting.value() instanceof Table table) {
      return recipe(table, caseFile);
    }
    if (setting.value() instanceof List) {
      return setting.list().stream().map(item -> ingredient(item, caseFile)).toList().toString();
    }
    if (setting.value() instanceof Number) {
      return CaseDigest.exact(setting.number());
    }
    if (setting.value() instanceof String name
        && !name.isBlank()
        && Files.isRegularFile(setting.pathBeside(caseFile))) {
      try (CheckedInputStream input =
          new CheckedInputStream(Files.newInputStream(setting.pathBeside(caseFile)), new CRC32())) {
        input.transferTo(OutputStream.nullOutputStream());
        return Long.toHexString(input.getChecksum().getValue());
      } catch (IOException e) {
        throw setting.refuse("names " + name + ", which cannot be read");
      }
    }
    return setting.value().toString();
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
