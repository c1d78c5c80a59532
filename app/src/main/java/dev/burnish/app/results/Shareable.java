package dev.burnish.app.results;

import com.google.common.collect.Maps;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts the paths in sentences down to the names of their files. People share their results, and
 * folders tell who they are and what they work on.
 */
public final class Shareable {

  /** A path begins a word, at the root or above the working folder; "m/s" is none. */
  private static final Pattern PATH_START =
      Pattern.compile("(?<![^\\s\"'`(\\[=:,])(\\.\\.)?/(?=\\S)");

  private static final Pattern PLAIN_FOLDERS = Pattern.compile("([^\\s/]*/)*");

  private Shareable() {}

  /** Takes settings, among which may be what a user gave a plugin. */
  static <K> Map<K, Object> table(Map<K, ?> table) {
    return new LinkedHashMap<>(Maps.transformValues(table, Shareable::value));
  }

  public static List<String> texts(List<String> texts) {
    return texts.stream().map(Shareable::text).toList();
  }

  public static String text(String text) {
    StringBuilder kept = new StringBuilder();
    Matcher path = PATH_START.matcher(text);
    int from = 0;
    while (path.find(from)) {
      kept.append(text, from, path.start());
      from = endOfFolders(text, path.start());
    }
    return kept.append(text, from, text.length()).toString();
  }

  /** Only the disk can tell a space in a folder's name from one that ends the path. */
  private static int endOfFolders(String text, int start) {
    int end = start;
    for (int slash = text.indexOf('/', start); slash >= 0; slash = text.indexOf('/', slash + 1)) {
      if (new File(text.substring(start, slash + 1)).isDirectory()) {
        end = slash + 1;
      }
    }
    Matcher absentFolders = PLAIN_FOLDERS.matcher(text).region(end, text.length());
    return absentFolders.lookingAt() ? absentFolders.end() : end;
  }

  private static Object value(Object value) {
    if (value instanceof Map<?, ?> table) {
      return table(table);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Shareable::value).toList();
    }
    return value instanceof String text ? text(text) : value;
  }
}
