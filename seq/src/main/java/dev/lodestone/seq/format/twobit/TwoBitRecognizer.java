package dev.lodestone.seq.format.twobit;

import dev.lodestone.seq.format.Format;
import dev.lodestone.seq.format.Lookahead;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.Recognizer;
import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import dev.lodestone.seq.format.RecordParser;
import dev.lodestone.seq.io.Warnings;
import java.io.IOException;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Tells 2bit, and its byte order, by the signature 0x1A412743. */
public final class TwoBitRecognizer implements Recognizer {
  @Override
  public @Nullable Opening open(Lookahead head, Warnings warnings) throws IOException {
    boolean bigEndian = head.startsWith("\32A'C");
    if (!bigEndian && !head.startsWith("C'A\32")) {
      return null;
    }
    TwoBitIndex index =
        TwoBitIndex.read(head, bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    return new Opening(
        head, new TwoBitFormat(head.file, index), index.end(), new TwoBitState(0, index.end()));
  }

  /**
   * Bases mean nothing without the runs at their sequence's start, so the file is read in order.
   */
  private record TwoBitFormat(String name, TwoBitIndex index) implements Format {
    @Override
    public RecordParser parser(String file) {
      return new TwoBitParser(file, index);
    }

    @Override
    public int residuesPerByte() {
      return PackedBases.PER_BYTE;
    }

    @Override
    public String copiedAs() {
      return "FASTA";
    }

    @Override
    public RecordCopier copier(RecordOutput out) {
      return new TwoBitCopier(out, name, index);
    }
  }
}
