package dev.burnish.flow.su2;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.cases.BoxTable;
import dev.burnish.flow.cases.MeshSource;
import dev.burnish.flow.settings.Triples;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.mesh.MeshFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** The mesh of an SU2 case: a file, or a box that SU2 would make. */
final class Su2Mesh {
  private Su2Mesh() {}

  static void write(Su2Config config, Path file, Table root) {
    Su2Option format = config.get("MESH_FORMAT", "SU2");
    switch (Su2Limits.supported(format, "another mesh", "SU2", "CGNS", "RECTANGLE", "BOX")) {
      case "RECTANGLE" -> box(config, 2, root.open("mesh"));
      case "BOX" -> box(config, 3, root.open("mesh"));
      default -> {
        Su2Option name = config.get("MESH_FILENAME", "mesh");
        root.put("mesh", fileName(name, format, file), name.origin());
      }
    }
  }

  /** Takes the settings with their overrides, and the back of each disk by its front. */
  static MeshFile read(Table root, Path file, Map<String, String> disks) {
    Setting mesh = root.get("mesh", "");
    if (mesh.value() instanceof Table table && BoxTable.isOne(table)) {
      return BoxTable.read(table).get();
    }
    if (!(mesh.value() instanceof String)) {
      throw mesh.mismatch("a file's name or a box, in an SU2 case");
    }
    return MeshSource.read(mesh, file, 0, false, disks).get();
  }

  /** SU2 8.5 adds the format's ending to a name that lacks it; older versions take it as it is. */
  private static String fileName(Su2Option option, Su2Option format, Path file) {
    String name = option.unquoted();
    if (name.toLowerCase(Locale.ROOT).matches(".*\\.(su2|cgns)")) {
      return name;
    }
    String whole = name + (format.word().equals("CGNS") ? ".cgns" : ".su2");
    Predicate<String> exists =
        tried -> Files.isRegularFile(new Setting("mesh", tried, option.origin()).pathBeside(file));
    return exists.test(name) && !exists.test(whole) ? name : whole;
  }

  private static void box(Su2Config config, int dim, Table mesh) {
    Su2Option size = config.get("MESH_BOX_SIZE", "33 33 33");
    size.vector();
    List<Setting> points =
        size.items().subList(0, dim).stream()
            .map(item -> new Setting("mesh.points", (long) size.number(item), size.origin()))
            .toList();
    mesh.put("geometry", "box", size.origin());
    mesh.put("points", points, size.origin());
    Su2Option lengths = config.get("MESH_BOX_LENGTH", "1 1 1");
    Su2Option offset = config.get("MESH_BOX_OFFSET", "0 0 0");
    Triples.put(mesh, "size", lengths.vector(), lengths.origin());
    Triples.put(mesh, "corner", offset.vector(), offset.origin());
  }
}
