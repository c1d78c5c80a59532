package dev.burnish.app.run;

import com.google.common.collect.ImmutableMap;
import dev.burnish.app.terminal.Digits;
import dev.burnish.app.terminal.ErrorDigits;
import dev.burnish.flow.accuracy.Round;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The meshes of a refinement so far, for people and for the summary. */
final class Rounds {
  final List<Round> all = new ArrayList<>();

  /** Returns the last one in a sentence that any terminal can show. */
  String lastLine() {
    List<String> cells = row(all.size() - 1);
    return "Mesh %s, of %s vertices: cl %s, cd %s".formatted(cells.toArray()).replace("±", "+/-");
  }

  /** Returns a heading and a row for each. */
  List<List<String>> table() {
    return Stream.concat(
            Stream.of(List.of("mesh", "vertices", "cl", "cd")),
            IntStream.range(0, all.size()).mapToObj(this::row))
        .toList();
  }

  List<Map<String, Object>> json() {
    return all.stream()
        .<Map<String, Object>>map(
            round ->
                ImmutableMap.of(
                    "vertices", round.vertices(),
                    "cl", round.cl(),
                    "cl_error", round.clError(),
                    "cd", round.cd(),
                    "cd_error", round.cdError()))
        .toList();
  }

  private List<String> row(int k) {
    Round round = all.get(k);
    return List.of(
        String.valueOf(k + 1),
        Digits.grouped(round.vertices()),
        ErrorDigits.both(round.cl(), round.clError(), 6),
        ErrorDigits.both(round.cd(), round.cdError(), 7));
  }
}
