package dev.lodestone.seq.io.codec;

import dev.lodestone.seq.io.gzip.Bgzf;
import dev.lodestone.seq.io.gzip.BgzfInflater;
import java.util.concurrent.Semaphore;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A stretch of decompressed text on its way to the reader. Reused; one thread has it at a time. */
public final class TextBatch {
  /** Large enough to make hand-overs rare, small enough to stay in a core's cache. */
  static final int MAX_BLOCKS = 8;

  public static final int CAPACITY = MAX_BLOCKS * Bgzf.MAX_BLOCK_SIZE;

  /** Like {@link #blocks}, allocated on first use: a small file needs few batches. */
  byte[] text = {};

  int length;

  /** Whole BGZF blocks still to be inflated into {@link #text}. */
  byte[] blocks = {};

  int blocksLength;

  /** Whether the input ends after this batch. */
  boolean last;

  @Nullable Throwable failure;

  /** Released when the fields above are final. */
  final Semaphore ready = new Semaphore(0);

  void inflate(BgzfInflater inflater) throws ZipException {
    for (int at = 0; at < blocksLength; ) {
      int size = Bgzf.blockSize(blocks, at, blocksLength);
      length += inflater.inflate(blocks, at, size, text, length);
      at += size;
    }
  }
}
