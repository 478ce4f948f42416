package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.parse.Block;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Tab-separated text in the making. */
public final class Rows {
  /** Past this size, rows should be written before more are made. */
  private static final int FULL = 1 << 20;

  private byte[] bytes = new byte[64];
  private int size;
  private final byte[] digits = new byte[19];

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

  byte[] bytes() {
    return bytes;
  }

  public Rows put(char c) {
    int at = reserve(1);
    bytes[at] = (byte) c;
    return this;
  }

  public Rows put(byte[] text) {
    return put(text, 0, text.length);
  }

  private Rows put(byte[] text, int from, int to) {
    int at = reserve(to - from);
    System.arraycopy(text, from, bytes, at, to - from);
    return this;
  }

  /** Puts the program's own words. */
  public Rows put(String text) {
    return put(text.getBytes(UTF_8));
  }

  public Rows number(long value) {
    int at = digits.length;
    long rest = value;
    do {
      digits[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    return put(digits, at, digits.length);
  }

  /** Puts a record's id, which has no tab or line end, as one field. */
  Rows id(Block block, int record, boolean quoting) {
    return field(block.idBytes(record), block.idStart(record), block.idEnd(record), quoting);
  }

  /** Puts a user's text as one field: control characters become spaces. */
  public Rows name(String text, boolean quoting) {
    byte[] utf8 = text.getBytes(UTF_8);
    for (int i = 0; i < utf8.length; i++) {
      if (utf8[i] >= 0 && utf8[i] < ' ') {
        utf8[i] = ' ';
      }
    }
    return field(utf8, 0, utf8.length, quoting);
  }

  /** Readers of tables take a leading quote to open a quoted field, so make it a proper one. */
  private Rows field(byte[] text, int from, int to, boolean quoting) {
    if (!quoting || from == to || text[from] != '"') {
      return put(text, from, to);
    }
    put('"');
    for (int at = from; at < to; at++) {
      put(text, at, at + 1);
      if (text[at] == '"') {
        put('"');
      }
    }
    return put('"');
  }

  /** Puts a user's text as the value of a GTF attribute, percent-encoding what would end it. */
  Rows attribute(String text) {
    String encoded =
        text.replace("%", "%25").replace("\"", "%22").replace(";", "%3B").replace("\\", "%5C");
    return put('"').name(encoded, false).put('"');
  }

  public boolean isFull() {
    return size >= FULL;
  }

  /** Drops all but the first {@code count} rows. */
  void keep(long count) {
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
