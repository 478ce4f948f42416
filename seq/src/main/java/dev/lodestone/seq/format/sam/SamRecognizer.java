package dev.lodestone.seq.format.sam;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.format.Lookahead;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.Recognizer;
import dev.lodestone.seq.format.UnitParser;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells SAM by a first line that is a header line or an alignment, and reads the header. */
public final class SamRecognizer implements Recognizer {
  /** Holds an alignment's first six fields or, of the longest reads, much of the CIGAR. */
  private static final int SAMPLE = 64 << 10;

  /** What the second to sixth fields are made of: FLAG, RNAME (anything), POS, MAPQ and CIGAR. */
  private static final List<String> FIELDS =
      List.of("0123456789", "", "0123456789", "0123456789", "0123456789MIDNSHP=XB*");

  @Override
  public @Nullable Opening open(Lookahead head, Warnings warnings) throws IOException {
    if (!(head.at(0) == '@' ? isHeader(head) : isAlignment(head))) {
      return null;
    }
    ReadState state = new ReadState();
    int end = 0;
    for (; head.at(end) == '@'; state.lines++) {
      if (!isHeaderLine(head, end)) {
        throw new InputException(
            head.file,
            state.lines + 1,
            "a line of the SAM header must begin with @, two letters and a tab",
            "correct or remove it");
      }
      end = nextLine(head, end);
    }
    return new Opening(head, new SamFormat(new SamHeader(head.bytes, 0, end, end)), end, state);
  }

  /** A read of FASTQ may be named HD and have tags after a tab, but a line + follows its bases. */
  private static boolean isHeader(Lookahead head) throws IOException {
    for (String type : List.of("@HD\t", "@SQ\t", "@RG\t", "@PG\t", "@CO\t")) {
      if (head.startsWith(type)) {
        int second = nextLine(head, 0);
        int third = nextLine(head, second);
        return head.at(second) == '@'
            || head.at(third) != '+'
            || ByteRuns.indexOf('\t', head.bytes, second, third) < third;
      }
    }
    return false;
  }

  private static boolean isHeaderLine(Lookahead head, int line) throws IOException {
    int after = head.at(line + 3);
    return ByteRuns.isLetter(head.at(line + 1))
        && ByteRuns.isLetter(head.at(line + 2))
        && (after < 0 || after == '\t' || ByteRuns.isLineEnd(after));
  }

  private static int nextLine(Lookahead head, int line) throws IOException {
    int at = line;
    for (int b = head.at(at); b >= 0; b = head.at(at)) {
      if (++at > UnitParser.MAX_UNIT) {
        throw new InputException(
            head.file, "the SAM header is longer than " + UnitParser.LIMIT, "shorten it");
      }
      if (b == '\n') {
        break;
      }
    }
    return at;
  }

  private static boolean isAlignment(Lookahead head) throws IOException {
    int seen = head.fill(SAMPLE);
    byte[] text = head.bytes;
    int end = ByteRuns.endOfLine(text, 0, seen);
    int tab = ByteRuns.indexOf('\t', text, 0, end);
    for (String allowed : FIELDS) {
      int field = tab + 1;
      tab = field < end ? ByteRuns.indexOf('\t', text, field, end) : field;
      if (tab == field || !(allowed.isEmpty() || ByteRuns.consistsOf(allowed, text, field, tab))) {
        return false;
      }
    }
    // A CIGAR ends in an operation, and five more fields follow it.
    boolean operation = !ByteRuns.isDigit(text[tab - 1]);
    int more = 0;
    for (; tab < end; more++) {
      tab = ByteRuns.indexOf('\t', text, tab + 1, end);
    }
    return end == SAMPLE ? operation || more == 0 : operation && more >= 5;
  }
}
