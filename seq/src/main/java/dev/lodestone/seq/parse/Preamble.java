package dev.lodestone.seq.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import java.io.File;
import java.io.IOException;

/** Reads what stands above the first record: blank lines, comments, a title, or nothing. */
final class Preamble {
  /** All of it is held in memory, comments and blank lines included. */
  private static final int MAX_LENGTH = 4 << 20;

  /** With no header within so many bytes of other text, the file is not a sequence file. */
  private static final int MAX_TEXT = 64 << 10;

  /** Text is judged to be a bare sequence, or not, by so many bytes. */
  private static final int SAMPLE = 4096;

  /** Above a header, fewer letters than this are a title, even if they could be a sequence. */
  private static final int MIN_BASES = 10;

  private static final int MIN_AMINO_ACIDS = 30;

  /** Sequences are printed in groups of ten; shorter words are prose. */
  private static final int GROUP = 10;

  private final Lookahead head;
  private final String file;

  final ParseState state = new ParseState();
  Format format = Format.FASTA;

  /** The start of the present line; in the end, of the first record. */
  int start;

  /** Whether the first record has no header. */
  boolean bare;

  Preamble(Lookahead head, String file) {
    this.head = head;
    this.file = file;
  }

  void read(Warnings warnings) throws IOException {
    int lead = lead();
    while (Runs.isLineEnd(lead) || lead == ';' || lead == '#') {
      nextLine();
      lead = lead();
    }
    if (lead >= 0 && lead != '>' && lead != '@') {
      if (isBareSequence()) {
        bare = true;
        state.records = 1;
        state.id = new File(file).getName().replaceAll("\\s", "_").getBytes(UTF_8);
        return;
      }
      lead = skipText(warnings);
    }
    format = lead == '@' ? Format.FASTQ : Format.FASTA;
  }

  private int skipText(Warnings warnings) throws IOException {
    long firstLine = state.lines + 1;
    int limit = start + MAX_TEXT;
    boolean plusLine = false;
    int lead = lead();
    while (lead != '>' && lead != '@') {
      if (lead < 0 || start > limit) {
        throw notSequences(firstLine);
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
    while (Runs.isBlank(peek(at))) {
      at++;
    }
    return peek(at);
  }

  private void nextLine() throws IOException {
    int b = peek(start);
    while (b >= 0 && !Runs.isLineEnd(b)) {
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
      boolean lineStart = at == start || Runs.isLineEnd(head.bytes[at - 1]);
      if (lineStart && (b == '>' || b == '@')) {
        aboveHeader = true;
      } else if (lineStart && (b == ';' || b == '#')) {
        at = Runs.endOfLine(head.bytes, at, end);
      } else if (Runs.isLetter(b) || Runs.isGap(b)) {
        letters.add(head.bytes, at, at + 1);
        prose |= afterShortWord;
        word++;
      } else if (Runs.isLineEnd(b) || Runs.isDropped(b)) {
        afterShortWord = !Runs.isLineEnd(b) && (afterShortWord || (word > 0 && word < GROUP));
        word = 0;
      } else {
        others++;
      }
    }
    int total = letters.total();
    if (letters.count("ACGTUN") >= 0.9 * (total + others)) {
      return total >= (aboveHeader ? MIN_BASES : 1);
    }
    return others == 0
        && !prose
        && !letters.isMixedCase()
        && letters.count("JO") <= total / 50
        && total >= (aboveHeader ? MIN_AMINO_ACIDS : 1);
  }
}
