package dev.lodestone.seq.pattern.list;

import static dev.lodestone.seq.pattern.list.PatternLists.MAX_PATTERNS;
import static dev.lodestone.seq.pattern.list.PatternLists.MAX_PATTERN_LENGTH;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.list.NamedPattern.Annotation;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.RandomAccess;

/** Patterns back to back in one array: a million guides take a quarter of what objects would. */
final class PackedPatterns extends AbstractList<NamedPattern> implements RandomAccess {
  private static final int MAX_BYTES = 1 << 30;

  private final String file;
  private byte[] bytes = new byte[1024];

  /** Pattern i has its name from bounds[2i], and its text from bounds[2i+1] to bounds[2i+2]. */
  private int[] bounds = new int[2 * 16 + 1];

  private long[] lines = new long[16];
  private Annotation[] annotations = new Annotation[16];
  private final BitSet nucleotidesOnly = new BitSet();
  private int size;
  private boolean nonAsciiName;

  PackedPatterns(String file) {
    this.file = file;
  }

  /** Adds a pattern. Without a name, it is named as it was typed. */
  void add(String givenName, Reading reading, long line, Annotation annotation)
      throws InputException {
    String text = reading.text;
    // A name that equals the text is not stored.
    String name = !givenName.isEmpty() || reading.name.equals(text) ? givenName : reading.name;
    checkLength(text.length(), line);
    byte[] nameBytes = name.getBytes(UTF_8);
    byte[] textBytes = text.getBytes(UTF_8);
    makeRoom(nameBytes.length + textBytes.length, line);
    put(0, nameBytes, 0, nameBytes.length);
    put(1, textBytes, 0, textBytes.length);
    if (reading.nucleotidesOnly) {
      nucleotidesOnly.set(size);
    }
    annotations[size] = annotation;
    lines[size++] = line;
    nonAsciiName |= nameBytes.length != name.length();
  }

  /** Adds a pattern that needs no reading, from two parts of a line of ASCII. */
  void add(byte[] row, int nameFrom, int nameTo, int from, int to, long line, Annotation annotation)
      throws InputException {
    checkLength(to - from, line);
    makeRoom(nameTo - nameFrom + to - from, line);
    put(0, row, nameFrom, nameTo);
    put(1, row, from, to);
    annotations[size] = annotation;
    lines[size++] = line;
  }

  private void makeRoom(int length, long line) throws InputException {
    int end = bounds[2 * size] + length;
    if (size == MAX_PATTERNS || end > MAX_BYTES) {
      throw new InputException(
          file, line, "the list is over " + MAX_PATTERNS + " patterns or 1 GB", "split it");
    }
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, end + end / 2);
    }
    if (size == lines.length) {
      lines = Arrays.copyOf(lines, size + size / 2);
      annotations = Arrays.copyOf(annotations, lines.length);
      bounds = Arrays.copyOf(bounds, 2 * lines.length + 1);
    }
  }

  /** Puts the next pattern's name, which is part 0, or its text. */
  private void put(int part, byte[] source, int from, int to) {
    int start = bounds[2 * size + part];
    System.arraycopy(source, from, bytes, start, to - from);
    bounds[2 * size + part + 1] = start + to - from;
  }

  void checkLength(int length, long line) throws InputException {
    if (length > MAX_PATTERN_LENGTH) {
      throw new InputException(
          file,
          line,
          "a pattern is longer than " + MAX_PATTERN_LENGTH + " letters",
          "give -f the patterns, not the sequences to search");
    }
  }

  boolean hasNonAsciiName() {
    return nonAsciiName;
  }

  @Override
  public NamedPattern get(int index) {
    int start = bounds[2 * Objects.checkIndex(index, size)];
    int middle = bounds[2 * index + 1];
    String text = new String(bytes, middle, bounds[2 * index + 2] - middle, UTF_8);
    String name = start == middle ? text : new String(bytes, start, middle - start, UTF_8);
    return new NamedPattern(
        name, text, lines[index], nucleotidesOnly.get(index), annotations[index]);
  }

  @Override
  public int size() {
    return size;
  }
}
