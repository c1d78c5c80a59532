package dev.burnish.core;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.InvalidSettingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a stack from TOML. */
final class SolverToml {
  private static final String SOLVER = "solver";

  private SolverToml() {}

  static Stack read(Plugins plugins, String text) {
    TomlParseResult toml = Toml.parse(text.startsWith("\ufeff") ? text.substring(1) : text);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new BadInputException(
          "line " + error.position().line() + ": " + error.getMessage(), error);
    }
    TomlTable solver = toml.get(SOLVER) instanceof TomlTable table ? table : toml;
    try {
      return Stack.resolve(plugins, plain(solver));
    } catch (InvalidSettingException e) {
      TomlPosition at = solver.inputPositionOf(List.of(e.key().split("\\.", -1)));
      throw at == null ? e : new BadInputException("line " + at.line() + ": " + e.getMessage(), e);
    }
  }

  private static Map<String, Object> plain(TomlTable table) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      map.put(entry.getKey(), plainValue(entry.getValue()));
    }
    return map;
  }

  private static Object plainValue(Object value) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(SolverToml::plainValue).toList();
    }
    return value instanceof TomlTable table ? plain(table) : value;
  }
}
