package dev.burnish.flow.su2.options;

import com.google.common.collect.Lists;
import dev.burnish.core.settings.Table;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One option of an SU2 configuration.
 *
 * @param name as the file spells it, in upper case
 * @param text all that follows the equals sign
 * @param place the file and line
 */
public record Su2Option(String name, String text, String place) {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s(){}:,;]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern QUOTES = Pattern.compile("^['\"]|['\"]$");
  private static final int LONGEST_SHOWN = 80;

  /** Returns the place and the name, as the origin of a setting that is made from this. */
  public String origin() {
    return place + ": " + name;
  }

  /** Returns a complaint; the problem continues a sentence that starts with the whole option. */
  public BadInputException refuse(String problem) {
    return new BadInputException(describe(problem));
  }

  public String describe(String problem) {
    return origin() + "= " + shortened(text) + " " + problem;
  }

  public static String shortened(String text) {
    return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
  }

  /** Returns the value as a whole, as for a file's name. */
  public String unquoted() {
    return QUOTES.matcher(text).replaceAll("");
  }

  /** Returns the items of a list, which a lone NONE leaves empty. */
  public List<String> items() {
    List<String> items =
        Arrays.stream(SEPARATORS.split(unquoted())).filter(s -> !s.isEmpty()).toList();
    return items.equals(List.of("NONE")) ? List.of() : items;
  }

  /** Returns the items in upper case with a space between them, or NONE. */
  public String word() {
    return items().isEmpty() ? "NONE" : String.join(" ", items()).toUpperCase(Locale.ROOT);
  }

  public String oneOf(String... choices) {
    if (!List.of(choices).contains(word())) {
      throw refuse("must be one of " + String.join(", ", choices));
    }
    return word();
  }

  public boolean yes() {
    return oneOf("YES", "NO").equals("YES");
  }

  public double number() {
    if (items().size() != 1) {
      throw refuse("must be one number, written like 0.5 or 6.5e6");
    }
    return number(items().get(0));
  }

  public double positive() {
    return positive(Double.toString(number()));
  }

  public double positive(String item) {
    if (number(item) <= 0) {
      throw refuse("has " + item + " where a positive number must be");
    }
    return number(item);
  }

  public double number(String item) {
    if (!NUMBER.matcher(item).matches() || Math.abs(Double.parseDouble(item)) > 1e30) {
      throw refuse("has \"" + shortened(item) + "\" where a number like 0.5 or 6.5e6 must be");
    }
    return Double.parseDouble(item);
  }

  public Vec vector() {
    if (items().size() != 3) {
      throw refuse("must be three numbers, for x, y and z");
    }
    return vector(items());
  }

  public Vec vector(List<String> xyz) {
    return new Vec(number(xyz.get(0)), number(xyz.get(1)), number(xyz.get(2)));
  }

  /** Makes this number a setting of a case. */
  public void copyTo(Table table, String key) {
    table.put(key, number(), origin());
  }

  /** Returns the groups of a list that repeats a pattern, such as "name, temperature". */
  public List<List<String>> groups(int size, String pattern) {
    if (items().size() % size != 0) {
      throw refuse("must give, for each marker: " + pattern);
    }
    return Lists.partition(items(), size);
  }
}
