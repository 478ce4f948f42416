package dev.lodestone;

import dev.lodestone.engine.Skipper;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Blocks of a buffer: views of its array where it shows one, and copies otherwise. */
final class BufferBlocks extends ByteBlocks<RuntimeException> {
  /** Views cost no copy, so they only need to keep a lazy stream's queue of matches short. */
  private static final int VIEW_SIZE = 256 * 1024;

  private final ByteBuffer buffer;
  private final int limit;
  private final @Nullable Skipper skipper;
  private int position;

  BufferBlocks(Searcher searcher, ByteBuffer buffer) {
    super(searcher);
    this.buffer = buffer.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    this.position = buffer.position();
    this.limit = buffer.limit();
    this.skipper =
        !buffer.hasArray() && searcher instanceof CompiledSearcher compiled
            ? compiled.skipper(buffer.remaining())
            : null;
  }

  @Override
  boolean advance() {
    int before = position;
    if (skipper != null) {
      position = skipper.skip(buffer, position, limit - overlap - 1);
    }
    if (position == limit) {
      return false;
    }
    int largest = buffer.hasArray() ? VIEW_SIZE : CACHED_SIZE;
    int size = position > before ? sizeAfterSkip(overlap) : nextSize(largest, overlap);
    int length = (int) Math.min(limit - position, (long) size + overlap);
    if (buffer.hasArray()) {
      block.bytes = buffer.array();
      block.from = buffer.arrayOffset() + position;
      block.to = block.from + length;
    } else {
      buffer.get(position, block.resize(length), 0, length);
    }
    int starts = position + length == limit ? length : size;
    block.origin = (long) position - block.from;
    block.owned = block.from + starts;
    position += starts;
    return true;
  }
}
