package dev.lodestone.spark.split;

import dev.lodestone.seq.format.SplittableFormat;
import java.io.IOException;

/**
 * Finds where a record begins without reading all that precedes it, by showing its format more and
 * more of the text. The proof comes later: the split before the cut must end between two records.
 */
final class RecordStarts {
  /** Holds some 200 short reads. */
  private static final int FIRST_WINDOW = 64 << 10;

  /** Holds several of the longest nanopore reads. */
  private static final int MAX_WINDOW = 64 << 20;

  private RecordStarts() {}

  /** Whether the format is sure that a record begins at the spot. */
  static boolean isAt(SplittableFormat format, FileText text, long spot) throws IOException {
    return find(format, text, spot, false) == 0;
  }

  /** A record's start soon after the spot, or {@link FileText#NOWHERE}. */
  static long after(SplittableFormat format, FileText text, long spot) throws IOException {
    int distance = find(format, text, spot, true);
    return distance < 0 ? FileText.NOWHERE : text.after(spot, distance);
  }

  private static int find(SplittableFormat format, FileText text, long spot, boolean search)
      throws IOException {
    int found = SplittableFormat.UNDECIDED;
    int size = Math.min(FIRST_WINDOW, text.bytes.length);
    for (; found == SplittableFormat.UNDECIDED && size <= MAX_WINDOW; size *= 4) {
      byte[] window = text.peek(spot, size);
      found = format.recordStart(window, search, window.length < size);
    }
    return found;
  }
}
