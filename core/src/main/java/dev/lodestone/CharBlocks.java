package dev.lodestone;

import dev.lodestone.engine.Skipper;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Blocks of a {@link CharSequence}. Each is written as one byte a char where that loses nothing,
 * and as two otherwise, and is searched for the needles written the same way.
 */
final class CharBlocks extends Blocks<RuntimeException> {
  private static final char[] NO_CHARS = {};

  private final CharNeedles needles;
  private final CharSequence text;
  private final int limit;
  private final @Nullable Skipper skipper;
  private final Block block = new Block();
  private char[] chars = NO_CHARS;
  private int position;
  private boolean wide;

  CharBlocks(CompiledSearcher searcher, CharSequence text, int from, int to) {
    super(searcher);
    Objects.checkFromToIndex(from, to, text.length());
    this.needles = searcher.charNeedles();
    this.text = text;
    this.position = from;
    this.limit = to;
    this.skipper = text instanceof String ? needles.skipper(to - from) : null;
  }

  @Override
  boolean advance() {
    int overlap = Math.max(0, needles.maxLength() - 1);
    int before = position;
    if (skipper != null) {
      position = skipper.skip((String) text, position, limit - overlap - 1);
    }
    if (position == limit) {
      return false;
    }
    int size = position > before ? sizeAfterSkip(overlap) : nextSize(CACHED_SIZE, overlap);
    int length = (int) Math.min(limit - position, (long) size + overlap);
    int starts = position + length == limit ? length : size;
    wide = !needles.fitOneByte() || !writeNarrow(length);
    if (wide) {
      writeWide(length);
    }
    int width = wide ? 2 : 1;
    block.origin = (long) position * width;
    block.owned = starts * width;
    position += starts;
    return true;
  }

  @SuppressWarnings("deprecation") // Only this getBytes copies a compact string without allocating.
  private boolean writeNarrow(int length) {
    if (text instanceof String string && isLatin1(string, position, position + length)) {
      string.getBytes(position, position + length, block.resize(length), 0);
      return true;
    }
    byte[] bytes = block.resize(length);
    for (int i = 0; i < length; i++) {
      char c = text.charAt(position + i);
      if (c > 0xFF && !needles.areClasses()) {
        return false;
      }
      bytes[i] = (byte) Math.min(c, 0xFF);
    }
    return true;
  }

  /** The JIT knows that a compact string has no wider char, and then drops this loop. */
  private static boolean isLatin1(String string, int from, int to) {
    for (int i = from; i < to; i++) {
      if (string.charAt(i) > 0xFF) {
        return false;
      }
    }
    return true;
  }

  private void writeWide(int length) {
    if (chars.length < length) {
      chars = new char[length];
    }
    if (text instanceof String string) {
      string.getChars(position, position + length, chars, 0);
    } else {
      for (int i = 0; i < length; i++) {
        chars[i] = text.charAt(position + i);
      }
    }
    needles.fold(chars, length);
    ByteBuffer.wrap(block.resize(Math.multiplyExact(length, 2)))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asCharBuffer()
        .put(chars, 0, length);
  }

  @Override
  boolean searchBlock(MatchListener listener) {
    if (!wide) {
      return block.search(needles.narrow(), listener);
    }
    long origin = block.origin;
    return block.search(
        needles.wide(),
        (start, end, needle) ->
            start % 2 != 0
                || !needles.confirm(needle, chars, (int) (start - origin) / 2)
                || listener.onMatch(start / 2, end / 2, needle));
  }

  @Override
  long countBlock() {
    if (!wide) {
      return block.count(needles.narrow());
    }
    Tally tally = Tally.ofAll();
    searchBlock(tally);
    return tally.count();
  }
}
