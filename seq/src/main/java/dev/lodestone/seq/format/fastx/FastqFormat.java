package dev.lodestone.seq.format.fastx;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import dev.lodestone.seq.format.RecordParser;
import dev.lodestone.seq.format.SplittableFormat;
import dev.lodestone.seq.io.InputException;
import org.jspecify.annotations.Nullable;

/** FASTQ, which can be entered at a read if reads have four lines each. */
final class FastqFormat implements SplittableFormat {
  private static final long serialVersionUID = 1;

  /** The fewest reads that must vouch for a start, unless the file ends first. */
  private static final int WITNESSES = 4;

  @Override
  public RecordParser parser(String file) {
    return new FastqParser(file);
  }

  @Override
  public String copiedAs() {
    return "FASTQ";
  }

  @Override
  public RecordCopier copier(RecordOutput out) {
    return new FastxCopier(out, false);
  }

  /** The start of a read. Wrapped FASTQ can mislead it. */
  @Override
  public int boundary(byte[] bytes, int from, int to) {
    // Qualities may begin with @ too, but two lines below those stands a sequence, never a +.
    int line = ByteRuns.nextLine(bytes, from, to);
    for (; line >= 0 && line < to; line = ByteRuns.nextLine(bytes, line, to)) {
      if (bytes[line] == '@') {
        int second = ByteRuns.nextLine(bytes, line, to);
        int third = second < 0 ? -1 : ByteRuns.nextLine(bytes, second, to);
        if (third >= 0 && third < to && bytes[third] == '+') {
          return line;
        }
      }
    }
    return -1;
  }

  @Override
  public ParseState atBoundary() {
    return new FastxState();
  }

  @Override
  public @Nullable ParseState inSequence() {
    return null;
  }

  /** A line is believed to be a header if faultless reads of four lines each follow from it. */
  @Override
  public int recordStart(byte[] bytes, boolean search, boolean endOfFile) {
    int start = search ? boundary(bytes, 0, bytes.length) : 0;
    int lines = 0;
    int end = start;
    for (int at = Math.max(start, 0); at < bytes.length; at++) {
      if (bytes[at] == '\n' && ++lines % 4 == 0) {
        end = at + 1;
      }
    }
    if (start < 0) {
      return endOfFile || lines > 4 * WITNESSES ? REFUTED : UNDECIDED;
    }
    if (lines / 4 < (endOfFile ? 1 : WITNESSES)) {
      return endOfFile ? REFUTED : UNDECIDED;
    }
    return areReads(bytes, start, end, lines / 4) ? start : REFUTED;
  }

  private boolean areReads(byte[] bytes, int from, int to, int count) {
    RecordBlock block = new RecordBlock();
    block.wrap(bytes, from, to, false);
    ParseState state = atBoundary();
    try {
      parser("").parse(block, state);
    } catch (InputException notReads) {
      return false;
    }
    return block.count() - 1 == count && state.agreesWith(atBoundary());
  }
}
