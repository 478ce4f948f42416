package dev.lodestone.seq.format.sam;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import dev.lodestone.seq.format.RecordParser;
import java.io.IOException;

/** SAM, in which every line below the header is an alignment. */
final class SamFormat extends ReadFormat {
  private static final long serialVersionUID = 1;

  SamFormat(SamHeader header) {
    super(header);
  }

  @Override
  public RecordParser parser(String file) {
    return new SamParser(file);
  }

  @Override
  public String copiedAs() {
    return "SAM";
  }

  @Override
  public RecordCopier copier(RecordOutput out) {
    return new SamCopier(out, header());
  }

  @Override
  public int boundary(byte[] bytes, int from, int to) {
    return ByteRuns.nextLine(bytes, from, to);
  }

  @Override
  public int recordStart(byte[] bytes, boolean search, boolean endOfFile) {
    int start = search ? boundary(bytes, 0, bytes.length) : 0;
    if (start >= 0 && start < bytes.length) {
      return start;
    }
    return endOfFile ? REFUTED : UNDECIDED;
  }

  /** Copies a record's first line, and not the secondary alignments that may follow it. */
  private static final class SamCopier extends RecordCopier {
    private final SamHeader header;
    private boolean lineEnded;

    SamCopier(RecordOutput out, SamHeader header) {
      super(out);
      this.header = header;
    }

    @Override
    public void header() throws IOException {
      header.writeTo(out);
    }

    @Override
    public void begin(RecordBlock block, int record) throws IOException {
      out.endLine();
      lineEnded = false;
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      if (!lineEnded) {
        int end = ByteRuns.indexOf('\n', bytes, from, from + length);
        lineEnded = end < from + length;
        out.write(bytes, from, lineEnded ? end + 1 - from : length);
      }
    }
  }
}
