package dev.lodestone.spark.split;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.gzip.Bgzf;
import dev.lodestone.seq.io.gzip.BgzfInflater;
import dev.lodestone.seq.io.gzip.GzipFraming;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * BGZF, a block to a chunk. A spot is the block's offset in the file above 16 bits of offset in the
 * block. Ordinary gzip members, which joining files can put among the blocks, are read through but
 * have no spots.
 */
final class BgzfText extends FileText {
  private static final int SHIFT = 16;
  private static final int WITHIN = (1 << SHIFT) - 1;

  private final StoredFile file;
  private final Warnings warnings;
  private final BgzfInflater inflater = new BgzfInflater();
  private final byte[] compressed = new byte[Bgzf.MAX_BLOCK_SIZE];

  /** The ordinary member that is being read. */
  private @Nullable Member member;

  /** Whether the last thing read was a block with text, as opposed to an end marker. */
  private boolean afterText;

  private record Member(StoredStream raw, InputStream decoded) {}

  BgzfText(StoredFile file, Warnings warnings) {
    super(Bgzf.MAX_BLOCK_SIZE);
    this.file = file;
    this.warnings = warnings;
  }

  @Override
  long near(long offset) throws IOException {
    byte[] range = new StoredStream(file, offset).readNBytes(4 * Bgzf.MAX_BLOCK_SIZE);
    int block = Bgzf.findBlock(range, 0, range.length);
    return block < 0 ? NOWHERE : (offset + block) << SHIFT;
  }

  @Override
  boolean next(long limit) throws IOException {
    from = 0;
    to = 0;
    while (from == to && spot < limit && spot >>> SHIFT < file.length()) {
      long offset = spot >>> SHIFT;
      int seen = (int) Math.min(Bgzf.HEADER_SIZE, file.length() - offset);
      int size = -1;
      if (member == null) {
        file.read(offset, compressed, 0, seen);
        size = Bgzf.blockSize(compressed, 0, seen);
      }
      if (size < 0) {
        readMember(offset);
      } else {
        readBlock(offset, size, limit);
      }
    }
    return from < to;
  }

  private void readBlock(long offset, int size, long limit) throws IOException {
    if (offset + size > file.length()) {
      throw damaged(new ZipException("the last block is cut short"));
    }
    file.read(offset + Bgzf.HEADER_SIZE, compressed, Bgzf.HEADER_SIZE, size - Bgzf.HEADER_SIZE);
    int length;
    try {
      length = inflater.inflate(compressed, 0, size, bytes, 0);
    } catch (ZipException e) {
      throw damaged(e);
    }
    chunkSpot = spot;
    from = (int) (spot & WITHIN);
    to = offset == limit >>> SHIFT ? (int) (limit & WITHIN) : length;
    if (from > length || to > length) {
      throw damaged(new ZipException("a block is shorter than it was"));
    }
    spot = to < length ? limit : (offset + size) << SHIFT;
    afterText = length > 0;
    warnIfCutShort();
  }

  private void warnIfCutShort() {
    if (spot >>> SHIFT == file.length() && afterText) {
      warnings.warn(file.name() + ": the BGZF end marker is missing; the file may be cut short");
    }
  }

  private void readMember(long offset) throws IOException {
    chunkSpot = NOWHERE;
    from = 0;
    try {
      if (member == null) {
        if (!new GzipFraming(new StoredStream(file, offset)).readHeader()) {
          spot = file.length() << SHIFT;
          to = 0;
          warnIfCutShort();
          return;
        }
        StoredStream raw = new StoredStream(file, offset);
        member = new Member(raw, GzipCompressorInputStream.builder().setInputStream(raw).get());
      }
      to = member.decoded().readNBytes(bytes, 0, bytes.length);
    } catch (IOException e) {
      throw damaged(e);
    }
    if (to == 0) {
      moveTo(member.raw().offset() << SHIFT);
    }
  }

  @Override
  void moveTo(long target) throws IOException {
    super.moveTo(target);
    afterText = false;
    if (member != null) {
      member.decoded().close();
      member = null;
    }
  }

  private InputException damaged(IOException cause) {
    return new InputException(
        file.name(), "the gzip data is damaged", "download or copy the file again", cause);
  }

  @Override
  public void close() throws IOException {
    moveTo(0);
    inflater.close();
  }
}
