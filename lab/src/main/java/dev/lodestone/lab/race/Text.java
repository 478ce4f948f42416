package dev.lodestone.lab.race;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/** What a race searches, held in memory. */
public final class Text {
  private final String name;
  private final byte[] bytes;
  private final boolean fasta;
  private final boolean whole;
  private final int alphabetSize;

  private Text(String name, byte[] bytes, boolean fasta, boolean whole) {
    this.name = name;
    this.bytes = bytes;
    this.fasta = fasta;
    this.whole = whole;
    boolean[] seen = new boolean[256];
    int distinct = 0;
    for (byte symbol : bytes) {
      distinct += seen[symbol & 0xFF] ? 0 : 1;
      seen[symbol & 0xFF] = true;
    }
    alphabetSize = distinct;
  }

  /** Takes over the bytes as they are. */
  public static Text of(String name, byte[] bytes) {
    return new Text(name, bytes, false, true);
  }

  /**
   * Reads up to {@code limit} symbols. What begins with {@code >} is FASTA, and gives its residues
   * in upper case, one record after another.
   */
  public static Text read(String name, InputStream source, int limit) throws IOException {
    InputStream in = new BufferedInputStream(source);
    in.mark(1);
    boolean fasta = in.read() == '>';
    in.reset();
    if (!fasta) {
      return new Text(name, in.readNBytes(limit), false, in.read() < 0);
    }
    ByteArrayOutputStream residues = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    boolean header = false;
    for (int length; residues.size() <= limit && (length = in.read(block)) >= 0; ) {
      int kept = 0;
      for (int i = 0; i < length; i++) {
        byte symbol = block[i];
        header = symbol == '>' || (header && symbol != '\n' && symbol != '\r');
        if (!header && symbol > ' ' && !Character.isDigit(symbol)) {
          block[kept++] = (byte) Character.toUpperCase(symbol);
        }
      }
      residues.write(block, 0, kept);
    }
    return new Text(name, residues.toByteArray(), true, true).prefix(limit);
  }

  /** Draws evenly from so many byte values, counted up from {@code A} and round to 0. */
  public static Text random(int alphabetSize, int length, long seed) {
    byte[] letters = new byte[alphabetSize];
    for (int i = 0; i < alphabetSize; i++) {
      letters[i] = (byte) ('A' + i);
    }
    return drawn("random text", letters, length, seed);
  }

  /** Draws evenly from the letters, so one that is listed twice comes twice as often. */
  public static Text drawn(String name, byte[] letters, int length, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = letters[random.nextInt(letters.length)];
    }
    return of(name, bytes);
  }

  /** Returns at most the first so many symbols. */
  public Text prefix(int length) {
    return length >= bytes.length
        ? this
        : new Text(name, Arrays.copyOf(bytes, length), fasta, false);
  }

  /** Returns a typed pattern as it would stand in this text. */
  byte[] spell(String pattern) {
    return (fasta ? pattern.toUpperCase(Locale.ROOT) : pattern).getBytes(UTF_8);
  }

  public String name() {
    return name;
  }

  /** Returns the symbols themselves, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return bytes.length;
  }

  public int alphabetSize() {
    return alphabetSize;
  }

  /** Returns false if the source went on beyond this text. */
  public boolean isWhole() {
    return whole;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s (%s%,d symbols, alphabet of %d)",
        name,
        whole ? "" : "the first ",
        bytes.length,
        alphabetSize);
  }
}
