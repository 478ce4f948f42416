package dev.lodestone.seq.format.fastx;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.io.InputException;

/** FASTA: a header line that begins with {@code >}, then any number of sequence lines. */
final class FastaParser extends FastxParser {
  /** Narrower lines gain nothing from batches, and {@link ByteRuns#allLetters} needs as many. */
  private static final int MIN_WIDTH = 8;

  /** Lines before this index failed as a batch and are read one by one. */
  private int irregularUntil;

  FastaParser(String file) {
    super(file);
  }

  @Override
  void steps(int from) throws InputException {
    irregularUntil = 0;
    int at = from;
    while (at < to) {
      at = step(at);
    }
  }

  private int step(int at) throws InputException {
    return switch (state.place) {
      case MARK -> mark(at);
      case HEADER -> header(at, Place.LINE_START);
      case COMMENT -> skipLine(at, Place.LINE_START);
      case DOUBTFUL_COMMENT -> doubtfulComment(at);
      case SEQUENCE -> sequenceLines(at);
      default -> lineStart(at);
    };
  }

  private int lineStart(int at) throws InputException {
    byte b = bytes[at];
    if (b == '>') {
      return beginRecord(at);
    }
    if (b == MARK_LEAD) {
      return beginMark(at);
    }
    if (ByteRuns.isBlank(b)) {
      return at + 1;
    }
    if (ByteRuns.isCommentMark(b)) {
      state.place = Place.COMMENT;
      return at;
    }
    if (b == '!') {
      state.place = Place.DOUBTFUL_COMMENT;
      state.column = 0;
      return at + 1;
    }
    state.place = Place.SEQUENCE;
    return sequenceLines(at);
  }

  /** Aligners write ! for a frameshift, so a line of letters with no blank may be a sequence. */
  private int doubtfulComment(int at) throws InputException {
    if (ByteRuns.isLineEnd(bytes[at])) {
      refuseLettersAfterBang();
      return lineEnd(at, Place.LINE_START);
    }
    if (ByteRuns.isBlank(bytes[at])) {
      state.place = Place.COMMENT;
    }
    state.column += ByteRuns.isLetter(bytes[at]) ? 1 : 0;
    return at + 1;
  }

  @Override
  void endOfFile() throws InputException {
    if (state.place == Place.DOUBTFUL_COMMENT) {
      refuseLettersAfterBang();
    }
  }

  private void refuseLettersAfterBang() throws InputException {
    if (state.column > 0) {
      throw fault(
          "'!' cannot be part of a sequence",
          "put a space after it if the line is a comment, or else write - or N for it");
    }
  }

  /**
   * Reads one line with care, then as one batch all the lines after it that have the same shape. In
   * a genome that is the whole block, so only the two innermost loops ever get hot, and a short run
   * is spared compiling them again within each caller.
   */
  private int sequenceLines(int from) throws InputException {
    int before = filled;
    int next = sequence(from, Place.LINE_START);
    int width = filled - before;
    int stride = next - from;
    if (width < MIN_WIDTH || stride - width > 2 || next < irregularUntil) {
      return next;
    }
    int lines = copyLines(bytes, next, to, width, stride);
    if (lines == 0) {
      return next;
    }
    if (!ByteRuns.allLetters(block.residues(), filled, filled + lines * width)) {
      irregularUntil = next + lines * stride;
      return next;
    }
    filled += lines * width;
    state.residues += (long) lines * width;
    state.lines += lines;
    return next + lines * stride;
  }

  /** Copies lines, unseen, for as long as their ends are where they should be. */
  private int copyLines(byte[] in, int from, int limit, int width, int stride) {
    byte[] residues = block.residues();
    int ending = stride - width == 1 ? '\n' : '\r';
    int out = filled;
    int lines = 0;
    int at = from;
    while (at + stride <= limit && in[at + width] == ending && in[at + stride - 1] == '\n') {
      System.arraycopy(in, at, residues, out, width);
      at += stride;
      out += width;
      lines++;
    }
    return lines;
  }

  @Override
  InputException notResidue(byte b) {
    return switch (b) {
      case '>' ->
          fault(
              "'>' in the middle of a sequence line, as when files are joined without a newline",
              "put a line break before it");
      case '@', '+' ->
          fault(
              ByteRuns.describe(b)
                  + " in a FASTA sequence, as when a FASTQ file is damaged or joined on",
              "keep each format in a file of its own, beginning with a header");
      default -> strayByte(b);
    };
  }
}
