package dev.lodestone.seq.format.fastx;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordParser;
import dev.lodestone.seq.io.InputException;
import java.util.Arrays;

/**
 * Parses a block that may begin and end at any byte. This class has what FASTA and FASTQ share:
 * line ends, headers and sequence lines. Each step takes an index and returns the next one.
 */
abstract sealed class FastxParser implements RecordParser permits FastaParser, FastqParser {
  /** The longest header line, in bytes. Headers of NCBI's nr reach a few megabytes. */
  static final int MAX_HEADER = 16 << 20;

  /** The longest id, which is the only part of a header that is held in memory. */
  static final int MAX_ID = 64 << 10;

  static final byte MARK_LEAD = (byte) 0xEF;
  private static final byte[] MARK = {MARK_LEAD, (byte) 0xBB, (byte) 0xBF};

  private final String file;

  RecordBlock block = new RecordBlock();
  FastxState state = new FastxState();
  byte[] bytes = {};
  int to;

  /** Where the next residue goes. */
  int filled;

  FastxParser(String file) {
    this.file = file;
  }

  @Override
  public final void parse(RecordBlock block, ParseState before) throws InputException {
    this.block = block;
    state = (FastxState) before;
    bytes = block.bytes();
    to = block.to();
    int at = block.from();
    filled = block.begin(this, to - at);
    if (state.inId) {
      extendId(at);
    }
    block.follow(state);
    if (state.afterCr && at < to) {
      state.afterCr = false;
      at += bytes[at] == '\n' ? 1 : 0;
    }
    steps(at);
    block.end(filled);
    int open = block.count() - 1;
    if (open > 0) {
      state.id = block.id(open);
      state.inId = block.idEnd(open) == to;
    }
    if (block.isLast()) {
      if (state.place == Place.MARK) {
        throw notResidue(MARK_LEAD);
      }
      endOfFile();
    }
  }

  @Override
  public final byte[] idBytes(int record) {
    return bytes;
  }

  @Override
  public final int idStart(int record) {
    return ByteRuns.startOfId(bytes, block.byteStart(record) + 1, to);
  }

  @Override
  public final int idEnd(int record) {
    return ByteRuns.endOfId(bytes, idStart(record), to);
  }

  /** Parses from {@code at} to the end of the block. */
  abstract void steps(int at) throws InputException;

  void endOfFile() throws InputException {}

  /** Why a byte that cannot be in a sequence line is there. */
  abstract InputException notResidue(byte b);

  private void extendId(int from) {
    int at = state.id.length == 0 ? ByteRuns.startOfId(bytes, from, to) : from;
    int end = ByteRuns.endOfId(bytes, at, to);
    byte[] id = Arrays.copyOf(state.id, state.id.length + end - at);
    System.arraycopy(bytes, at, id, state.id.length, end - at);
    state.id = id;
    state.inId = end == to;
  }

  /** Passes the CR, LF or CRLF at {@code at}. */
  final int lineEnd(int at, Place next) {
    state.lines++;
    state.place = next;
    if (bytes[at] == '\n') {
      return at + 1;
    }
    state.afterCr = at + 1 == to;
    return at + 1 < to && bytes[at + 1] == '\n' ? at + 2 : at + 1;
  }

  final int skipLine(int at, Place next) {
    int end = ByteRuns.endOfLine(bytes, at, to);
    return end == to ? to : lineEnd(end, next);
  }

  final int beginMark(int at) {
    state.place = Place.MARK;
    state.column = 1;
    return at + 1;
  }

  final int mark(int at) throws InputException {
    if (bytes[at] != MARK[(int) state.column++]) {
      throw notResidue(MARK_LEAD);
    }
    if (state.column == MARK.length) {
      state.place = Place.LINE_START;
    }
    return at + 1;
  }

  /** Opens a record at its {@code >} or {@code @}. */
  final int beginRecord(int at) {
    block.addRecord(at, filled);
    state.records++;
    state.residues = 0;
    state.column = 0;
    state.place = Place.HEADER;
    return at + 1;
  }

  final int header(int at, Place next) throws InputException {
    int end = ByteRuns.endOfLine(bytes, at, to);
    state.column += end - at;
    int open = block.count() - 1;
    if (state.column > MAX_ID && block.idEnd(open) - block.idStart(open) > MAX_ID) {
      throw fault(
          "the id is longer than the limit of " + (MAX_ID >> 10) + " KiB",
          "check that a line end follows the header, or put a space after the id");
    }
    if (state.column > MAX_HEADER) {
      throw fault(
          "the header is longer than the limit of " + (MAX_HEADER >> 20) + " MiB",
          "check that a line end follows it, or shorten it");
    }
    return end == to ? to : lineEnd(end, next);
  }

  /** Copies the residues of a sequence line, or of as much of it as the block has. */
  final int sequence(int from, Place next) throws InputException {
    int end = ByteRuns.endOfLetters(bytes, from, to);
    System.arraycopy(bytes, from, block.residues(), filled, end - from);
    filled += end - from;
    state.residues += end - from;
    if (end < to && !ByteRuns.isLineEnd(bytes[end])) {
      end = mixedSequence(end);
    }
    return end == to ? to : lineEnd(end, next);
  }

  private int mixedSequence(int from) throws InputException {
    byte[] residues = block.residues();
    int out = filled;
    int at = from;
    for (; at < to; at++) {
      byte b = bytes[at];
      if (ByteRuns.isLetter(b) || ByteRuns.isGap(b)) {
        residues[out++] = b;
      } else if (ByteRuns.isLineEnd(b)) {
        break;
      } else if (!ByteRuns.isDropped(b)) {
        throw notResidue(b);
      }
    }
    state.residues += out - filled;
    filled = out;
    return at;
  }

  final InputException strayByte(byte b) {
    return fault(
        ByteRuns.describe(b) + " cannot be part of a sequence",
        b < 0
            ? "remove it (word processors add invisible characters) and save as plain text"
            : "remove it: only letters, digits, white space and - . * may stand here");
  }

  final InputException fault(String problem, String remedy) {
    return fault(state.lines + 1, problem, remedy);
  }

  final InputException fault(long line, String problem, String remedy) {
    return new InputException(file, line, problem, remedy);
  }
}
