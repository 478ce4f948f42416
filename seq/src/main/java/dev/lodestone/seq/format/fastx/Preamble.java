package dev.lodestone.seq.format.fastx;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.format.Composition;
import dev.lodestone.seq.format.Formats;
import dev.lodestone.seq.format.Lookahead;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads what stands above the first record: blank lines, comments, a title, or nothing. */
final class Preamble {
  /** All of it is held in memory, comments and blank lines included. */
  private static final int MAX_LENGTH = 4 << 20;

  /** With no header within so many bytes of other text, the file is not a sequence file. */
  private static final int MAX_TEXT = 64 << 10;

  /** Text is judged to be a bare sequence, or not, by so many bytes. */
  private static final int SAMPLE = 4096;

  /** Its layout is judged by more, as a table's first cell may be a whole gene or a virus. */
  private static final int LAYOUT_SAMPLE = 256 << 10;

  /** Above a header, fewer letters than this are a title, even if they could be a sequence. */
  private static final int MIN_BASES = 10;

  private static final int MIN_AMINO_ACIDS = 30;

  /** Sequences are printed in groups of ten; shorter words are prose. */
  private static final int GROUP = 10;

  private final Lookahead head;
  private final String file;

  final FastxState state = new FastxState();
  boolean fastq;

  /** The start of the present line; in the end, of the first record. */
  int start;

  /** Whether the first record has no header. */
  boolean bare;

  /** Whether there is no record at all. */
  boolean empty;

  Preamble(Lookahead head, String file) {
    this.head = head;
    this.file = file;
  }

  void read(Warnings warnings) throws IOException {
    int lead = skipComments();
    if (lead >= 0 && lead != '>' && lead != '@') {
      if (isBareSequence()) {
        bare = true;
        state.records = 1;
        state.id = Formats.idFromName(file);
        return;
      }
      lead = skipText(warnings);
    }
    if (lead == '>') {
      int end = head.fill(start + MAX_TEXT);
      refuse(HeadedText.lookalike(head.bytes, start, end));
    }
    fastq = lead == '@';
    empty = lead < 0;
  }

  /** Lines that begin with ! are skipped only above a FASTA header: qualities begin so too. */
  private int skipComments() throws IOException {
    int firstBang = -1;
    long linesAboveBang = 0;
    int lead = lead();
    while (ByteRuns.isLineEnd(lead) || ByteRuns.isCommentMark(lead) || lead == '!') {
      if (lead == '!' && firstBang < 0) {
        firstBang = start;
        linesAboveBang = state.lines;
      }
      nextLine();
      lead = lead();
    }
    if (firstBang < 0 || lead == '>') {
      return lead;
    }
    start = firstBang;
    state.lines = linesAboveBang;
    return '!';
  }

  private void refuse(@Nullable Lookalike lookalike) throws InputException {
    if (lookalike != null) {
      throw lookalike.refusal(file, state.lines + 1);
    }
  }

  private HeaderlessText textAt(int from) throws IOException {
    int end = head.fill(from + LAYOUT_SAMPLE);
    // A line that the sample cuts short would seem to lack columns.
    int wholeLines = end;
    while (wholeLines > from && !ByteRuns.isLineEnd(head.bytes[wholeLines - 1])) {
      wholeLines--;
    }
    boolean cut = end == from + LAYOUT_SAMPLE && wholeLines > from;
    return new HeaderlessText(head.bytes, from, cut ? wholeLines : end);
  }

  private int skipText(Warnings warnings) throws IOException {
    long firstLine = state.lines + 1;
    int first = start;
    boolean plusLine = false;
    int lead = lead();
    while (lead != '>' && lead != '@') {
      if (lead < 0 || start > first + MAX_TEXT) {
        Lookalike kind = textAt(first).kind();
        throw kind == null ? notSequences(firstLine) : kind.refusal(file, firstLine);
      }
      plusLine |= lead == '+';
      nextLine();
      lead = lead();
    }
    if (plusLine && lead == '@') {
      throw new InputException(
          file,
          firstLine,
          "the file begins in the middle of a FASTQ read",
          "remove the broken read, or fetch the file again");
    }
    warnings.warn(
        file
            + ": line "
            + firstLine
            + ": skipped the text above the first header, which is on line "
            + (state.lines + 1));
    return lead;
  }

  /** The first byte of the present line that is not a blank, or -1. */
  private int lead() throws IOException {
    int at = start;
    while (ByteRuns.isBlank(peek(at))) {
      at++;
    }
    return peek(at);
  }

  private void nextLine() throws IOException {
    int b = peek(start);
    while (b >= 0 && !ByteRuns.isLineEnd(b)) {
      b = peek(++start);
    }
    if (b >= 0) {
      start += b == '\r' && peek(start + 1) == '\n' ? 2 : 1;
      state.lines++;
    }
  }

  private int peek(int at) throws IOException {
    if (at > MAX_LENGTH) {
      throw new InputException(
          file,
          state.lines + 1,
          "no record begins within the limit of " + (MAX_LENGTH >> 20) + " MiB",
          "remove what stands above the first header");
    }
    int b = head.at(at);
    if (b == 0) {
      throw notSequences(state.lines + 1);
    }
    return b;
  }

  private InputException notSequences(long line) {
    return new InputException(
        file,
        line,
        "not FASTA or FASTQ: no header line begins with > or @",
        "add a header such as >name, or search any file with 'lodestone find'");
  }

  private boolean isBangComment(int at, int end) {
    return head.bytes[at] == '!'
        && ByteRuns.endOfId(head.bytes, at, end) < ByteRuns.endOfLine(head.bytes, at, end);
  }

  /** Whether the letters make a sequence. If they do but the layout is a table's, it throws. */
  private boolean isBareSequence() throws IOException {
    int end = head.fill(start + SAMPLE);
    Composition letters = new Composition();
    boolean prose = false;
    boolean aboveHeader = false;
    int others = 0;
    int word = 0;
    boolean afterShortWord = false;
    for (int at = start; at < end && !aboveHeader; at++) {
      byte b = head.bytes[at];
      boolean lineStart = at == start || ByteRuns.isLineEnd(head.bytes[at - 1]);
      if (lineStart && (b == '>' || b == '@')) {
        aboveHeader = true;
      } else if (lineStart && (ByteRuns.isCommentMark(b) || isBangComment(at, end))) {
        at = ByteRuns.endOfLine(head.bytes, at, end);
      } else if (ByteRuns.isLetter(b) || ByteRuns.isGap(b)) {
        letters.add(head.bytes, at, at + 1);
        prose |= afterShortWord;
        word++;
      } else if (ByteRuns.isLineEnd(b) || ByteRuns.isDropped(b)) {
        afterShortWord = !ByteRuns.isLineEnd(b) && (afterShortWord || (word > 0 && word < GROUP));
        word = 0;
      } else {
        others++;
      }
    }
    int total = letters.total();
    boolean nucleotides = letters.count("ACGTUN") >= 0.9 * (total + others);
    boolean protein =
        others == 0 && !prose && !letters.isMixedCase() && letters.count("JO") <= total / 50;
    int fewest = !aboveHeader ? 1 : nucleotides ? MIN_BASES : MIN_AMINO_ACIDS;
    if (!(nucleotides || protein) || total < fewest) {
      return false;
    }
    refuse(textAt(start).lookalike(nucleotides));
    return true;
  }
}
