package dev.lodestone.seq.io.gzip.slice;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fulcrumgenomics.jlibdeflate.DecompressionResult;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Inflater;

/**
 * Inflates a slice, some blocks of a deflate stream, with libdeflate. That takes only whole
 * streams, so the slice is made into one, in place:
 *
 * <pre>
 * stored block: the last 32 KB of text | empty blocks | the slice | last block: the seal
 * </pre>
 *
 * <p>Where a slice ends is a guess. The seal, a fixed text, comes out at the end only if a block
 * did end there. After a wrong guess the input is as it was.
 */
final class SliceInflater {
  /** How far back deflate refers. */
  private static final int WINDOW = 1 << 15;

  private static final byte[] SEAL = "slice ends here.".getBytes(US_ASCII);

  /** A stored block states its length, and then the length with every bit flipped. */
  private static final int LENGTHS_SIZE = 4;

  /** The most bytes that the seal's block covers: its three header bits can straddle two. */
  static final int SEAL_SIZE = 2 + LENGTHS_SIZE + SEAL.length;

  enum SliceResult {
    /** The text is ready, and the input stands at the next block. */
    SLICE,
    /** The text is ready, and the input stands just after the stream. */
    LAST_SLICE,
    /** The text needs more room. */
    TOO_MUCH_TEXT,
    /** No block ends at the guess, or the data is damaged. */
    WRONG_END
  }

  private final ReadAhead in;
  private final LibdeflateDecompressor libdeflate;
  private final byte[] window = new byte[WINDOW];
  private int windowLength;

  /** The next block begins this many bits, an even number, into the byte at the position. */
  private int bit;

  /** Has a copy of the window before its position. */
  private ByteBuffer text = ByteBuffer.allocate(0);

  private int room;

  /** The index after the last block, once libdeflate has met it. */
  private int reached;

  SliceInflater(ReadAhead in, LibdeflateDecompressor libdeflate, int room) {
    this.in = in;
    this.libdeflate = libdeflate;
    setRoom(room);
  }

  /** The most text that a slice can give. */
  int room() {
    return room;
  }

  void setRoom(int room) {
    this.room = room;
    text = ByteBuffer.allocate(WINDOW + room).limit(0);
  }

  int windowLength() {
    return windowLength;
  }

  /** Begins a stream at the input's position. */
  void reset() {
    windowLength = 0;
    bit = 0;
  }

  /** What the last slice inflated to. */
  ByteBuffer text() {
    return text;
  }

  /** Readies a fresh inflater to go on from the input's position. */
  void handOver(Inflater inflater) {
    inflater.setDictionary(window, 0, windowLength);
    in.position = pad();
  }

  /** Inflates the rest of the stream, if that ends by the index {@code end}. */
  SliceResult inflateRest(int end) {
    SliceResult result = inflate(end);
    if (result == SliceResult.LAST_SLICE) {
      in.position = reached;
    }
    return result;
  }

  /**
   * Inflates up to a guess, or to the end of the stream if that comes first.
   *
   * @param cut an even index in bits, in a later byte than the position and at least {@link
   *     #SEAL_SIZE} bytes before the limit
   */
  SliceResult inflateUpTo(int cut) {
    int at = cut >> 3;
    // In the padding of a stored block's header, the seal would pass for that block's content.
    if ((cut & 7) != 0 && statesLengths(in.bytes, at + 1)) {
      return SliceResult.WRONG_END;
    }
    byte[] original = Arrays.copyOfRange(in.bytes, at, at + SEAL_SIZE);
    int end = seal(cut);
    SliceResult result = inflate(end);
    System.arraycopy(original, 0, in.bytes, at, SEAL_SIZE);
    if (result != SliceResult.LAST_SLICE) {
      return result;
    }
    if (reached <= at) {
      in.position = reached;
      return result;
    }
    if (reached != end || !endsWithSeal()) {
      text.limit(0);
      return SliceResult.WRONG_END;
    }
    text.limit(text.limit() - SEAL.length);
    windowLength = Math.min(text.limit(), WINDOW);
    text.get(text.limit() - windowLength, window, 0, windowLength);
    in.position = at;
    bit = cut & 7;
    return SliceResult.SLICE;
  }

  /** A last stored block that spans the cut also gives the seal, but with its lengths before it. */
  private boolean endsWithSeal() {
    int start = text.limit() - SEAL.length;
    return start >= text.position()
        && Arrays.equals(text.array(), start, text.limit(), SEAL, 0, SEAL.length)
        && (start < LENGTHS_SIZE || !statesLengths(text.array(), start - LENGTHS_SIZE));
  }

  private static boolean statesLengths(byte[] bytes, int at) {
    return bytes[at] == ~bytes[at + 2] && bytes[at + 1] == ~bytes[at + 3];
  }

  /**
   * Gives {@link SliceResult#LAST_SLICE} if a last block ends by {@code end}, or else a failure.
   */
  private SliceResult inflate(int end) {
    int start = pad() - windowLength - LENGTHS_SIZE - 1;
    in.bytes[start] = 0;
    store(start + 1, window, windowLength);
    try {
      DecompressionResult result =
          libdeflate.deflateDecompressEx(
              in.bytes, start, end - start, text.array(), 0, windowLength + room);
      text.limit(result.outputBytesProduced()).position(windowLength);
      reached = start + result.inputBytesConsumed();
      return SliceResult.LAST_SLICE;
    } catch (LibdeflateException e) {
      // Only the message tells the two apart. A mistake here would cost speed, not correctness.
      return String.valueOf(e.getMessage()).contains("buffer too small")
          ? SliceResult.TOO_MUCH_TEXT
          : SliceResult.WRONG_END;
    }
  }

  /**
   * Puts empty blocks, of ten bits each, before the next block so that they begin on a byte, whose
   * index it returns. Shifting the slice instead would misalign the stored blocks in it.
   */
  private int pad() {
    if (bit == 0) {
      return in.position;
    }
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
}
