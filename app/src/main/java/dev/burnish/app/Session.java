package dev.burnish.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.burnish.app.results.Json;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.run.Interruption;
import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Runs one command after another for the Python package, so that only the first pays for Java's
 * start and the JIT.
 *
 * <p>A line of standard input is a JSON array of strings: the working folder, the results folder,
 * and the arguments of a command, if any. An empty array stops the command as Ctrl-C would, and the
 * end of the input ends the process at once.
 *
 * <p>Standard output has what the commands print, and lines of JSON after a record separator: the
 * {@code progress} that a terminal would show in place, and at last the {@code status}, the {@code
 * errors} and the names of Burnish's {@code files} in the results folder.
 */
final class Session {
  static final String COMMAND = "serve";

  private static final char RECORD_SEPARATOR = 0x1e;
  private static final JsonFactory JSON = new JsonFactory();

  private final Function<String[], CommandLine> commandLines;
  private final Output output = new Output();

  private static final class Output extends PrintWriter implements Console.Live {
    Output() {
      super(System.out, true, UTF_8);
    }

    @Override
    public void progress(String text) {
      send(Map.of("progress", text));
    }

    void send(Map<String, ?> message) {
      println(RECORD_SEPARATOR + Json.of(message).replace("\n", ""));
    }
  }

  Session(Function<String[], CommandLine> commandLines) {
    this.commandLines = commandLines;
  }

  /** Never returns. */
  void serve() {
    // A run's own hook would wait for the end of a process that means to go on.
    Runtime.getRuntime().addShutdownHook(new Thread(Session::halt));
    ExecutorService worker = Executors.newSingleThreadExecutor();
    output.send(Map.of("status", ExitStatus.SUCCESS));
    try {
      BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        List<String> request = strings(line);
        Interruption.ask(request.isEmpty());
        if (!request.isEmpty()) {
          worker.execute(() -> answer(request));
        }
      }
    } catch (IOException e) {
      output.println("error: a request cannot be read: " + e.getMessage());
    }
    halt();
  }

  private void answer(List<String> request) {
    StringWriter errors = new StringWriter();
    List<String> files = List.of();
    int status;
    try {
      Path working = Path.of(request.get(0));
      Path results = working.resolve(request.get(1));
      String[] arguments = request.subList(2, request.size()).toArray(String[]::new);
      status = arguments.length == 0 ? ExitStatus.SUCCESS : run(working, arguments, errors);
      files =
          Stream.of(ResultFile.values())
              .filter(file -> file.isOursIn(results))
              .map(file -> file.fileName)
              .toList();
    } catch (InvalidPathException e) {
      errors.write("error: " + e.getMessage());
      status = ExitStatus.BAD_INPUT;
    } catch (RuntimeException | Error failure) {
      status = ExitStatus.explain(failure, new PrintWriter(errors), "");
    }
    output.send(Map.of("status", status, "errors", errors.toString(), "files", files));
    // Left alone, the collector lets the leavings of many runs fill a twentieth of the machine.
    System.gc();
  }

  private int run(Path working, String[] arguments, StringWriter errors) {
    Clock.beginCommand();
    // Java cannot follow its caller into another folder.
    CommandLine command =
        commandLines
            .apply(arguments)
            .registerConverter(Path.class, working::resolve)
            .setOut(output)
            .setErr(new PrintWriter(errors));
    return Main.execute(command, arguments);
  }

  private static List<String> strings(String array) throws IOException {
    List<String> strings = new ArrayList<>();
    try (JsonParser json = JSON.createParser(array)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.VALUE_STRING) {
        strings.add(json.getText());
      }
    }
    return strings;
  }

  /** Results are written whole or not at all, so only a mesher that we started needs a word. */
  private static void halt() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(ExitStatus.NOT_CONVERGED);
  }
}
