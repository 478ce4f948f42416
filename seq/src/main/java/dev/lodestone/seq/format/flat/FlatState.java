package dev.lodestone.seq.format.flat;

import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.UnitState;
import dev.lodestone.seq.io.Warnings;

/** Where a parser of a flat file stands between two lines. */
final class FlatState extends UnitState {
  private static final long serialVersionUID = 1;

  enum Section {
    BETWEEN_ENTRIES,
    /** The lines that head each file of a GenBank release. */
    BANNER,
    ANNOTATION,
    SEQUENCE
  }

  Section section = Section.BETWEEN_ENTRIES;

  /** What the open entry has said of itself so far. */
  FlatEntry entry = FlatEntry.NONE;

  /** How many entries had no sequence, and the id of the first. */
  long withoutSequence;

  String firstWithoutSequence = "";

  @Override
  public boolean agreesWith(ParseState assumed) {
    return super.agreesWith(assumed) && section == Section.BETWEEN_ENTRIES;
  }

  @Override
  public void append(ParseState summary) {
    super.append(summary);
    FlatState later = (FlatState) summary;
    section = later.section;
    entry = later.entry;
    if (withoutSequence == 0) {
      firstWithoutSequence = later.firstWithoutSequence;
    }
    withoutSequence += later.withoutSequence;
  }

  @Override
  public void warn(String file, Warnings warnings) {
    if (withoutSequence > 0) {
      String others =
          withoutSequence == 1 ? " has" : " and " + (withoutSequence - 1) + " more have";
      warnings.warn(
          file + ": entry '" + firstWithoutSequence + "'" + others + " no sequence to search");
    }
  }
}
