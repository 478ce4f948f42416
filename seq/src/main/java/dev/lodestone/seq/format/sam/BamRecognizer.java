package dev.lodestone.seq.format.sam;

import dev.lodestone.seq.format.Lookahead;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.Recognizer;
import dev.lodestone.seq.format.UnitParser;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tells BAM by its signature, and reads its header: the text, and then the list of references. */
public final class BamRecognizer implements Recognizer {
  private static final String SIGNATURE = "BAM\1";

  @Override
  public @Nullable Opening open(Lookahead head, Warnings warnings) throws IOException {
    if (!head.startsWith(SIGNATURE)) {
      return null;
    }
    int textStart = SIGNATURE.length() + 4;
    int textEnd = reach(head, textStart + number(head, SIGNATURE.length()));
    long references = number(head, textEnd);
    int end = textEnd + 4;
    for (long i = 0; i < references; i++) {
      // The length of the name, the name, and the length of the sequence.
      end = reach(head, end + 4 + number(head, end) + 4);
    }
    BamFormat format =
        new BamFormat(new SamHeader(head.bytes, textStart, textEnd, end), (int) references);
    Lookahead counted = new Lookahead(new RecordCounter(head.from(0), end), head.file);
    counted.fill(end);
    return new Opening(counted, format, end, new ReadState());
  }

  private static long number(Lookahead head, int at) throws IOException {
    reach(head, at + 4L);
    return Integer.toUnsignedLong(BamRecord.int32(head.bytes, at));
  }

  /** Reads the header as far as an offset, and returns that. */
  private static int reach(Lookahead head, long offset) throws IOException {
    if (offset > UnitParser.MAX_UNIT) {
      throw new InputException(
          head.file,
          "the stated size of the BAM header is past " + UnitParser.LIMIT,
          ReadParser.FETCH_AGAIN);
    }
    if (head.fill((int) offset) < offset) {
      throw new InputException(
          head.file, "the file ends within the BAM header", ReadParser.FETCH_AGAIN);
    }
    return (int) offset;
  }
}
