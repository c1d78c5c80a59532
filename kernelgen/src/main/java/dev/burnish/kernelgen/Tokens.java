package dev.burnish.kernelgen;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words, numbers and signs of one physics file, with a cursor. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile("#.*|\"[^\"]*\"|[A-Za-z]\\w*|\\d+(\\.\\d+)?(e[-+]?\\d+)?|\\+=|\\S");

  private final List<String> texts = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private int next;

  Tokens(String file, String source) {
    int line = 0;
    for (String text : source.replace("\ufeff", "").lines().toList()) {
      line++;
      for (Matcher matcher = TOKEN.matcher(text); matcher.find(); ) {
        if (!matcher.group().startsWith("#")) {
          texts.add(matcher.group());
          places.add(file + ":" + line);
        }
      }
    }
    texts.add("");
    places.add(file + ":" + line);
  }

  int hash() {
    return texts.hashCode();
  }

  String quoted() {
    if (!peek().matches("\".+\"")) {
      throw unexpected("a file's name in quotes");
    }
    return take().replace("\"", "");
  }

  String peek() {
    return texts.get(next);
  }

  String place() {
    return places.get(next);
  }

  String take() {
    if (peek().isEmpty()) {
      throw new SourceError(place(), "the file ends too soon");
    }
    return texts.get(next++);
  }

  boolean accept(String text) {
    boolean found = peek().equals(text);
    next += found ? 1 : 0;
    return found;
  }

  void expect(String text) {
    if (!accept(text)) {
      throw unexpected("\"" + text + "\"");
    }
  }

  String name() {
    if (peek().isEmpty() || !Character.isLetter(peek().charAt(0))) {
      throw unexpected("a name");
    }
    return take();
  }

  SourceError unexpected(String wanted) {
    return new SourceError(place(), "expected " + wanted + ", found \"" + peek() + "\"");
  }
}
