package dev.lodestone.seq.format.flat;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import dev.lodestone.seq.format.RecordParser;
import dev.lodestone.seq.format.SplittableFormat;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A flat file, which can be entered where an entry begins. */
final class FlatFormat implements SplittableFormat {
  private static final long serialVersionUID = 1;

  /** That of the first entry. */
  private final Dialect dialect;

  FlatFormat(Dialect dialect) {
    this.dialect = dialect;
  }

  @Override
  public RecordParser parser(String file) {
    return new FlatParser(file);
  }

  @Override
  public String copiedAs() {
    return dialect.title;
  }

  @Override
  public RecordCopier copier(RecordOutput output) {
    return new RecordCopier(output) {
      @Override
      public void begin(RecordBlock block, int record) throws IOException {
        out.endLine();
      }
    };
  }

  @Override
  public boolean marksCircularRecords() {
    return true;
  }

  /** The first line of an entry that follows a line {@code //}, with no banner between. */
  @Override
  public int boundary(byte[] bytes, int from, int to) {
    boolean afterEnd = false;
    int line = ByteRuns.nextLine(bytes, from, to);
    for (; line >= 0 && line < to; line = ByteRuns.nextLine(bytes, line, to)) {
      if (afterEnd && Dialect.beginning(bytes, line, to) != null) {
        return line;
      }
      afterEnd =
          ByteRuns.startsWith("//", bytes, line, to)
              || (afterEnd && ByteRuns.isLineEnd(bytes[line]));
    }
    return -1;
  }

  @Override
  public ParseState atBoundary() {
    return new FlatState();
  }

  @Override
  public @Nullable ParseState inSequence() {
    return null;
  }

  @Override
  public int recordStart(byte[] bytes, boolean search, boolean endOfFile) {
    int start = search ? boundary(bytes, 0, bytes.length) : 0;
    if (start >= 0 && Dialect.beginning(bytes, start, bytes.length) != null) {
      return start;
    }
    boolean tooFew = search || bytes.length <= dialect.first.length();
    return tooFew && !endOfFile ? UNDECIDED : REFUTED;
  }
}
