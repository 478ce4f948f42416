package dev.lodestone.seq.column;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.format.RecordBlock;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;

/** Tab-separated text in the making. */
public final class RowBuffer {
  /** Past this size, rows should be written before more are made. */
  private static final int FULL = 1 << 20;

  /** From 10 up. */
  private static final long[] POWERS_OF_TEN = new long[18];

  /** The two digits of each number below 100. */
  private static final byte[] DIGIT_PAIRS = new byte[200];

  static {
    for (int i = 0; i < POWERS_OF_TEN.length; i++) {
      POWERS_OF_TEN[i] = i == 0 ? 10 : 10 * POWERS_OF_TEN[i - 1];
    }
    for (int i = 0; i < 100; i++) {
      DIGIT_PAIRS[2 * i] = (byte) ('0' + i / 10);
      DIGIT_PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
    }
  }

  private byte[] bytes = new byte[64];
  private int size;

  /** Makes room for {@code length} bytes, and returns where in {@link #bytes} to put them. */
  int reserve(int length) {
    if (size + length > bytes.length) {
      grow(length);
    }
    size += length;
    return size - length;
  }

  private void grow(int length) {
    bytes = Arrays.copyOf(bytes, 2 * size + length);
  }

  /** The array that holds the text. More text may replace it. */
  public byte[] bytes() {
    return bytes;
  }

  public RowBuffer put(char c) {
    int at = reserve(1);
    bytes[at] = (byte) c;
    return this;
  }

  public RowBuffer put(byte[] text) {
    return put(text, 0, text.length);
  }

  public RowBuffer put(byte[] text, int from, int to) {
    int at = reserve(to - from);
    System.arraycopy(text, from, bytes, at, to - from);
    return this;
  }

  /** Puts the program's own words. */
  public RowBuffer put(String text) {
    return put(text.getBytes(UTF_8));
  }

  /**
   * Puts a number from 0 up. Where hits are dense this is much of the time, so it copies nothing.
   */
  public RowBuffer number(long value) {
    int length = 1;
    while (length <= POWERS_OF_TEN.length && value >= POWERS_OF_TEN[length - 1]) {
      length++;
    }
    int first = reserve(length);
    long rest = value;
    for (int at = first + length - 1; at > first; at -= 2) {
      int pair = 2 * (int) (rest % 100);
      rest /= 100;
      bytes[at] = DIGIT_PAIRS[pair + 1];
      bytes[at - 1] = DIGIT_PAIRS[pair];
    }
    if (length % 2 == 1) {
      bytes[first] = (byte) ('0' + rest);
    }
    return this;
  }

  /** Puts a record's id, which has no tab or line end. */
  public RowBuffer id(RecordBlock block, int record) {
    return put(block.idBytes(record), block.idStart(record), block.idEnd(record));
  }

  /** Puts a user's text so that it stays one field: control characters become spaces. */
  public RowBuffer name(String text) {
    int from = size;
    put(text);
    for (int i = from; i < size; i++) {
      if (bytes[i] >= 0 && bytes[i] < ' ') {
        bytes[i] = ' ';
      }
    }
    return this;
  }

  /**
   * Makes a table's cell of the text from an index on. Readers of tables take a leading quote to
   * open a quoted field, so such a text is quoted properly.
   */
  public RowBuffer cellFrom(int from) {
    return from < size && bytes[from] == '"' ? quoteFrom(from) : this;
  }

  private RowBuffer quoteFrom(int from) {
    byte[] text = cutFrom(from);
    put('"');
    for (byte b : text) {
      put((char) b);
      if (b == '"') {
        put('"');
      }
    }
    return put('"');
  }

  /** Percent-encodes, from an index on, what would end the value of a GTF attribute. */
  public RowBuffer attributeFrom(int from) {
    int plain = from;
    while (plain < size && !endsAttribute(bytes[plain])) {
      plain++;
    }
    if (plain < size) {
      for (byte b : cutFrom(plain)) {
        if (endsAttribute(b)) {
          put('%').put(HexFormat.of().withUpperCase().toHexDigits(b));
        } else {
          put((char) b);
        }
      }
    }
    return this;
  }

  private static boolean endsAttribute(byte b) {
    return b == '%' || b == '"' || b == ';' || b == '\\';
  }

  private byte[] cutFrom(int from) {
    byte[] text = Arrays.copyOfRange(bytes, from, size);
    size = from;
    return text;
  }

  /** Puts a user's text as a table's cell. */
  public RowBuffer cell(String text) {
    int from = size;
    return name(text).cellFrom(from);
  }

  /** The number of bytes so far. */
  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public boolean isFull() {
    return size >= FULL;
  }

  /** Drops all but the first {@code count} rows. */
  public void keep(long count) {
    int at = 0;
    for (long left = count; left > 0; at++) {
      left -= bytes[at] == '\n' ? 1 : 0;
    }
    size = at;
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** Writes the rows and forgets them. */
  public void drainTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }
}
