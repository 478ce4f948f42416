package dev.lodestone.seq.format.sam;

import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import dev.lodestone.seq.format.RecordParser;
import dev.lodestone.seq.format.UnitParser;
import java.io.IOException;

/** BAM. Nothing marks the start of a record, so it is told by fields that all make sense. */
final class BamFormat extends ReadFormat {
  private static final long serialVersionUID = 1;

  /** The fewest records in a row that must vouch for a start, unless the file ends first. */
  private static final int WITNESSES = 4;

  private final int references;

  BamFormat(SamHeader header, int references) {
    super(header);
    this.references = references;
  }

  @Override
  public RecordParser parser(String file) {
    return new BamParser(file, references);
  }

  @Override
  public String copiedAs() {
    return "BAM";
  }

  @Override
  public RecordCopier copier(RecordOutput out) {
    return new BamCopier(out, header());
  }

  @Override
  public int boundary(byte[] bytes, int from, int to) {
    for (int at = from; at < to - BamRecord.NAME; at++) {
      if (hasSoundFields(bytes, at) && hasSoundName(bytes, at, to)) {
        return at;
      }
    }
    return -1;
  }

  @Override
  public int recordStart(byte[] bytes, boolean search, boolean endOfFile) {
    int start = search ? boundary(bytes, 0, bytes.length) : 0;
    while (start >= 0) {
      int verdict = judge(bytes, start, endOfFile);
      if (verdict != REFUTED || !search) {
        return verdict;
      }
      start = boundary(bytes, start + 1, bytes.length);
    }
    return endOfFile ? REFUTED : UNDECIDED;
  }

  /** Follows the records from a start, and returns it if enough of them are sound. */
  private int judge(byte[] bytes, int start, boolean endOfFile) {
    int at = start;
    for (int i = 0; i < WITNESSES; i++) {
      if (endOfFile && i > 0 && at == bytes.length) {
        break;
      }
      boolean fieldsSeen = bytes.length - at >= BamRecord.NAME;
      if (fieldsSeen && !hasSoundFields(bytes, at)) {
        return REFUTED;
      }
      if (!fieldsSeen || BamRecord.size(bytes, at) > bytes.length - at) {
        return endOfFile ? REFUTED : UNDECIDED;
      }
      if (!hasSoundName(bytes, at, bytes.length)) {
        return REFUTED;
      }
      at += (int) BamRecord.size(bytes, at);
    }
    return start;
  }

  private boolean hasSoundFields(byte[] bytes, int at) {
    return BamRecord.size(bytes, at) <= UnitParser.MAX_UNIT
        && BamRecord.flaw(bytes, at, references) == null;
  }

  private static boolean hasSoundName(byte[] bytes, int record, int to) {
    int end = BamRecord.nameEnd(bytes, record);
    int at = record + BamRecord.NAME;
    if (end == at || end >= to) {
      return false;
    }
    while (at < end && bytes[at] >= ' ') {
      at++;
    }
    return at == end && bytes[end] == 0;
  }

  /** Copies a record's first alignment, and not the secondary ones that may follow it. */
  private static final class BamCopier extends RecordCopier {
    private final SamHeader header;
    private final byte[] sizeField = new byte[BamRecord.SIZE_FIELD];
    private long copied;

    BamCopier(RecordOutput out, SamHeader header) {
      super(out);
      this.header = header;
    }

    @Override
    public void header() throws IOException {
      out.compressAsBgzf();
      header.writeTo(out);
    }

    @Override
    public void begin(RecordBlock block, int record) {
      copied = 0;
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      for (int i = 0; i < length && copied + i < sizeField.length; i++) {
        sizeField[(int) copied + i] = bytes[from + i];
      }
      boolean sized = copied + length >= sizeField.length;
      int count = sized ? (int) Math.min(length, BamRecord.size(sizeField, 0) - copied) : length;
      out.write(bytes, from, count);
      copied += count;
    }
  }
}
