package dev.lodestone.seq.format.sam;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.format.UnitState;
import dev.lodestone.seq.io.InputException;

/** Reads the alignment lines of SAM: QNAME, FLAG, seven more fields, SEQ, QUAL and any tags. */
final class SamParser extends ReadParser {
  private static final int FIELDS = 11;
  private static final int MAX_FLAGS = 0xFFFF;

  /** The specification allows 254. This is the limit of an id in FASTA. */
  private static final int MAX_NAME = 64 << 10;

  SamParser(String file) {
    super(file);
  }

  @Override
  protected int parseUnits(UnitState before, int from, int to) throws InputException {
    state = (ReadState) before;
    int line = from;
    for (; line < to; state.lines++) {
      int end = ByteRuns.indexOf('\n', bytes, line, to);
      if (end == to && !block.isLast()) {
        break;
      }
      int textEnd = end > line && bytes[end - 1] == '\r' ? end - 1 : end;
      if (textEnd > line) {
        alignment(line, textEnd);
      }
      line = Math.min(end + 1, to);
    }
    return line;
  }

  @Override
  protected boolean mayEnd(byte[] line, int seen, int length) {
    return ByteRuns.indexOf('\n', line, seen, length) < length;
  }

  private void alignment(int line, int end) throws InputException {
    if (bytes[line] == '@') {
      throw fault(
          "a header line among the alignments, as when SAM files are joined",
          "name each file by itself, or join them with 'samtools merge'");
    }
    int flagsStart = nextField(line, end, 1);
    int bases = flagsStart;
    for (int field = 2; field < FIELDS - 1; field++) {
      bases = nextField(bases, end, field);
    }
    int qualities = nextField(bases, end, FIELDS - 1);
    int flags = flagsAt(flagsStart);
    if (flags < 0) {
      throw fault("FLAG is not a decimal number up to " + MAX_FLAGS, FETCH_AGAIN);
    }
    if (flagsStart - line > MAX_NAME) {
      throw fault("the name is longer than the limit of " + (MAX_NAME >> 10) + " KiB", FETCH_AGAIN);
    }
    int length = isStar(bases, qualities - 1) ? 0 : qualities - 1 - bases;
    int qualitiesEnd = ByteRuns.indexOf('\t', bytes, qualities, end);
    if (qualitiesEnd - qualities != length && !isStar(qualities, qualitiesEnd)) {
      throw fault(
          "the read has " + length + " bases but " + (qualitiesEnd - qualities) + " qualities",
          FETCH_AGAIN);
    }
    if (Flags.isPrimary(flags)) {
      int marks = Bases.fromText(bytes, bases, length, block.residues(), filled);
      if ((marks & Bases.INVALID) != 0) {
        throw strayByte(bases);
      }
      addRead(line, flags, length, marks);
    }
  }

  /** The start of the field after the one at {@code at}, which is the line's {@code number}th. */
  private int nextField(int at, int end, int number) throws InputException {
    int tab = ByteRuns.indexOf('\t', bytes, at, end);
    if (tab == end) {
      throw fault(
          "the alignment has only " + number + " of its " + FIELDS + " fields", FETCH_AGAIN);
    }
    return tab + 1;
  }

  /** The number in a field that a tab ends, or -1. */
  private int flagsAt(int from) {
    int flags = 0;
    int at = from;
    for (; ByteRuns.isDigit(bytes[at]) && flags <= MAX_FLAGS; at++) {
      flags = 10 * flags + bytes[at] - '0';
    }
    // samtools takes a leading zero for octal, against the specification.
    boolean doubtful = bytes[from] == '0' && flags > 7;
    return at == from || bytes[at] != '\t' || flags > MAX_FLAGS || doubtful ? -1 : flags;
  }

  private boolean isStar(int from, int to) {
    return to == from + 1 && bytes[from] == '*';
  }

  private InputException strayByte(int bases) {
    int at = bases;
    while (Bases.isBase(bytes[at])) {
      at++;
    }
    return fault(ByteRuns.describe(bytes[at]) + " cannot be part of a read", FETCH_AGAIN);
  }

  @Override
  protected byte[] id(int record) {
    int name = block.byteStart(record);
    int tab = ByteRuns.indexOf('\t', bytes, name, bytes.length);
    return Flags.id(flagsAt(tab + 1), bytes, name, tab);
  }

  @Override
  protected InputException fault(String problem, String remedy) {
    return new InputException(file, state.lines + 1, problem, remedy);
  }
}
