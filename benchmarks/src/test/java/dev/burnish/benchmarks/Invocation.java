package dev.burnish.benchmarks;

import java.io.PrintWriter;
import java.io.StringWriter;

/** What one command printed, with single spaces, and its exit status. */
public record Invocation(int status, String output) {
  public static Invocation of(String... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    int status = Main.commandLine().setOut(writer).setErr(writer).execute(arguments);
    return new Invocation(status, output.toString().replaceAll(" +", " "));
  }
}
