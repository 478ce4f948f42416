package dev.lodestone.spark.split;

import dev.lodestone.seq.format.Format;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.io.InputException;
import java.io.IOException;

/**
 * Finds where a FASTQ read begins without reading all that precedes it. A line is believed to be a
 * header if faultless reads of four lines each follow from it. The proof comes later: the split
 * before the cut must end between two reads.
 */
final class ReadStarts {
  /** The fewest reads that must vouch for a start, unless the file ends first. */
  private static final int WITNESSES = 4;

  /** Holds some 200 short reads. */
  private static final int FIRST_WINDOW = 64 << 10;

  /** Holds the witnesses even if they are the longest nanopore reads. */
  private static final int MAX_WINDOW = 64 << 20;

  private static final int REFUTED = -1;
  private static final int UNDECIDED = -2;

  private ReadStarts() {}

  /** Whether reads of four lines begin at the spot. */
  static boolean isRegular(Text text, long spot) throws IOException {
    return find(text, spot, false) == 0;
  }

  /** The first read after the line that holds the spot, or {@link Text#NOWHERE}. */
  static long after(Text text, long spot) throws IOException {
    int distance = find(text, spot, true);
    return distance < 0 ? Text.NOWHERE : text.after(spot, distance);
  }

  private static int find(Text text, long spot, boolean search) throws IOException {
    int found = UNDECIDED;
    int size = Math.min(FIRST_WINDOW, text.bytes.length);
    for (; found == UNDECIDED && size <= MAX_WINDOW; size *= 4) {
      byte[] window = text.peek(spot, size);
      boolean endOfFile = window.length < size;
      int start = search ? Format.FASTQ.boundary(window, 0, window.length) : 0;
      if (start >= 0) {
        found = check(window, start, endOfFile);
      } else if (endOfFile || lineCount(window) > 4 * WITNESSES) {
        found = REFUTED;
      }
    }
    return found;
  }

  private static int lineCount(byte[] window) {
    int lines = 0;
    for (byte b : window) {
      lines += b == '\n' ? 1 : 0;
    }
    return lines;
  }

  /** Returns {@code start} if every four whole lines from there are a read. */
  private static int check(byte[] window, int start, boolean endOfFile) {
    int lines = 0;
    int end = start;
    for (int at = start; at < window.length; at++) {
      if (window[at] == '\n' && ++lines % 4 == 0) {
        end = at + 1;
      }
    }
    int reads = lines / 4;
    if (reads < (endOfFile ? 1 : WITNESSES)) {
      return endOfFile ? REFUTED : UNDECIDED;
    }
    Block block = new Block();
    block.wrap(window, start, end, false);
    ParseState state = ParseState.atBoundary();
    try {
      Format.FASTQ.parser("").parse(block, state);
    } catch (InputException notReads) {
      return REFUTED;
    }
    boolean regular = block.count() - 1 == reads && state.agreesWith(ParseState.atBoundary());
    return regular ? start : REFUTED;
  }
}
