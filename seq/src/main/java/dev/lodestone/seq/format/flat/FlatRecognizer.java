package dev.lodestone.seq.format.flat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.format.Lookahead;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.Recognizer;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tells a flat file by a line LOCUS or ID that stands above any FASTA or FASTQ header. */
public final class FlatRecognizer implements Recognizer {
  /** The first entry must begin, and show what it is, within so many bytes. */
  private static final int SAMPLE = 64 << 10;

  @Override
  public @Nullable Opening open(Lookahead head, Warnings warnings) throws IOException {
    int to = head.fill(SAMPLE);
    byte[] text = head.bytes;
    Dialect dialect = null;
    int first = 0;
    int line = 0;
    while (line < to && text[line] != '>' && text[line] != '@') {
      int end = ByteRuns.endOfLine(text, line, to);
      Dialect begun = Dialect.beginning(text, line, end);
      if (begun != null) {
        // An entry that does not show what it is must still be read if a later one does.
        if (dialect == null) {
          dialect = begun;
          first = line;
        }
        if (isEntry(begun, text, line, to)) {
          return new Opening(head, new FlatFormat(dialect), first, skip(head, first, warnings));
        }
      }
      line = end + 1;
    }
    return null;
  }

  /** The state after the text that stands above the first entry. */
  private static FlatState skip(Lookahead head, int length, Warnings warnings)
      throws InputException {
    FlatState state = new FlatState();
    for (int line = 0; line < length; state.lines++) {
      if (Dialect.hasKeyword("//", head.bytes, line, length)) {
        throw new InputException(
            head.file,
            state.lines + 1,
            "an entry ends here that has no line LOCUS or ID",
            "remove the broken entry, or fetch the file again");
      }
      int end = ByteRuns.endOfLine(head.bytes, line, length);
      line = end + (ByteRuns.startsWith("\r\n", head.bytes, end, length) ? 2 : 1);
    }
    String above = new String(head.bytes, 0, length, ISO_8859_1);
    if (!above.isBlank() && !above.contains(FlatParser.BANNER)) {
      warnings.warn(
          head.file
              + ": line 1: skipped the text above the first entry, which is on line "
              + (state.lines + 1));
    }
    return state;
  }

  /**
   * A table may have a column LOCUS or ID, so a length or a sequence's keyword must bear it out.
   */
  private static boolean isEntry(Dialect dialect, byte[] text, int first, int to) {
    int end = ByteRuns.endOfLine(text, first, to);
    String words = new String(text, first, end - first, ISO_8859_1);
    if (FlatEntry.of(dialect, words.substring(dialect.first.length())).length() >= 0) {
      return true;
    }
    for (int line = end + 1; line < to; line = ByteRuns.endOfLine(text, line, to) + 1) {
      if (text[line] == '>' || Dialect.beginning(text, line, to) != null) {
        return false;
      }
      if (dialect == Dialect.EMBL
          ? ByteRuns.startsWith("SQ   ", text, line, to)
          : Dialect.hasKeyword("ORIGIN", text, line, to)
              || ByteRuns.startsWith("FEATURES  ", text, line, to)) {
        return true;
      }
    }
    return false;
  }
}
