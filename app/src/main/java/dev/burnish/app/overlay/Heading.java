package dev.burnish.app.overlay;

import com.google.common.base.Splitter;
import dev.burnish.app.results.Figure;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a column of someone's table holds.
 *
 * @param name as Burnish's own files have it, or empty if nothing is drawn from the column
 * @param factor turns its numbers into Burnish's units and sign
 */
record Heading(String name, double factor) {
  static final String ALPHA = "alpha";
  static final String STATION = "station";
  static final String SECTION = "section";
  static final String CURVE = "curve";
  static final String X = "x";
  static final String SHARE = "x_over_c";
  static final String STATUS = "status";
  static final String FOLDER = "folder";

  /** Each line has a name, and its other spellings without their punctuation. */
  private static final String SPELLINGS =
      """
      alpha alfa α aoa angleofattack incidence
      sideslip beta β aos
      mach machnumber
      cl liftcoefficient
      cd dragcoefficient
      cm cm25 cm025 cmc4 cm14 momentcoefficient
      cd_pressure cdp
      c_side cy csf
      transition_upper topxtr xtrtop xtrupper
      transition_lower botxtr xtrbot xtrlower
      x
      x_over_c xc xl
      cp pressurecoefficient
      cf skinfrictioncoefficient
      station eta η yb 2yb rr
      load cclcref clccref
      section
      curve
      status
      folder""";

  private static final Map<String, String> NAMES = names();

  private static final Pattern UNIT =
      Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]|[,/_ ] ?(deg|rad|count)[a-z]*$|%");

  static Heading of(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT).replace('−', '-');
    Matcher units = UNIT.matcher(lower);
    String unit = units.find() ? units.group() : "";
    double factor = lower.startsWith("-") ? -1 : 1;
    if (unit.contains("rad")) {
      factor = Math.toDegrees(factor);
    } else if (unit.contains("count")) {
      factor *= 1e-4;
    } else if (unit.contains("%")) {
      factor *= 1e-2;
    }
    return new Heading(NAMES.getOrDefault(letters(units.replaceAll("")), ""), factor);
  }

  boolean holdsText() {
    return name.equals(STATUS) || name.equals(FOLDER) || name.equals(SECTION) || name.equals(CURVE);
  }

  private static Map<String, String> names() {
    Map<String, String> names = new HashMap<>();
    for (Figure figure : Figure.values()) {
      names.put(letters(figure.key), figure.key);
    }
    for (String line : SPELLINGS.lines().toList()) {
      List<String> words = Splitter.on(' ').splitToList(line);
      words.forEach(word -> names.put(letters(word), words.get(0)));
    }
    return Map.copyOf(names);
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\d]", "");
  }
}
