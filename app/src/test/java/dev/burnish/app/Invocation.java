package dev.burnish.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import picocli.CommandLine;

/** What a command printed, and its exit status. */
public record Invocation(int status, String out, String err) {
  public static final String EXAMPLE = "../examples/transonic-airfoil.toml";

  /** Runs a command on a folder's case.toml, on one thread, with results in a folder beside it. */
  static Invocation inFolder(Path folder, String command, String out, String... flags) {
    Stream<Object> words =
        Stream.of(
            command, folder.resolve("case.toml"), "--threads=1", "--out", folder.resolve(out));
    return of(Stream.concat(words, Stream.of(flags)).toArray());
  }

  static JsonNode summary(Path folder, String out) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(out + "/summary.json").toFile());
  }

  /** Runs a command in this JVM. */
  public static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    CommandLine command =
        Main.commandLine().setOut(new PrintWriter(out, true)).setErr(new PrintWriter(err, true));
    int status =
        Main.execute(command, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }
}
