package dev.burnish.app;

import java.util.List;

/** The body of a report. Whatever is given as text stays text; tags and classes are ours. */
final class Html {
  private final StringBuilder markup = new StringBuilder();

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  Html open(String tag) {
    markup.append('<').append(tag).append('>');
    return this;
  }

  Html open(String tag, String cssClass) {
    return cssClass.isEmpty() ? open(tag) : open(tag + " class=\"" + escape(cssClass) + "\"");
  }

  Html close(String tag) {
    markup.append("</").append(tag).append(">\n");
    return this;
  }

  Html text(String text) {
    markup.append(escape(text));
    return this;
  }

  Html element(String tag, String text) {
    return open(tag).text(text).close(tag);
  }

  Html element(String tag, String cssClass, String text) {
    return open(tag, cssClass).text(text).close(tag);
  }

  /** Adds a row of a table, whose cells are {@code th} or {@code td}. */
  Html row(String cssClass, String cellTag, List<String> cells) {
    open("tr", cssClass);
    cells.forEach(cell -> element(cellTag, cell));
    return close("tr");
  }

  /** Adds plots side by side, as data that {@code report.js} draws. */
  Html plots(List<Plot> plots) {
    open("div", "plots");
    for (Plot plot : plots) {
      open("figure").element("figcaption", plot.title());
      // JSON has a "<" only in strings, where it could end the script.
      String json = Json.of(plot.json()).replace("<", "\\u003c");
      markup.append("<script type=\"application/json\">").append(json);
      close("script").close("figure");
    }
    return close("div");
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
