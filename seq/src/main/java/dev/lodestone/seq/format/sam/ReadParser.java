package dev.lodestone.seq.format.sam;

import dev.lodestone.seq.format.UnitParser;

/**
 * What SAM and BAM share. A record is a primary alignment. The bytes of any other alignments count
 * with the record before them, and its copier leaves them out.
 */
abstract sealed class ReadParser extends UnitParser permits SamParser, BamParser {
  static final String FETCH_AGAIN = "download or copy the file again";

  final String file;
  ReadState state = new ReadState();

  ReadParser(String file) {
    super(1);
    this.file = file;
  }

  /** Adds the read whose bases have just been decoded to {@link #filled}, with these marks. */
  final void addRead(int byteStart, int flags, int length, int marks) {
    block.addRecord(byteStart, filled);
    if (Flags.isReversed(flags)) {
      Bases.reverseComplement(block.residues(), filled, filled + length);
    }
    filled += length;
    state.withoutBases += length == 0 ? 1 : 0;
    state.withEquals += (marks & Bases.EQUALS) != 0 ? 1 : 0;
  }
}
