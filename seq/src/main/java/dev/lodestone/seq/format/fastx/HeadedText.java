package dev.lodestone.seq.format.fastx;

import dev.lodestone.seq.format.ByteRuns;
import org.jspecify.annotations.Nullable;

/**
 * Recognises files that have FASTA's headers but no sequences below them. Digits are dropped from
 * sequence lines, so such a file would have no hits and no fault.
 */
final class HeadedText {
  /** A shorter run could be a position, or a word of a description. */
  private static final int MIN_RUN = 10;

  private HeadedText() {}

  /** Judges text that begins with a header. For true FASTA it returns at the first residues. */
  static @Nullable Lookalike lookalike(byte[] text, int from, int to) {
    int numbers = 0;
    int end;
    for (int line = from; line < to; line = end + 1) {
      end = ByteRuns.endOfLine(text, line, to);
      while (line < end && ByteRuns.isBlank(text[line])) {
        line++;
      }
      if (line == end || text[line] == '>' || ByteRuns.isCommentMark(text[line])) {
        continue;
      }
      if (end - line > MIN_RUN
          && ByteRuns.isLetter(text[line])
          && ByteRuns.consistsOf("0123.", text, line + 1, end)
          && !ByteRuns.consistsOf(".", text, line + 1, end)) {
        return Lookalike.COLOUR_SPACE;
      }
      if (!ByteRuns.consistsOf("0123456789- \t", text, line, end)) {
        return null;
      }
      numbers += countNumbers(text, line, end);
    }
    if (numbers > 1) {
      return Lookalike.QUALITIES;
    }
    return endsInBases(text, from, ByteRuns.endOfLine(text, from, to))
        ? Lookalike.SEQUENCE_IN_HEADER
        : null;
  }

  private static int countNumbers(byte[] text, int from, int to) {
    int numbers = 0;
    for (int at = from; at < to; at++) {
      numbers +=
          ByteRuns.isDigit(text[at]) && (at == from || !ByteRuns.isDigit(text[at - 1])) ? 1 : 0;
    }
    return numbers;
  }

  /** Whether a header has an id and then, as its last word, a run of bases. */
  private static boolean endsInBases(byte[] text, int from, int to) {
    int word = to;
    while (word > from && ByteRuns.consistsOf("ACGTUNacgtun", text, word - 1, word)) {
      word--;
    }
    return to - word >= MIN_RUN
        && ByteRuns.startOfId(text, ByteRuns.startOfId(text, from, to) + 1, to) < word
        && ByteRuns.consistsOf(" \t,", text, word - 1, word);
  }
}
