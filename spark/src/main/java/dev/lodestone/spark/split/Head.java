package dev.lodestone.spark.split;

import dev.lodestone.seq.SeqType;
import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.format.Format;
import dev.lodestone.seq.format.Formats;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.SplittableFormat;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.search.CompiledSearch;
import dev.lodestone.seq.search.PreparedSearch;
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

  /**
   * A record is cut only after so many times the longest hit. The hits that one across the origin
   * could overlap are then all found before the cut is reached.
   */
  private static final int MIN_LENGTHS = 4;

  final SplittableFormat format;
  final SeqType type;

  /** The lowest position at which a record may be cut. */
  final long firstCutPosition;

  /** Before the first record. */
  final Cut first;

  private Head(SplittableFormat format, SeqType type, long firstCutPosition, Cut first) {
    this.format = format;
    this.type = type;
    this.firstCutPosition = firstCutPosition;
    this.first = first;
  }

  /**
   * Reads the start of a file.
   *
   * @return empty, with no warning given, if the file must be read whole: it is neither plain nor
   *     BGZF, or its format finds no sure start of a record, as in wrapped FASTQ
   */
  public static Optional<Head> read(
      StoredFile file, PreparedSearch search, int blockSize, Warnings warnings) throws IOException {
    List<String> noticed = new ArrayList<>();
    try (Source source = Source.of(file.name(), new StoredStream(file, 0), 1, unused -> {});
        FileText text = FileText.of(file, blockSize, unused -> {})) {
      byte[] sample = source.stream().readNBytes(SAMPLE);
      InputStream whole =
          new SequenceInputStream(new ByteArrayInputStream(sample), source.stream());
      Opening opening = Formats.open(whole, file.name(), noticed::add);
      if (!(opening.format() instanceof SplittableFormat format)) {
        return Optional.empty();
      }
      long start = start(text, sample, format, opening);
      if (start == FileText.NOWHERE) {
        return Optional.empty();
      }
      Cut first = new Cut(start, opening.state(), null);
      SeqType type = search.typeOf(opening);
      long firstCutPosition = firstCutPosition(search.compile(type, file.name()), format);
      noticed.forEach(warnings::warn);
      return Optional.of(new Head(format, type, firstCutPosition, first));
    }
  }

  private static long firstCutPosition(CompiledSearch search, Format format) {
    Finder finder = search.finder();
    // The context of a circle's first hit lies at its very end, so one split must have it all.
    boolean circles = search.settings().circular() || format.marksCircularRecords();
    return circles && finder.context() > 0
        ? Long.MAX_VALUE
        : (long) MIN_LENGTHS * finder.maxLength();
  }

  private static long start(FileText text, byte[] sample, SplittableFormat format, Opening opening)
      throws IOException {
    try {
      int mark = Arrays.equals(text.peek(0, 3), BYTE_ORDER_MARK) ? 3 : 0;
      byte[] stored = text.peek(0, mark + SAMPLE);
      if (!Arrays.equals(stored, mark, stored.length, sample, 0, sample.length)) {
        return FileText.NOWHERE;
      }
      long start = text.after(0, mark + opening.start());
      boolean cuttable =
          start != FileText.NOWHERE
              && (format.inSequence() != null || RecordStarts.isAt(format, text, start));
      return cuttable ? start : FileText.NOWHERE;
    } catch (InputException leftToTheScan) {
      return FileText.NOWHERE;
    }
  }
}
