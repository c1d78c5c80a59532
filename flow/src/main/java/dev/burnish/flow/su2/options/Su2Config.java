package dev.burnish.flow.su2.options;

import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The options of an SU2 configuration file, by their names in SU2 8, and which have been read. */
public final class Su2Config {
  private static final Pattern ASSIGNMENT = Pattern.compile("(\\w++)\\s*+=(.*)");
  private static final Pattern LEADING_DIGITS = Pattern.compile("\\+?(\\d{1,9})(?!\\d).*");
  private static final Pattern SEPARATORS_ONLY = Pattern.compile("[\\s(){}:,;]*+");
  private static final Pattern ODD_BLANKS = Pattern.compile("[\\h\\u200b\\ufeff\\x1a]");

  private final String file;
  private final Map<String, Su2Option> options = new LinkedHashMap<>();

  /** These matter only if the option is needed. */
  private final Map<String, String> faults = new LinkedHashMap<>();

  private final Map<String, Su2Option> implied = new HashMap<>();
  private final Set<String> read = new HashSet<>();
  private final List<String> notes = new ArrayList<>();

  public Su2Config(String text, String file) {
    this.file = file;
    List<String> lines = text.lines().map(Su2Config::withoutComment).toList();
    int next = nextFilled(lines, 0);
    while (next < lines.size()) {
      String place = file + ":" + (next + 1);
      String last = lines.get(next);
      StringBuilder whole = new StringBuilder();
      next = nextFilled(lines, next + 1);
      // A backslash that no continuation follows is part of a Windows path.
      while (last.contains("\\") && next < lines.size() && !lines.get(next).contains("=")) {
        whole.append(last, 0, last.indexOf('\\')).append(' ');
        last = lines.get(next);
        next = nextFilled(lines, next + 1);
      }
      add(whole.append(last).toString(), place);
    }
  }

  private static String withoutComment(String line) {
    int comment = line.indexOf('%');
    String kept = comment < 0 ? line : line.substring(0, comment);
    return ODD_BLANKS.matcher(kept).replaceAll(" ").replace('\u2212', '-').strip();
  }

  private static int nextFilled(List<String> lines, int from) {
    int at = from;
    while (at < lines.size() && SEPARATORS_ONLY.matcher(lines.get(at)).matches()) {
      at++;
    }
    return at;
  }

  private void add(String line, String place) {
    Matcher parts = ASSIGNMENT.matcher(line);
    if (!parts.matches()) {
      throw new BadInputException(
          "%s: expected NAME= value, or a comment after %%, but found \"%s\""
              .formatted(place, Su2Option.shortened(line)));
    }
    Su2Option option =
        new Su2Option(parts.group(1).toUpperCase(Locale.ROOT), parts.group(2).strip(), place);
    String name = Su2Catalogue.presentName(option.name());
    Su2Option earlier = options.putIfAbsent(name, option);
    if (option.text().isEmpty()) {
      faults.putIfAbsent(name, option.describe("has no value"));
    } else if (option.text().contains(" #")) {
      faults.putIfAbsent(name, option.describe("has a #, but comments start with %"));
    } else if (earlier != null && !earlier.items().equals(option.items())) {
      faults.putIfAbsent(
          name, option.describe("is given twice; " + earlier.describe("came first")));
    }
  }

  /** Returns every word of the lists of markers, and so all their names. */
  public Set<String> markerWords() {
    return options.values().stream()
        .filter(option -> option.name().startsWith("MARKER_"))
        .flatMap(option -> option.items().stream())
        .collect(Collectors.toSet());
  }

  public String file() {
    return file;
  }

  /** Returns the options that nothing has asked for yet, in the file's order. */
  public List<Su2Option> unread() {
    return options.entrySet().stream()
        .filter(entry -> !read.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Gives an option the value that another implies, whatever the file says of it. */
  public void imply(String name, Object value, Su2Option source) {
    implied.put(name, new Su2Option(source.name(), value.toString(), source.place()));
  }

  public boolean isImplied(String name) {
    return implied.containsKey(name);
  }

  /** Returns whether the file gives an option, which does not count as reading it. */
  public boolean has(String name) {
    return options.containsKey(name);
  }

  public Optional<Su2Option> find(String name) {
    if (isImplied(name)) {
      return Optional.ofNullable(implied.get(name));
    }
    read.add(name);
    if (faults.containsKey(name)) {
      throw new BadInputException(faults.get(name));
    }
    return Optional.ofNullable(options.get(name));
  }

  /** Returns the option, or else SU2's default, which is read and checked like one. */
  public Su2Option get(String name, Object byDefault) {
    return find(name).orElseGet(() -> new Su2Option(name, byDefault.toString(), file));
  }

  public Su2Option require(String name, String advice) {
    return find(name)
        .orElseThrow(() -> new BadInputException(file + ": " + name + " is missing; " + advice));
  }

  /** Reads a count as SU2 does, which stops at the first character that is no digit. */
  public int count(Su2Option option) {
    Matcher digits = LEADING_DIGITS.matcher(option.word());
    double meant = option.number();
    if (!digits.matches()) {
      throw option.refuse("must be a whole number from 0 to 999999999");
    }
    int count = Integer.parseInt(digits.group(1));
    if (count != meant) {
      note(option.describe("is read as " + count + ", as SU2 reads it; write counts in digits."));
    }
    return count;
  }

  /** Returns a vector, zero by default. Before SU2 7 each component was an option of its own. */
  public Vec vector(String name) {
    Optional<Su2Option> whole = find(name);
    if (whole.isEmpty()) {
      return new Vec(
          get(name + "_X", 0).number(), get(name + "_Y", 0).number(), get(name + "_Z", 0).number());
    }
    return whole.get().vector();
  }

  /** Returns an option to blame for a {@link #vector}. */
  public Su2Option sourceOf(String vector) {
    for (String axis : List.of("_X", "_Y", "_Z")) {
      Su2Option part = options.get(vector + axis);
      if (part != null && part.number() != 0) {
        return part;
      }
    }
    return get(vector, "0 0 0");
  }

  /** Notes go into results that people share, so they name the file without its folder. */
  public void note(String sentence) {
    notes.add(sentence.replace(file + ":", Path.of(file).getFileName() + ":"));
  }

  /** Returns what the user should know of how the file was read. */
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
