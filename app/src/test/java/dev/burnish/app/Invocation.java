package dev.burnish.app;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import picocli.CommandLine;

/** What a command printed, and its exit status. */
public record Invocation(int status, String out, String err) {
  public static final String EXAMPLE = "../examples/transonic-airfoil.toml";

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
