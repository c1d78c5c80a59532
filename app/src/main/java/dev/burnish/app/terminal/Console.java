package dev.burnish.app.terminal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Prints lines that read the same in every locale, and that no name in a file can disturb. Only a
 * terminal gets colour, and a line that changes in place.
 */
public final class Console {
  private static final String ESCAPE = "\u001b[";
  private static final String ERASE_LAST_LINE = "\r" + ESCAPE + "A" + ESCAPE + "J";
  private static final int WIDTH = 100;

  private final PrintWriter writer;
  private final boolean terminal;
  private boolean progressShown;

  /** A writer to a program that shows progress in its own way, and wants no escapes. */
  public interface Live {
    void progress(String text);
  }

  public Console(PrintWriter writer) {
    this(writer, writer instanceof Live || isStandardOutputATerminal());
  }

  public Console(PrintWriter writer, boolean terminal) {
    this.writer = writer;
    this.terminal = terminal;
  }

  public boolean isTerminal() {
    return terminal;
  }

  public void line(String text) {
    print(harmless(text), false);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  public // The annotation would be a run-time dependency.
  void format(String format, Object... arguments) {
    line(String.format(Locale.ROOT, format, arguments));
  }

  /** Prints good or bad news, in green or red unless {@code NO_COLOR} is set. */
  public void verdict(boolean good, String text) {
    boolean colour =
        terminal
            && !(writer instanceof Live)
            && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    String start = ESCAPE + (good ? "1;32m" : "1;31m");
    print(colour ? start + harmless(text) + ESCAPE + "0m" : harmless(text), false);
  }

  /** Prints text beside a label, and carries it on below itself where it is too long. */
  public void labelled(String label, String text) {
    String start = label;
    String rest = text;
    while (start.length() + rest.length() > WIDTH) {
      int space = rest.lastIndexOf(' ', WIDTH - start.length());
      if (space <= 0) {
        break;
      }
      line(start + rest.substring(0, space));
      start = " ".repeat(label.length());
      rest = rest.substring(space + 1);
    }
    line(start + rest);
  }

  public void warning(String text) {
    labelled("warning: ", text);
  }

  /** On a terminal, shows a line until the next is printed. */
  public void progress(String text) {
    if (writer instanceof Live live) {
      live.progress(harmless(text));
    } else if (terminal) {
      // A line that wrapped could not be erased, so wrapping is off while it is written.
      print(ESCAPE + "?7l" + harmless(text) + ESCAPE + "?7h", true);
    }
  }

  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String point(List<Double> coordinates) {
    return coordinates.stream()
        .map(x -> Digits.general(x, 6))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** A signal's thread prints too. */
  private synchronized void print(String text, boolean progress) {
    writer.println(progressShown ? ERASE_LAST_LINE + text : text);
    writer.flush();
    progressShown = progress;
  }

  /** Replaces what would move the cursor, or turn the direction of the text. */
  private static String harmless(String text) {
    char[] shown = text.toCharArray();
    for (int i = 0; i < shown.length; i++) {
      char c = shown[i];
      boolean unseen = c > '~' && Character.getType(c) == Character.FORMAT;
      if (unseen || (Character.isISOControl(c) && c != '\n' && c != '\t')) {
        shown[i] = '?';
      }
    }
    return new String(shown);
  }

  @SuppressWarnings("SystemConsoleNull") // isTerminal is asked wherever it exists.
  private static boolean isStandardOutputATerminal() {
    String kind = System.getenv().getOrDefault("TERM", "dumb");
    Object console = kind.equals("dumb") ? null : System.console();
    try {
      // Java 22 to 24 give a console for a pipe too.
      return console != null
          && (Runtime.version().feature() < 22
              || (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Console.isTerminal is part of Java 22", e);
    }
  }
}
