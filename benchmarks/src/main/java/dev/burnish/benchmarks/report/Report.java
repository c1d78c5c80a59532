package dev.burnish.benchmarks.report;

import java.util.ArrayList;
import java.util.List;

/** What one benchmark found, in Markdown, and whether it passed all its checks. */
public final class Report {
  private final List<String> blocks = new ArrayList<>();
  private final List<Figure> figures = new ArrayList<>();
  private boolean passed = true;

  public void require(boolean holds) {
    passed &= holds;
  }

  /** Records a check, and returns the figure, with a mark if it lies outside its range. */
  public String checked(String figure, boolean holds) {
    require(holds);
    return holds ? figure : figure + " **(outside)**";
  }

  public void add(MarkdownTable table) {
    if (!table.isEmpty()) {
      add(table.toString());
    }
  }

  public void add(String paragraph) {
    blocks.add(paragraph);
  }

  public void add(Figure figure) {
    figures.add(figure);
    add("![" + figure.caption() + "](plots/" + figure.fileName() + ")");
  }

  public List<Figure> figures() {
    return figures;
  }

  public boolean passed() {
    return passed;
  }

  @Override
  public String toString() {
    return String.join("\n\n", blocks);
  }
}
