package dev.lodestone.seq.format.sam;

import dev.lodestone.seq.format.Format;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.SplittableFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What SAM and BAM share: a header, and alignments at any of which the file can be entered. */
abstract sealed class ReadFormat implements SplittableFormat permits SamFormat, BamFormat {
  private static final long serialVersionUID = 1;

  /** It can be megabytes long, so it does not travel to Spark's tasks, which copy nothing. */
  private final transient @Nullable SamHeader header;

  ReadFormat(SamHeader header) {
    this.header = header;
  }

  final SamHeader header() {
    return Objects.requireNonNull(header);
  }

  @Override
  public final boolean fitsHeaderOf(Format first) {
    return first instanceof ReadFormat that && that.header().covers(header());
  }

  @Override
  public final boolean marksMates() {
    return true;
  }

  @Override
  public final ParseState atBoundary() {
    return new ReadState();
  }

  @Override
  public final @Nullable ParseState inSequence() {
    return null;
  }
}
