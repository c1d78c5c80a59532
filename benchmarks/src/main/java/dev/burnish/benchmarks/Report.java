package dev.burnish.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** What one benchmark found, in Markdown, and whether it met all its targets. */
final class Report {
  private final List<String> blocks = new ArrayList<>();
  private final List<Figure> figures = new ArrayList<>();
  private boolean met = true;

  /** Records a verdict, and returns the word for it. */
  String verdict(boolean holds) {
    met &= holds;
    return holds ? "met" : "MISSED";
  }

  void add(Table table) {
    add(table.toString());
  }

  void add(String paragraph) {
    blocks.add(paragraph);
  }

  void add(Figure figure) {
    figures.add(figure);
    add("![" + figure.caption() + "](plots/" + figure.fileName() + ")");
  }

  List<Figure> figures() {
    return figures;
  }

  boolean met() {
    return met;
  }

  @Override
  public String toString() {
    return String.join("\n\n", blocks);
  }
}
