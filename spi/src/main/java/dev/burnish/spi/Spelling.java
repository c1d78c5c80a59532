package dev.burnish.spi;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Words the answer to a name that is not among the valid ones. Any thread may call it. */
@API(status = API.Status.STABLE)
public final class Spelling {
  private static final int LONGEST_COMPARED = 200;
  private static final int MOST_SLIPS = 4;
  private static final int SHORTEST_ABBREVIATION = 3;
  private static final int MOST_LISTED = 40;

  private Spelling() {}

  /** Returns a phrase that offers the {@link #nearest} valid name, if any, and lists the first. */
  public static String suggest(String given, Collection<String> valid) {
    if (valid.isEmpty()) {
      return "none is valid here";
    }
    return nearest(given, valid)
            .map(name -> "did you mean \"" + name + "\"? Valid: ")
            .orElse("choose from: ")
        + list(valid);
  }

  /**
   * Returns the valid name that the given one is a slip for: about a third of its letters at most
   * are wrong, or else one of the two begins with the other. Case does not count.
   */
  public static Optional<String> nearest(String given, Collection<String> valid) {
    String typed = fold(given);
    Optional<String> nearest = Optional.empty();
    int fewest = LONGEST_COMPARED + MOST_SLIPS;
    for (String name : valid) {
      int slips = slips(typed, fold(name));
      if (slips < fewest || (slips == fewest && name.compareTo(nearest.orElse("")) < 0)) {
        nearest = Optional.of(name);
        fewest = slips;
      }
    }
    return nearest;
  }

  private static String list(Collection<String> valid) {
    TreeSet<String> sorted = new TreeSet<>(valid);
    String first = sorted.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    int rest = sorted.size() - MOST_LISTED;
    return rest > 0 ? first + " and " + rest + " more" : first;
  }

  private static String fold(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
  }

  /** Ranks an abbreviation behind any misspelling, and names that are not near behind all. */
  private static int slips(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int longer = Math.max(a.length(), b.length());
    int allowed = Math.min(MOST_SLIPS, (longer + 1) / 3);
    int edits = longer - shorter > allowed ? longer : distance(a, b, allowed);
    if (edits <= allowed) {
      return edits;
    }
    boolean abbreviates = shorter >= SHORTEST_ABBREVIATION && a.regionMatches(0, b, 0, shorter);
    return abbreviates ? MOST_SLIPS + longer - shorter : Integer.MAX_VALUE;
  }

  /** The edit distance, in which a swap of neighbours counts once; exact up to a bound. */
  private static int distance(String a, String b, int bound) {
    int[][] rows = new int[3][b.length() + 1];
    Arrays.setAll(rows[0], j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i - 1) % 3];
      row[0] = i;
      int least = i;
      for (int j = 1; j < row.length; j++) {
        int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, 1 + Math.min(above[j], row[j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i - 2) % 3][j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least > bound) {
        return least;
      }
    }
    return rows[a.length() % 3][b.length()];
  }
}
