package org.sluice.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sluice.io.DecimalMark;
import org.sluice.io.FileFormatException;

/**
 * A text file as a sequence of lines of blank-separated tokens. It skips blank lines, and takes LF,
 * CRLF or CR as a line end. Tokens are ranges of one buffer, valid until the next line, and are
 * addressed by their index in the line.
 */
public final class Lines implements Closeable {
  private static final int FIRST_BUFFER_BYTES = 1 << 17;

  private final Path file;
  private final Text in;
  private final Consumer<String> warn;
  private final @Nullable DecimalMark decimalMark;
  private byte[] buffer = new byte[FIRST_BUFFER_BYTES];
  private int position;

  /** Past the last line end in the buffer: below it, a scan needs no test for the buffer's end. */
  private int complete;

  private int filled;
  private boolean exhausted;
  private boolean afterReturn;
  private boolean held;
  private boolean endsInDigit;

  /** By byte. It is null while only blanks end a token, which is quicker to test. */
  private boolean @Nullable [] endsToken;

  private long number;
  private int lineStart;
  private int count;
  private int[] starts = new int[16];
  private int[] ends = new int[16];

  /** Takes over the text, and tells of a doubt about it. */
  public Lines(Text text, Consumer<String> warn) {
    this.warn = warn;
    file = text.file();
    in = text;
    decimalMark = text.options().decimalMark().orElse(null);
  }

  /** Moves to the next line that is not blank, or returns false at the end of the file. */
  public boolean next() throws IOException {
    if (held) {
      held = false;
      return true;
    }
    do {
      if (position == complete && !refill()) {
        count = 0;
        if (endsInDigit) {
          warn.accept(
              file
                  + ":"
                  + number
                  + ": the last line has no end; if the file is cut short, so is its last number");
        }
        return false;
      }
      split();
    } while (count == 0);
    return true;
  }

  /** Makes {@link #next} stay on this line once, to hand it to another reader. */
  public void hold() {
    held = true;
  }

  /**
   * From the next line on, which may be a held one, makes each of these marks a token of its own.
   */
  public void separate(String marks) {
    boolean[] stops = new boolean[256];
    for (int character = 0; character < stops.length; character++) {
      stops[character] = character <= ' ' || marks.indexOf(character) >= 0;
    }
    endsToken = stops;
    if (held) {
      held = false;
      afterReturn = false;
      position = lineStart;
      number--;
    }
  }

  private void split() throws FileFormatException {
    byte[] bytes = buffer;
    boolean[] stops = endsToken;
    int at = position;
    if (afterReturn && bytes[at] == '\n') {
      afterReturn = false;
      position++;
      count = 0;
      return;
    }
    number++;
    lineStart = at;
    count = 0;
    while (true) {
      int next = bytes[at++] & 0xff;
      if (next > ' ') {
        int start = at - 1;
        if (stops == null) {
          while ((bytes[at] & 0xff) > ' ') {
            at++;
          }
        } else if (!stops[next]) {
          while (!stops[bytes[at] & 0xff]) {
            at++;
          }
        }
        addToken(start, at);
      } else if (next != ' ') {
        if (next == '\n' || next == '\r') {
          afterReturn = next == '\r';
          position = at;
          return;
        }
        if (next == 0) {
          throw error("a zero byte: this is not text, or it is damaged");
        }
      }
    }
  }

  private void addToken(int start, int end) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    starts[count] = start;
    ends[count++] = end;
  }

  private boolean refill() throws IOException {

    filled -= position;
    System.arraycopy(buffer, position, buffer, 0, filled);
    position = 0;
    complete = 0;
    while (complete == 0 && !exhausted) {
      if (filled == buffer.length) {
        if (filled >= Limits.LINE_BYTES) {
          throw Limits.longLine(file, number + 1, "");
        }
        buffer = Arrays.copyOf(buffer, 2 * filled);
      }
      readMore();
      complete = filled;
      while (complete > 0 && buffer[complete - 1] != '\n' && buffer[complete - 1] != '\r') {
        complete--;
      }
    }
    return complete > 0;
  }

  private void readMore() throws IOException {
    try {
      filled += in.readNBytes(buffer, filled, buffer.length - filled);
    } catch (IOException e) {
      throw Text.explained(file, number + 1, e);
    }
    if (filled < buffer.length) {
      exhausted = true;
      if (filled > 0 && buffer[filled - 1] != '\n' && buffer[filled - 1] != '\r') {
        endsInDigit = Character.isDigit(buffer[filled - 1]);
        buffer[filled++] = '\n';
      }
    }
  }

  public Path file() {
    return file;
  }

  /** The number of this line, from 1; past the end, that of the last line. */
  public long number() {
    return number;
  }

  /** How many tokens this line has. */
  public int count() {
    return count;
  }

  /** The offset of a token's first byte in its line. */
  public int startOf(int token) {
    return starts[token] - lineStart;
  }

  /** The offset past a token's last byte in its line. */
  public int endOf(int token) {
    return ends[token] - lineStart;
  }

  public byte firstByte(int token) {
    return buffer[starts[token]];
  }

  /** Makes one token of this one, the next, and the blanks between them. */
  public void join(int token) {
    count--;
    System.arraycopy(starts, token + 2, starts, token + 1, count - token - 1);
    System.arraycopy(ends, token + 1, ends, token, count - token);
  }

  /** Makes one token of a token and all that follow it. */
  public void joinFrom(int token) {
    while (count > token + 1) {
      join(count - 2);
    }
  }

  /** Forgets all but the first tokens of this line. */
  public void keepFirst(int tokens) {
    count = tokens;
  }

  public String text(int token) {
    return new String(buffer, starts[token], ends[token] - starts[token], UTF_8);
  }

  /** A token for a message. */
  public String quoted(int token) {
    return Quotes.of(text(token));
  }

  /** Whether a token is this word, given in capitals, in any letter case. */
  public boolean is(int token, String word) {
    if (ends[token] - starts[token] != word.length()) {
      return false;
    }
    for (int at = 0; at < word.length(); at++) {
      int letter = buffer[starts[token] + at];
      if ((letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter) != word.charAt(at)) {
        return false;
      }
    }
    return true;
  }

  /** The token's number in the table, or {@link NameTable#NONE}. */
  public int find(int token, NameTable names) {
    return names.find(buffer, starts[token], ends[token]);
  }

  /** Adds the token to the table; {@link NameTable#NONE} if it was there. */
  public int add(int token, NameTable names) throws FileFormatException {
    if (!isAscii(starts[token], ends[token]) && !Encoding.isDecoded(text(token))) {
      throw error("the name " + quoted(token) + " must be " + Encoding.RULE);
    }
    return names.add(buffer, starts[token], ends[token]);
  }

  private boolean isAscii(int from, int to) {
    int bits = 0;
    for (int at = from; at < to; at++) {
      bits |= buffer[at];
    }
    return bits >= 0;
  }

  /** How many characters of this line lie before an offset in bytes. */
  public int charactersBefore(int offset) {
    int characters = 0;
    for (int at = lineStart; at < lineStart + offset; at++) {
      characters += (buffer[at] & 0xC0) == 0x80 ? 0 : 1;
    }
    return characters;
  }

  /** Whether the token is the table's name of that number, which may be out of range. */
  public boolean isName(int token, NameTable names, int index) {
    return index >= 0
        && index < names.size()
        && names.matches(index, buffer, starts[token], ends[token]);
  }

  /** The token as a number, possibly infinite, or NaN if it is none. */
  public double numberOrNaN(int token) {
    return decimalMark == null
        ? Decimals.parse(buffer, starts[token], ends[token])
        : numberOrNaN(text(token));
  }

  /** The same for some text of this file. */
  public double numberOrNaN(String text) {
    return Decimals.parse(plain(text));
  }

  /** A number of this file, spelled with a decimal point and no groups. */
  public String plain(String number) {
    return decimalMark == null ? number : Numerals.plain(number, decimalMark);
  }

  /** The token as a number, possibly infinite; {@code what} names the field in an error. */
  public double limit(int token, String what) throws FileFormatException {
    double value = numberOrNaN(token);
    if (Double.isNaN(value)) {
      throw notA("number, such as 12.5", token, what);
    }
    return value;
  }

  /** The token as a finite number. */
  public double finite(int token, String what) throws FileFormatException {
    double value = numberOrNaN(token);
    if (!Double.isFinite(value)) {
      throw notA("finite number, such as 12.5", token, what);
    }
    return value;
  }

  /** The token as a finite number that is not negative. */
  public double amount(int token, String what) throws FileFormatException {
    double value = numberOrNaN(token);
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw notA("finite number of at least 0, such as 12.5", token, what);
    }
    return value;
  }

  /** The token as a whole number within limits. It may be written as a decimal, like 139.000. */
  public int integer(int token, String what, int least, int most) throws FileFormatException {
    double value = numberOrNaN(token);
    if (value != (int) value || value < least || value > most) {
      throw notA("whole number from " + least + " to " + most, token, what);
    }
    return (int) value;
  }

  /** Requires as many tokens as {@code fields}, which lists them for the error. */
  public void expect(int tokens, String fields) throws FileFormatException {
    if (count != tokens) {
      throw error("expected " + tokens + " fields (" + fields + "), found " + count);
    }
  }

  private FileFormatException notA(String kind, int token, String what) {
    return error(
        what + " is " + quoted(token) + ", but must be a " + kind + Numerals.remedy(text(token)));
  }

  /** An exception that names this file and line. */
  public FileFormatException error(String cause) {
    return new FileFormatException(file, number, cause);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
