package dev.lodestone.spark.split;

import dev.lodestone.seq.format.Format;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.SeqType;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What all splits of a file need from its start, which is read once. */
public final class Head implements Serializable {
  private static final long serialVersionUID = 1;

  /** So much of the decoded text is looked for in the file, to tell that it can be read there. */
  private static final int SAMPLE = 1024;

  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  final Format format;
  final SeqType type;
  final int longestPattern;

  /** Before the first record. */
  final Cut first;

  private Head(Format format, SeqType type, int longestPattern, Cut first) {
    this.format = format;
    this.type = type;
    this.longestPattern = longestPattern;
    this.first = first;
  }

  /**
   * Reads the start of a file.
   *
   * @return empty, with no warning given, if the file must be read whole: it is neither plain nor
   *     BGZF, or is FASTQ that does not begin with reads of four lines
   */
  public static Optional<Head> read(StoredFile file, Query query, int blockSize, Warnings warnings)
      throws IOException {
    List<String> noticed = new ArrayList<>();
    try (Source source = Source.of(file.name(), new StoredStream(file, 0), 1, unused -> {});
        Text text = Text.of(file, blockSize, unused -> {})) {
      byte[] sample = source.stream().readNBytes(SAMPLE);
      InputStream whole =
          new SequenceInputStream(new ByteArrayInputStream(sample), source.stream());
      Opening opening = new Opening(whole, file.name(), noticed::add);
      long start = start(text, sample, opening);
      if (start == Text.NOWHERE) {
        return Optional.empty();
      }
      Cut first = new Cut(start, opening.state(), null);
      SeqType type = query.typeOf(opening);
      int longest = query.matcher(type, file.name()).needles().maxLength();
      noticed.forEach(warnings::warn);
      return Optional.of(new Head(opening.format(), type, longest, first));
    }
  }

  private static long start(Text text, byte[] sample, Opening opening) throws IOException {
    try {
      int mark = Arrays.equals(text.peek(0, 3), BYTE_ORDER_MARK) ? 3 : 0;
      byte[] stored = text.peek(0, mark + SAMPLE);
      if (!Arrays.equals(stored, mark, stored.length, sample, 0, sample.length)) {
        return Text.NOWHERE;
      }
      long start = text.after(0, mark + opening.start());
      boolean cuttable =
          start != Text.NOWHERE
              && (opening.format() == Format.FASTA || ReadStarts.isRegular(text, start));
      return cuttable ? start : Text.NOWHERE;
    } catch (InputException leftToTheScan) {
      return Text.NOWHERE;
    }
  }
}
