package dev.lodestone.scan;

import dev.lodestone.engine.sample.InPlaceSampler;
import dev.lodestone.scan.chars.CharEncoding;
import dev.lodestone.scan.chars.Words;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An array, a buffer or chars, and the block of it that the engine is to search. An array is its
 * own block; anything else is copied into one that is kept for the next haystack.
 */
final class Haystack {
  private static final byte[] NO_BYTES = {};
  private static final char[] NO_CHARS = {};

  /** Spare bytes after a copy, with which the engine needs no slower loop for the array's end. */
  static final int MARGIN = 96;

  /** Larger copies, which only huge needles need, are not kept. */
  private static final int KEPT = 256 * 1024;

  /** The block is {@code block[blockFrom, blockTo)}. */
  byte[] block = NO_BYTES;

  int blockFrom;
  int blockTo;

  /** Index i of the block is index {@code (i >> widthBits) + offset} of the haystack. */
  int offset;

  int widthBits;

  // At most one is set. Without either, the block holds the whole haystack.
  private @Nullable ByteBuffer buffer;
  private @Nullable CharSequence text;

  /** The haystack's own ends, which may lie beyond the range that is searched. */
  private int first;

  private int limit;

  private byte[] copy = NO_BYTES;
  private char[] chars = NO_CHARS;

  /** Takes an array in which index i of the haystack is at {@code i + shift}. */
  void open(byte[] array, int shift, int first, int limit) {
    open(null, null, first, limit);
    this.block = array;
    this.offset = -shift;
  }

  void open(ByteBuffer bytes) {
    if (bytes.hasArray()) {
      open(bytes.array(), bytes.arrayOffset(), bytes.position(), bytes.limit());
    } else {
      open(bytes, null, bytes.position(), bytes.limit());
    }
  }

  void open(CharSequence chars, int limit) {
    open(null, chars, 0, limit);
  }

  private void open(
      @Nullable ByteBuffer buffer, @Nullable CharSequence text, int first, int limit) {
    this.buffer = buffer;
    this.text = text;
    this.first = first;
    this.limit = limit;
    this.widthBits = 0;
  }

  /** Lets go of the caller's haystack. */
  void release() {
    open(NO_BYTES, 0, 0, 0);
  }

  /** Also lets go of copies that are too large to keep. */
  void close() {
    release();
    if (copy.length > KEPT) {
      copy = NO_BYTES;
      chars = NO_CHARS;
    }
  }

  boolean needsCopying() {
    return buffer != null || text != null;
  }

  /** Tells whether {@link #skip} can read this haystack where it lies. */
  boolean canSkip() {
    return buffer != null || text instanceof String;
  }

  /** As {@link InPlaceSampler#skip(String, int, int)}. */
  int skip(InPlaceSampler sampler, int from, int last) {
    return text instanceof String string
        ? sampler.skip(string, from, last)
        : sampler.skip(Objects.requireNonNull(buffer), from, last);
  }

  /** Makes a range of the haystack the block. */
  void load(int from, int to, @Nullable CharEncoding encoding) {
    if (text != null) {
      loadChars(text, from, to, Objects.requireNonNull(encoding));
    } else if (buffer != null) {
      buffer.get(from, startCopy(from, to - from), 0, to - from);
    } else {
      blockFrom = from - offset;
      blockTo = to - offset;
    }
  }

  private void loadChars(CharSequence source, int from, int to, CharEncoding encoding) {
    int length = to - from;
    widthBits = encoding.widthBits;
    byte[] bytes = startCopy(from, Math.multiplyExact(length, 1 << widthBits));
    if (source instanceof String string && encoding.tryCopy(string, from, to, bytes)) {
      return;
    }
    if (chars.length < length) {
      chars = new char[bytes.length >> widthBits];
    }
    if (source instanceof String string) {
      string.getChars(from, to, chars, 0);
    } else if (source instanceof StringBuilder builder) {
      builder.getChars(from, to, chars, 0);
    } else if (source instanceof CharBuffer view) {
      view.get(view.position() + from, chars, 0, length);
    } else {
      for (int i = 0; i < length; i++) {
        chars[i] = source.charAt(from + i);
      }
    }
    encoding.encode(chars, length, bytes);
  }

  private byte[] startCopy(int from, int length) {
    if (copy.length - MARGIN < length) {
      copy = new byte[Math.max(Math.addExact(length, MARGIN), Math.min(KEPT, 2 * copy.length))];
    }
    offset = from;
    blockFrom = 0;
    blockTo = length;
    block = copy;
    return copy;
  }

  /** Returns where an index of the haystack lies in the block. */
  int inBlock(int index) {
    return (index - offset) << widthBits;
  }

  /** Tells whether a letter, a digit or an underscore ends just before this index. */
  boolean isWordBefore(int index) {
    return index > first && (text != null ? Words.precedes(text, index) : isWordByte(index - 1));
  }

  /** Tells whether one starts at this index. */
  boolean isWordAt(int index) {
    return index < limit && (text != null ? Words.follows(text, index) : isWordByte(index));
  }

  private boolean isWordByte(int index) {
    return Words.includesByte(buffer != null ? buffer.get(index) : block[index - offset]);
  }
}
