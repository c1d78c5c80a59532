package dev.burnish.mesh.tokens;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import dev.burnish.mesh.files.Encodings;
import dev.burnish.spi.BadInputException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tokenises a text mesh byte by byte, with no allocation for a number and no locale. */
public final class TextNumbers implements Numbers {
  private static final int LOOKAHEAD = Limits.MAX_NUMBER + 8;
  private static final int MAX_DIGITS = 19;

  /** Fortran drops the letter only to make room for a third digit. */
  private static final Pattern BARE_EXPONENT = Pattern.compile("(\\.\\d*)([-+]\\d{3})$");

  private final ByteSource source;
  private final byte[] buffer;

  private final byte[] lineBytes = new byte[Limits.MAX_LINE];
  private long line = 1;
  private boolean withinLine;
  private int repeatsLeft;
  private double repeated;

  public TextNumbers(ByteSource source) {
    this.source = source;
    this.buffer = source.buffer;
  }

  /** Makes the end of a line an error where a number is due, for formats of one item a line. */
  public void stayWithinLines() {
    withinLine = true;
  }

  @Override
  public long mark() {
    return line;
  }

  @Override
  public long nextMark() {
    peek();
    return line;
  }

  @Override
  public String unit() {
    return "line";
  }

  @Override
  public ByteSource source() {
    return source;
  }

  @Override
  public int claim(long count, int integersEach, int realsEach, String what) {
    return source.claim(count, 2 * (integersEach + realsEach), what, place());
  }

  /** Skips blanks and line ends; returns the next byte without reading it, or -1 at the end. */
  public int peek() {
    int next = peekInLine();
    while (next == '\n' || next == '\r') {
      skipLine();
      next = peekInLine();
    }
    return next;
  }

  /** Like {@link #peek}, but stops at the end of the line. */
  int peekInLine() {
    while (source.limit - source.position >= LOOKAHEAD || source.has(LOOKAHEAD) || source.has(1)) {
      int next = buffer[source.position] & 0xff;
      if (next != ' ' && next != '\t' && next != ',') {
        return next;
      }
      source.position++;
    }
    return -1;
  }

  /** Tells whether anything is left to read. */
  public boolean hasMore() {
    return repeatsLeft > 0 || peek() >= 0;
  }

  /** Tells whether the next word of this line is made of what numbers are made of. */
  public boolean atNumber() {
    peekInLine();
    int end = numberEnd();
    return endsToken(end) && IntStream.range(source.position, end).anyMatch(this::isDigit);
  }

  /** Tells whether the next word of this line is digits alone. */
  public boolean atDigits() {
    peekInLine();
    return isDigit(source.position) && endsToken(digitsEnd(source.position));
  }

  public boolean atLineEnd() {
    int next = peekInLine();
    return next < 0 || next == '\n' || next == '\r';
  }

  /** Reads past the end of this line. */
  public void skipLine() {
    while (source.position < source.limit || source.has(1)) {
      byte next = buffer[source.position++];
      if (next == '\n' || next == '\r') {
        if (next == '\r' && source.has(1) && buffer[source.position] == '\n') {
          source.position++;
        }
        line++;
        return;
      }
    }
  }

  /** Reads up to the end of this line, and returns the text without surrounding blanks. */
  public String restOfLine() {
    int length = 0;
    while (source.has(1) && buffer[source.position] != '\n' && buffer[source.position] != '\r') {
      if (length < lineBytes.length) {
        lineBytes[length++] = buffer[source.position];
      }
      source.position++;
    }
    return Encodings.decode(lineBytes, length).strip();
  }

  /** Reads a keyword of letters, digits and underscores, which may be empty. */
  public String word() {
    peekInLine();
    int start = source.position;
    int end = start;
    while (end - start < Limits.MAX_NUMBER
        && (Character.isLetterOrDigit(buffer[end]) || buffer[end] == '_')) {
      end++;
    }
    source.position = end;
    return text(start, end);
  }

  /** Reads the given character if it comes next on this line. */
  public boolean accept(char expected) {
    boolean found = peekInLine() == expected;
    if (found) {
      source.position++;
    }
    return found;
  }

  @Override
  public int integer(String what) {
    long value = size(what);
    if (value != (int) value) {
      throw error(value + " is too large for " + what);
    }
    return (int) value;
  }

  @Override
  public long size(String what) {
    int first = withinLine ? peekInLine() : peek();
    int start = source.position + (first == '-' || first == '+' ? 1 : 0);
    int at = start;
    long value = 0;
    for (int digit = buffer[at] - '0'; digit >= 0 && digit <= 9; digit = buffer[++at] - '0') {
      value = 10 * value + digit;
    }
    if (at == start || at - start >= MAX_DIGITS || !endsToken(at)) {
      throw unexpected(what);
    }
    source.position = at;
    return first == '-' ? -value : value;
  }

  /** Also reads Fortran's forms: 1.5D3, 1.5-100, and 4*1.5 for four of them. */
  @Override
  public double real(String what) {
    if (repeatsLeft > 0) {
      repeatsLeft--;
      return repeated;
    }
    int first = withinLine ? peekInLine() : peek();
    int digits = source.position + (first == '-' || first == '+' ? 1 : 0);
    int whole = digitsEnd(digits);
    if (whole > digits && buffer[whole] == '*' && first != '-' && !withinLine) {
      return repeat(digits, whole, what);
    }
    if (whole > digits && buffer[whole] == ',' && isDigit(whole + 1)) {
      throw error("'" + token() + "' has a decimal comma; write a point");
    }
    int end = numberEnd();
    double value = endsToken(end) && end - digits <= Limits.MAX_NUMBER ? parse(end) : Double.NaN;
    if (Double.isNaN(value)) {
      throw unexpected(what);
    }
    if (Double.isInfinite(value)) {
      throw error("'" + token() + "' is too large for " + what);
    }
    source.position = end;
    return value;
  }

  private double repeat(int start, int star, String what) {
    Integer times = Ints.tryParse(text(start, star));
    if (times == null || times == 0 || buffer[digitsEnd(star + 1)] == '*' || endsToken(star + 1)) {
      throw unexpected(what);
    }
    source.position = star + 1;
    repeated = real(what);
    repeatsLeft = times - 1;
    return repeated;
  }

  /** Returns NaN unless the bytes up to the end are a number. */
  private double parse(int end) {
    int length = end - source.position;
    for (int i = 0; i < length; i++) {
      byte next = buffer[source.position + i];
      lineBytes[i] = (next | 0x20) == 'd' ? (byte) 'e' : next;
    }
    try {
      return JavaDoubleParser.parseDouble(lineBytes, 0, length);
    } catch (NumberFormatException notPlain) {
      String number =
          BARE_EXPONENT.matcher(Encodings.decode(lineBytes, length)).replaceFirst("$1e$2");
      return Objects.requireNonNullElse(Doubles.tryParse(number), Double.NaN);
    }
  }

  private int numberEnd() {
    int at = source.position;
    while (isDigit(at) || "+-.eEdD".indexOf(buffer[at]) >= 0) {
      at++;
    }
    return at;
  }

  private int digitsEnd(int start) {
    int at = start;
    while (isDigit(at)) {
      at++;
    }
    return at;
  }

  private String text(int start, int end) {
    return new String(buffer, start, end - start, StandardCharsets.ISO_8859_1);
  }

  private boolean isDigit(int at) {
    return buffer[at] >= '0' && buffer[at] <= '9';
  }

  private boolean endsToken(int at) {
    byte next = buffer[at];
    return next == ' '
        || next == '\n'
        || next == '\t'
        || next == '\r'
        || next == ','
        || next == '%'
        || at == source.limit;
  }

  private BadInputException unexpected(String what) {
    if (peekInLine() < 0) {
      return error("the file ends where " + what + " should be; it is truncated");
    }
    if (atLineEnd()) {
      return error("the line ends where " + what + " should be");
    }
    String token = token();
    boolean last = !source.has(token.length() + 1);
    return error(
        "found '"
            + token
            + "' where "
            + what
            + " should be"
            + (last ? "; the file may be truncated" : ""));
  }

  private String token() {
    StringBuilder token = new StringBuilder();
    for (int at = source.position; at < source.limit && token.length() < 40; at++) {
      byte next = buffer[at];
      if (next == ' ' || next == '\t' || next == '\n' || next == '\r') {
        break;
      }
      token.append(next > ' ' && next < 0x7f ? (char) next : '?');
    }
    return token.toString();
  }
}
