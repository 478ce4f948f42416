package dev.lodestone.seq.io.codec;

import dev.lodestone.seq.io.BlockInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/**
 * Passes zstd data on unchanged, and fails if it ends inside a frame (RFC 8878, section 3.1). The
 * versions of zstd-jni that come with Spark take most cuts after the first frame for a clean end.
 */
final class ZstdFrames extends BlockInputStream {
  private static final long FRAME_MAGIC = 0xFD2FB528L;

  /** The last four bits may be anything. */
  private static final long SKIPPABLE_MAGIC = 0x184D2A50L;

  /** The type of block that holds one byte, however often its size says to repeat it. */
  private static final int RLE_BLOCK = 1;

  private static final int CHECKSUM_SIZE = 4;

  /** The little-endian numbers from which the size of everything else follows. */
  private enum FrameField {
    MAGIC(4),
    SKIPPABLE_SIZE(4),
    FRAME_DESCRIPTOR(1),
    BLOCK_HEADER(3);

    final int size;

    FrameField(int size) {
      this.size = size;
    }
  }

  private final InputStream in;

  /** The bytes that come before the next field. */
  private long toSkip;

  private FrameField field = FrameField.MAGIC;
  private int fieldBytesSeen;
  private long value;
  private boolean hasChecksum;

  ZstdFrames(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    if (count < 0 && (field != FrameField.MAGIC || fieldBytesSeen > 0 || toSkip > 0)) {
      throw new EOFException();
    }
    for (int at = offset, end = offset + count; at < end; ) {
      if (toSkip > 0) {
        int skipped = (int) Math.min(toSkip, end - at);
        toSkip -= skipped;
        at += skipped;
      } else {
        value |= (bytes[at++] & 0xFFL) << (8 * fieldBytesSeen++);
        if (fieldBytesSeen == field.size) {
          field = nextField();
          fieldBytesSeen = 0;
          value = 0;
        }
      }
    }
    return count;
  }

  /** Takes in the field just read: sets {@link #toSkip}, and returns the field after that. */
  private FrameField nextField() throws IOException {
    return switch (field) {
      case MAGIC -> {
        if (value != FRAME_MAGIC && (value & ~0xF) != SKIPPABLE_MAGIC) {
          throw new IOException("something else follows it");
        }
        yield value == FRAME_MAGIC ? FrameField.FRAME_DESCRIPTOR : FrameField.SKIPPABLE_SIZE;
      }
      case SKIPPABLE_SIZE -> {
        toSkip = value;
        yield FrameField.MAGIC;
      }
      case FRAME_DESCRIPTOR -> {
        hasChecksum = (value & 4) != 0;
        toSkip = restOfFrameHeader((int) value);
        yield FrameField.BLOCK_HEADER;
      }
      case BLOCK_HEADER -> {
        boolean last = (value & 1) != 0;
        toSkip = ((value >> 1) & 3) == RLE_BLOCK ? 1 : value >> 3;
        toSkip += last && hasChecksum ? CHECKSUM_SIZE : 0;
        yield last ? FrameField.MAGIC : FrameField.BLOCK_HEADER;
      }
    };
  }

  private static int restOfFrameHeader(int descriptor) {
    boolean singleSegment = (descriptor & 0x20) != 0;
    int windowDescriptor = singleSegment ? 0 : 1;
    int dictionaryId = (1 << (descriptor & 3)) >> 1;
    int sizeFlag = descriptor >> 6;
    int contentSize = sizeFlag == 0 && !singleSegment ? 0 : 1 << sizeFlag;
    return windowDescriptor + dictionaryId + contentSize;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
