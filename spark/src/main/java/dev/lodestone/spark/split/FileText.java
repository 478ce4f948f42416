package dev.lodestone.spark.split;

import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.gzip.Bgzf;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;

/**
 * The decoded text of a file, a chunk at a time.
 *
 * <p>A <em>spot</em> names a byte of the text without reading what precedes it: an offset in a
 * plain file, a virtual offset in BGZF. Spots grow along the text, and by one a byte within a
 * chunk.
 */
abstract class FileText implements Closeable {
  /** A limit that is never reached. */
  static final long END = Long.MAX_VALUE;

  /** Stands for a spot where there is none. */
  static final long NOWHERE = -1;

  /** The present chunk is {@code bytes[from, to)}. */
  final byte[] bytes;

  int from;
  int to;

  /** The spot of {@link #from}. */
  long chunkSpot;

  /** Where the next chunk begins. */
  long spot;

  FileText(int capacity) {
    bytes = new byte[capacity];
  }

  /** The file as BGZF if it begins like that, or else as it is. */
  static FileText of(StoredFile file, int blockSize, Warnings warnings) throws IOException {
    byte[] header = new StoredStream(file, 0).readNBytes(Bgzf.HEADER_SIZE);
    return Bgzf.blockSize(header, 0, header.length) > 0
        ? new BgzfText(file, warnings)
        : new PlainText(file, blockSize);
  }

  /** Reads a chunk, never an empty one, that ends by the spot {@code limit}, if there is one. */
  abstract boolean next(long limit) throws IOException;

  void moveTo(long target) throws IOException {
    spot = target;
  }

  /** The first spot that can be found from an offset in the file, or {@link #NOWHERE}. */
  long near(long offset) throws IOException {
    return offset;
  }

  /** A copy of the text from a spot on, shorter than {@code count} only at the end of the file. */
  final byte[] peek(long start, int count) throws IOException {
    ByteArrayOutputStream seen = new ByteArrayOutputStream();
    moveTo(start);
    while (seen.size() < count && next(END)) {
      seen.write(bytes, from, Math.min(to - from, count - seen.size()));
    }
    return seen.toByteArray();
  }

  /** The spot so many bytes after another, or {@link #NOWHERE} if no byte with a spot is there. */
  long after(long start, int count) throws IOException {
    moveTo(start);
    for (int left = count; next(END); left -= to - from) {
      if (left < to - from) {
        return spotOf(from + left);
      }
    }
    return NOWHERE;
  }

  /** The spot of an index into the chunk, or {@link #NOWHERE}. */
  final long spotOf(int index) {
    return chunkSpot == NOWHERE ? NOWHERE : chunkSpot + index - from;
  }

  @Override
  public void close() throws IOException {}
}
