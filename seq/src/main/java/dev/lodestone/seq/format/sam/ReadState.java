package dev.lodestone.seq.format.sam;

import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.UnitState;
import dev.lodestone.seq.io.Warnings;

/** Between two alignments of SAM or BAM. In BAM, {@link #lines} counts the alignments. */
final class ReadState extends UnitState {
  private static final long serialVersionUID = 1;

  /** Reads that have {@code *} for a sequence. */
  long withoutBases;

  /** Reads that have {@code =} for a base that equals the reference's. */
  long withEquals;

  @Override
  public void append(ParseState summary) {
    super.append(summary);
    withoutBases += ((ReadState) summary).withoutBases;
    withEquals += ((ReadState) summary).withEquals;
  }

  @Override
  public void warn(String file, Warnings warnings) {
    if (withoutBases > 0) {
      warnings.warn(file + ": " + readsHave(withoutBases) + " no sequence to search");
    }
    if (withEquals > 0) {
      warnings.warn(
          file
              + ": "
              + readsHave(withEquals)
              + " = for bases that equal the reference's, which were searched as N");
    }
  }

  private static String readsHave(long count) {
    return count == 1 ? "1 read has" : count + " reads have";
  }
}
