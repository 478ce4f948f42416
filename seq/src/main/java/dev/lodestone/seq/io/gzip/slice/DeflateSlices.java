package dev.lodestone.seq.io.gzip.slice;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fulcrumgenomics.jlibdeflate.DecompressionResult;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Inflater;

/**
 * Inflates a long deflate stream with libdeflate, which is about three times as fast as the JDK but
 * takes only whole streams. So each slice of blocks is made into one, in place:
 *
 * <pre>
 * stored block: the last 32 KB of text | empty blocks | the slice | last block: the seal
 * </pre>
 *
 * <p>Where a slice ends is a guess, and the seal coming out at the end of the text proves it right.
 * When no guess works, or the data is damaged, the JDK's inflater can take over at the same bit.
 */
public final class DeflateSlices implements AutoCloseable {
  /** How far back deflate refers. */
  private static final int WINDOW = 1 << 15;

  private static final byte[] SEAL = "slice ends here.".getBytes(US_ASCII);

  /** The text to aim for in one slice: the search for its end then costs a few percent. */
  private static final int TEXT_PER_SLICE = 4 << 20;

  /** One block of a long run, such as a gap in an assembly, can inflate to 8 MB. */
  private static final long MAX_TEXT = Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 16);

  private static final int MAX_STRIDE = Intake.AHEAD / 2;

  /** Wrong guesses come singly, unless the text is itself compressed. */
  private static final int MAX_GUESSES = 3;

  /** A stream of up to this size is tried whole, without a search. */
  private static final int SHORT_STREAM = 1 << 16;

  private final Intake in;
  private final LibdeflateDecompressor libdeflate;
  private final byte[] window = new byte[WINDOW];
  private int windowLength;

  /** The next block begins this many bits, an even number, into the byte at the position. */
  private int bit;

  /** The compressed size to aim for. */
  private int stride = TEXT_PER_SLICE / 8;

  private ByteBuffer text = ByteBuffer.allocate(2 * TEXT_PER_SLICE).limit(0);
  private boolean finished;

  public DeflateSlices(Intake in, LibdeflateDecompressor libdeflate) {
    this.in = in;
    this.libdeflate = libdeflate;
  }

  /** Begins a stream at the intake's position. */
  public void reset() {
    windowLength = 0;
    bit = 0;
    finished = false;
  }

  /** What the last slice inflated to. */
  public ByteBuffer text() {
    return text;
  }

  /** Whether the last slice ended the stream, which leaves the intake just after it. */
  public boolean finished() {
    return finished;
  }

  /** Inflates the next slice, or else returns false and is ready for {@link #handOver}. */
  public boolean next() throws IOException {
    int ready = in.fill();
    if (windowLength == 0 && inflateRest(in.position + Math.min(ready, SHORT_STREAM))) {
      return true;
    }
    if (inflateAtLeast(stride, 1)) {
      return true;
    }
    while (!inflateAtLeast(1, MAX_GUESSES)) {
      if (text.capacity() >= MAX_TEXT) {
        return false;
      }
      text = ByteBuffer.allocate(2 * text.capacity()).limit(0);
    }
    return true;
  }

  /** Readies a fresh inflater to go on from the intake's position. */
  public void handOver(Inflater inflater) {
    inflater.setDictionary(window, 0, windowLength);
    in.position = pad();
  }

  private boolean inflateAtLeast(int size, int guesses) {
    int from = in.position + size;
    for (int i = 0; i < guesses; i++) {
      int cut = DeflateHeaders.find(in.bytes, from, in.limit);
      if (cut < 0) {
        return inflateRest(in.limit);
      }
      if (inflateUpTo(cut)) {
        return true;
      }
      from = (cut >> 3) + 1;
    }
    return false;
  }

  /** Succeeds if the stream ends by {@code end}. */
  private boolean inflateRest(int end) {
    int reached = inflate(end);
    if (reached >= 0) {
      in.position = reached;
      finished = true;
    }
    return finished;
  }

  private boolean inflateUpTo(int cut) {
    int at = cut >> 3;
    byte[] original = Arrays.copyOfRange(in.bytes, at, at + DeflateHeaders.MAX_SIZE);
    int end = seal(cut);
    int reached = inflate(end);
    System.arraycopy(original, 0, in.bytes, at, original.length);
    if (reached >= 0 && reached <= at) {
      in.position = reached;
      finished = true;
      return true;
    }
    int length = text.limit() - SEAL.length;
    if (reached != end
        || text.remaining() < SEAL.length
        || !Arrays.equals(text.array(), length, text.limit(), SEAL, 0, SEAL.length)) {
      text.limit(0);
      return false;
    }
    text.limit(length);
    long suitable = (long) TEXT_PER_SLICE * (at - in.position) / (text.remaining() + 1);
    stride = (int) Math.min(suitable + 1, MAX_STRIDE);
    windowLength = Math.min(length, WINDOW);
    text.get(length - windowLength, window, 0, windowLength);
    in.position = at;
    bit = cut & 7;
    return true;
  }

  /** Returns the index after the last block, or -1 if there is none before {@code end}. */
  private int inflate(int end) {
    int start = pad() - windowLength - 5;
    in.bytes[start] = 0;
    store(start + 1, window, windowLength);
    try {
      DecompressionResult result =
          libdeflate.deflateDecompressEx(
              in.bytes, start, end - start, text.array(), 0, text.capacity());
      text.limit(result.outputBytesProduced()).position(windowLength);
      return start + result.inputBytesConsumed();
    } catch (LibdeflateException wrongGuessOrTooMuchText) {
      return -1;
    }
  }

  /**
   * Puts empty blocks, of ten bits each, before the next block so that they begin on a byte, whose
   * index it returns. Shifting the slice instead would misalign the stored blocks in it.
   */
  private int pad() {
    int blocks = bit / 2;
    // Not the last, fixed codes, and the seven zeros that end a block; three times.
    int empty = 0b010 | (0b010 << 10) | (0b010 << 20);
    for (int i = 0; i < blocks; i++) {
      in.bytes[in.position - blocks + i] = (byte) (empty >> (8 * i));
    }
    int mask = (1 << bit) - 1;
    in.bytes[in.position] =
        (byte) ((in.bytes[in.position] & ~mask) | ((empty >> (8 * blocks)) & mask));
    return in.position - blocks;
  }

  /** Writes a last, stored block from the given bit on, and returns the index after it. */
  private int seal(int cut) {
    int at = cut >> 3;
    int last = 1 << (cut & 7);
    in.bytes[at] = (byte) ((in.bytes[at] & (last - 1)) | last);
    in.bytes[at + 1] = 0;
    return store((cut + 3 + 7) >> 3, SEAL, SEAL.length);
  }

  /** Writes the body of a stored block, and returns the index after it. */
  private int store(int at, byte[] bytes, int length) {
    ByteBuffer body = ByteBuffer.wrap(in.bytes).order(LITTLE_ENDIAN).position(at);
    return body.putShort((short) length).putShort((short) ~length).put(bytes, 0, length).position();
  }

  @Override
  public void close() {
    libdeflate.close();
  }
}
