package dev.burnish.spi;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.TreeSet;

/** Words the answer to a name that is not among the valid ones. Any thread may call it. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 200;

  private Spelling() {}

  /** Returns a phrase that offers the nearest of the valid names, and lists them all. */
  public static String suggest(String given, Collection<String> valid) {
    TreeSet<String> sorted = new TreeSet<>(valid);
    return sorted.stream()
        .min(Comparator.comparingInt(name -> distance(fold(given), fold(name))))
        .map(name -> "did you mean \"" + name + "\"? Valid: " + String.join(", ", sorted))
        .orElse("none is valid here");
  }

  private static String fold(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
  }

  /** Levenshtein's edit distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
