package dev.lodestone.seq.pattern.list;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a list, with any line ends, and a sample from its top to judge its layout by. */
final class ListLines {
  /** Room for the longest pattern, typed with spaces, and the rest of its row. */
  static final int MAX_LENGTH = 2 * PatternLists.MAX_PATTERN_LENGTH;

  private final String name;
  private final InputStream in;
  private final List<String> sample = new ArrayList<>();
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean ended;
  private boolean afterReturn;
  private long decoded;
  private long number;
  private long firstLegacyLine;

  ListLines(String name, InputStream in) throws IOException {
    this.name = name;
    this.in = in;
    int filled = 0;
    int chars = 0;
    boolean inQuotes = false;
    for (String line;
        (filled < SampledRows.SAMPLE_SIZE || inQuotes)
            && chars < MAX_LENGTH
            && (line = read()) != null; ) {
      sample.add(line);
      filled += line.isBlank() ? 0 : 1;
      chars += line.length() + 1;
      for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
        inQuotes = !inQuotes;
      }
    }
  }

  /** What messages call the list. */
  String name() {
    return name;
  }

  /** The first lines, which {@link #next} also gives. It does not stop inside a quoted cell. */
  List<String> sample() {
    return sample;
  }

  /** The sample as a list of its own, for a trial. */
  ListLines sampleAlone() throws IOException {
    ListLines copy = new ListLines(name, InputStream.nullInputStream());
    copy.sample.addAll(sample);
    return copy;
  }

  @Nullable String next() throws IOException {
    String line = number < sample.size() ? sample.get((int) number) : read();
    number += line == null ? 0 : 1;
    return line;
  }

  /** Offers the next lines as bytes, until one is declined or is not whole in the buffer. */
  void offerTo(PlainRows taker) throws InputException {
    while (number >= sample.size() && position < limit) {
      int start = afterReturn && buffer[position] == '\n' ? position + 1 : position;
      int end = taker.take(buffer, start, limit, number + 1);
      if (end < 0) {
        return;
      }
      afterReturn = buffer[end] == '\r';
      position = end + 1;
      decoded++;
      number++;
    }
  }

  /** The number of the line last given. */
  long number() {
    return number;
  }

  /** The first line that was not UTF-8, or 0. */
  long firstLegacyLine() {
    return firstLegacyLine;
  }

  private InputException fault(long line, String problem, String remedy) {
    return new InputException(name, line, problem, remedy);
  }

  private @Nullable String read() throws IOException {
    if (afterReturn && (position < limit || refill()) && buffer[position] == '\n') {
      position++;
    }
    int length = 0;
    boolean ascii = true;
    boolean terminated = false;
    while (!terminated && (position + length < limit || refill())) {
      int end = skipPlain(buffer, position + length, limit);
      length = end - position;
      if (end < limit) {
        byte b = buffer[end];
        if (b == 0) {
          throw fault(decoded + 1, "holds binary data", "save the list as plain text or CSV");
        }
        terminated = b == '\n' || b == '\r';
        afterReturn = b == '\r';
        ascii &= b > 0;
        length += terminated ? 0 : 1;
      }
    }
    if (length == 0 && !terminated) {
      return null;
    }
    decoded++;
    String line = ascii ? new String(buffer, position, length, ISO_8859_1) : decode(length);
    position += terminated ? length + 1 : length;
    return line;
  }

  /** Passes over ASCII that is neither a line end nor a zero. */
  private static int skipPlain(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] > '\r') {
      at++;
    }
    return at;
  }

  private String decode(int length) {
    String line = new String(buffer, position, length, UTF_8);
    byte[] again = line.getBytes(UTF_8);
    if (Arrays.equals(again, 0, again.length, buffer, position, position + length)) {
      // Joined files have a byte-order mark at every joint.
      return line.replace("\uFEFF", "");
    }
    firstLegacyLine = firstLegacyLine == 0 ? decoded : firstLegacyLine;
    return new String(buffer, position, length, Charset.forName("windows-1252"));
  }

  /** Moves the unfinished line to the front and reads on. */
  private boolean refill() throws IOException {
    if (ended) {
      return false;
    }
    limit -= position;
    System.arraycopy(buffer, position, buffer, 0, limit);
    position = 0;
    if (limit > MAX_LENGTH) {
      throw fault(
          decoded + 1,
          "the line is longer than " + MAX_LENGTH + " bytes",
          "give -f the patterns, not the sequences to search");
    }
    if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * limit, MAX_LENGTH + 1));
    }
    int count = in.readNBytes(buffer, limit, buffer.length - limit);
    limit += count;
    ended = count == 0;
    return !ended;
  }
}
