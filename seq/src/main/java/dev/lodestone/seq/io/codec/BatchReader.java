package dev.lodestone.seq.io.codec;

import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.gzip.Bgzf;
import dev.lodestone.seq.io.gzip.GzipFraming;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of decompression that must go in order. BGZF blocks are only gathered here; any other
 * data, also gzip members that follow them, is decompressed.
 */
final class BatchReader {
  private final String name;
  private final InputStream in;
  private final Compression format;
  private final Warnings warnings;
  private final byte[] header = new byte[Bgzf.HEADER_SIZE];
  private @Nullable InputStream codec;
  private boolean afterEndMarker;

  BatchReader(String name, InputStream in, Compression format, Warnings warnings) {
    this.name = name;
    this.in = new BufferedInputStream(in, Bgzf.MAX_BLOCK_SIZE);
    this.format = format;
    this.warnings = warnings;
  }

  void fill(TextBatch batch) throws IOException {
    if (batch.text.length == 0) {
      batch.text = new byte[TextBatch.CAPACITY];
    }
    batch.length = 0;
    batch.blocksLength = 0;
    if (codec == null) {
      gatherBlocks(batch);
    } else {
      batch.length = codec.readNBytes(batch.text, 0, TextBatch.CAPACITY);
      batch.last = batch.length < TextBatch.CAPACITY;
    }
  }

  private void gatherBlocks(TextBatch batch) throws IOException {
    for (int i = 0; i < TextBatch.MAX_BLOCKS; i++) {
      in.mark(header.length);
      int seen = in.readNBytes(header, 0, header.length);
      in.reset();
      // No member begins with a zero, so the rest must be padding, which readHeader checks.
      if (seen == 0 || (header[0] == 0 && !new GzipFraming(in).readHeader())) {
        batch.last = true;
        if (!afterEndMarker) {
          warnings.warn(name + ": the BGZF end marker is missing; the file may be cut short");
        }
        return;
      }
      int size = Bgzf.blockSize(header, 0, seen);
      if (size < 0) {
        codec = Codecs.reader(format, in);
        return;
      }
      if (batch.blocks.length == 0) {
        batch.blocks = new byte[TextBatch.CAPACITY];
      }
      if (in.readNBytes(batch.blocks, batch.blocksLength, size) < size) {
        throw new EOFException();
      }
      batch.blocksLength += size;
      afterEndMarker = Bgzf.inflatedSize(batch.blocks, batch.blocksLength) == 0;
    }
  }

  /** Frees the decoder's native memory, once no thread will fill another batch. */
  void release() {
    try {
      if (codec != null) {
        codec.close();
      }
    } catch (IOException ignored) {
      // All that will be read has been read, and the owner of the input closes it too.
    }
  }
}
