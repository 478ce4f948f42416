package dev.lodestone.seq.format.sam;

import dev.lodestone.seq.format.UnitState;
import dev.lodestone.seq.io.InputException;

/** Reads the alignments of decompressed BAM. */
final class BamParser extends ReadParser {
  private final int references;

  BamParser(String file, int references) {
    super(file);
    this.references = references;
  }

  @Override
  protected int parseUnits(UnitState before, int from, int to) throws InputException {
    state = (ReadState) before;
    int at = from;
    for (; to - at >= BamRecord.NAME; state.lines++) {
      long size = checkedSize(at);
      if (size > to - at) {
        break;
      }
      alignment(at);
      at += (int) size;
    }
    if (at < to && block.isLast()) {
      throw fault("the file ends within it", FETCH_AGAIN);
    }
    return at;
  }

  @Override
  protected boolean mayEnd(byte[] record, int seen, int length) {
    // The fixed fields are checked as soon as they are there.
    return seen < BamRecord.NAME || BamRecord.size(record, 0) <= length;
  }

  private long checkedSize(int at) throws InputException {
    String flaw = BamRecord.flaw(bytes, at, references);
    if (flaw != null) {
      throw fault(flaw, FETCH_AGAIN);
    }
    long size = BamRecord.size(bytes, at);
    if (size > MAX_UNIT) {
      throw fault("its stated size is past " + LIMIT, FETCH_AGAIN);
    }
    return size;
  }

  private void alignment(int at) throws InputException {
    if (bytes[BamRecord.nameEnd(bytes, at)] != 0) {
      throw fault("its name is not of the stated length", FETCH_AGAIN);
    }
    int flags = BamRecord.flags(bytes, at);
    if (Flags.isPrimary(flags)) {
      int length = BamRecord.baseCount(bytes, at);
      int bases = BamRecord.basesStart(bytes, at);
      addRead(at, flags, length, Bases.unpack(bytes, bases, length, block.residues(), filled));
    }
  }

  @Override
  protected byte[] id(int record) {
    int at = block.byteStart(record);
    return Flags.id(
        BamRecord.flags(bytes, at), bytes, at + BamRecord.NAME, BamRecord.nameEnd(bytes, at));
  }

  @Override
  protected InputException fault(String problem, String remedy) {
    return new InputException(file, "record " + (state.lines + 1) + ": " + problem, remedy);
  }
}
