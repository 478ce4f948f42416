package dev.lodestone.seq.format.fastx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.format.ByteRuns;
import dev.lodestone.seq.format.Lookahead;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.RecordCopier;
import dev.lodestone.seq.format.RecordOutput;
import dev.lodestone.seq.format.RecordParser;
import dev.lodestone.seq.format.SplittableFormat;
import org.jspecify.annotations.Nullable;

/** FASTA, which can be entered at any line and even within a long one. */
public final class FastaFormat implements SplittableFormat {
  private static final long serialVersionUID = 1;

  /** Whether the first record has no header and is named after the file. */
  private final boolean bare;

  /** A file without records is read as FASTA, but could be of any format. */
  private final boolean empty;

  FastaFormat(boolean bare, boolean empty) {
    this.bare = bare;
    this.empty = empty;
  }

  /** Opens one sequence line, without a line end, as a whole file with one record. */
  public static Opening openLine(String id, byte[] line) {
    FastaFormat format = new FastaFormat(true, false);
    ParseState state = format.inSequence();
    state.records = 1;
    state.id = id.getBytes(UTF_8);
    return new Opening(new Lookahead(line, id), format, 0, state);
  }

  @Override
  public RecordParser parser(String file) {
    return new FastaParser(file);
  }

  @Override
  public @Nullable String copiedAs() {
    return empty ? null : "FASTA";
  }

  @Override
  public RecordCopier copier(RecordOutput out) {
    return new FastxCopier(out, bare);
  }

  @Override
  public int boundary(byte[] bytes, int from, int to) {
    return ByteRuns.nextLine(bytes, from, to);
  }

  @Override
  public ParseState atBoundary() {
    return new FastxState();
  }

  @Override
  public ParseState inSequence() {
    FastxState state = new FastxState();
    state.place = Place.SEQUENCE;
    return state;
  }
}
