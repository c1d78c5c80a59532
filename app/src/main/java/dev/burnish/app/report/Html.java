package dev.burnish.app.report;

import com.google.common.net.PercentEscaper;
import dev.burnish.app.results.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** The body of a report. Whatever is given as text stays text; tags and classes are ours. */
public final class Html {
  private final ByteArrayOutputStream markup = new ByteArrayOutputStream();
  private final List<byte[]> arrays = new ArrayList<>();

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  Html open(String tag) {
    return add("<" + tag + ">");
  }

  Html open(String tag, String cssClass) {
    return cssClass.isEmpty() ? open(tag) : open(tag + " class=\"" + cssClass + "\"");
  }

  Html close(String tag) {
    return add("</" + tag + ">\n");
  }

  Html element(String tag, String text) {
    return element(tag, "", text);
  }

  Html element(String tag, String cssClass, String text) {
    return open(tag, cssClass).add(escape(text)).close(tag);
  }

  /** Adds a link to a file, whose path is relative to the report. */
  Html link(String path, String text) {
    String address = "./" + new PercentEscaper("-_./", false).escape(path);
    return open("a href=\"" + address + "\"").add(escape(text)).close("a");
  }

  /** Adds a row of a table, whose cells are {@code th} or {@code td}. */
  Html row(String cssClass, String cellTag, List<String> cells) {
    open("tr", cssClass);
    for (String cell : cells) {
      element(cellTag, cell);
    }
    return close("tr");
  }

  /** Adds a heading and, side by side, those of the plots that have a curve; or nothing. */
  Html plots(String heading, List<Plot> plots) {
    List<Plot> shown = plots.stream().filter(plot -> !plot.series().isEmpty()).toList();
    if (shown.isEmpty()) {
      return this;
    }
    element("h2", heading).open("div", "plots");
    for (Plot plot : shown) {
      open("figure").element("figcaption", plot.title());
      data("plot", plot.json(this)).close("figure");
    }
    return close("div");
  }

  /** Adds data that the page's scripts find by its class. */
  Html data(String cssClass, Map<String, ?> json) {
    // JSON has a "<" only in strings, where it could end the script.
    return open("script type=\"application/json\"", cssClass)
        .add(Json.of(json).replace("<", "\\u003c"))
        .close("script");
  }

  /** Stores numbers in the page, and returns the index by which its scripts find them. */
  int store(float[] values) {
    ByteBuffer buffer = newArray(Float.BYTES * values.length);
    buffer.asFloatBuffer().put(values);
    return arrays.size() - 1;
  }

  /** Single precision is enough to draw with. */
  int store(double[] values) {
    ByteBuffer buffer = newArray(Float.BYTES * values.length);
    for (double value : values) {
      buffer.putFloat((float) value);
    }
    return arrays.size() - 1;
  }

  int store(int[] values) {
    ByteBuffer buffer = newArray(Integer.BYTES * values.length);
    buffer.asIntBuffer().put(values);
    return arrays.size() - 1;
  }

  void writeTo(OutputStream out) throws IOException {
    markup.writeTo(out);
    for (byte[] array : arrays) {
      out.write(bytes("<script type=\"text/plain\" class=\"array\">"));
      out.write(Base64.getEncoder().encode(array));
      out.write(bytes("</script>\n"));
    }
  }

  private ByteBuffer newArray(int size) {
    byte[] array = new byte[size];
    arrays.add(array);
    return ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
  }

  private Html add(String text) {
    markup.writeBytes(bytes(text));
    return this;
  }
}
