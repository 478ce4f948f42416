package dev.lodestone.seq.format.twobit;

import dev.lodestone.seq.format.Lookahead;
import dev.lodestone.seq.format.UnitParser;
import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The start of a 2bit file: a signature, the version, the number of sequences and a reserved word,
 * and then the name and offset of each sequence.
 *
 * @param sequences in the order in which they are stored
 * @param end where the index ends and the first sequence begins
 */
record TwoBitIndex(ByteOrder order, List<IndexEntry> sequences, int end) {
  static final String FETCH_AGAIN = "download or copy the file again";

  private static final int VERSION = 4;
  private static final int COUNT = 8;
  private static final int FIRST_NAME = 16;

  /** A sequence's place in the file. */
  static final class IndexEntry implements Comparable<IndexEntry> {
    final byte[] id;
    final long offset;

    IndexEntry(byte[] id, long offset) {
      this.id = id;
      this.offset = offset;
    }

    @Override
    public int compareTo(IndexEntry other) {
      return Long.compare(offset, other.offset);
    }
  }

  static TwoBitIndex read(Lookahead head, ByteOrder order) throws IOException {
    ByteBuffer start = reach(head, order, FIRST_NAME);
    int version = start.getInt(VERSION);
    if (version != 0 && version != 1) {
      throw new InputException(
          head.file,
          "is of version " + Integer.toUnsignedString(version) + " of 2bit, which is not known",
          "convert it with 'twoBitToFa FILE out.fa' (UCSC)");
    }
    // Version 1 differs only in its offsets of 64 bits.
    int offsetSize = version == 0 ? Integer.BYTES : Long.BYTES;
    long count = Integer.toUnsignedLong(start.getInt(COUNT));
    List<IndexEntry> sequences = new ArrayList<>();
    int at = FIRST_NAME;
    while (sequences.size() < count) {
      int nameEnd = at + 1 + (reach(head, order, at + 1).get(at) & 0xFF);
      ByteBuffer index = reach(head, order, nameEnd + offsetSize);
      long offset =
          version == 0 ? Integer.toUnsignedLong(index.getInt(nameEnd)) : index.getLong(nameEnd);
      if (offset < nameEnd + offsetSize) {
        throw new InputException(
            head.file,
            "record " + (sequences.size() + 1) + ": its offset lies within the 2bit index",
            FETCH_AGAIN);
      }
      sequences.add(new IndexEntry(firstWord(head.bytes, at + 1, nameEnd), offset));
      at = nameEnd + offsetSize;
    }
    Collections.sort(sequences);
    return new TwoBitIndex(order, sequences, at);
  }

  private static byte[] firstWord(byte[] bytes, int from, int to) {
    int end = from;
    while (end < to && (bytes[end] & 0xFF) > ' ') {
      end++;
    }
    return Arrays.copyOfRange(bytes, from, end);
  }

  /** Reads as far as an offset. */
  private static ByteBuffer reach(Lookahead head, ByteOrder order, int offset) throws IOException {
    if (offset > UnitParser.MAX_UNIT) {
      throw new InputException(
          head.file, "the 2bit index is longer than " + UnitParser.LIMIT, FETCH_AGAIN);
    }
    if (head.fill(offset) < offset) {
      throw new InputException(head.file, "the file ends within the 2bit index", FETCH_AGAIN);
    }
    return ByteBuffer.wrap(head.bytes).order(order);
  }
}
