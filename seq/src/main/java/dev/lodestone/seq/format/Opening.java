package dev.lodestone.seq.format;

import dev.lodestone.seq.SeqType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** What the start of a file tells: its format, where its records begin, and their type. */
public final class Opening {
  /** The type is judged by what so many bytes hold, however few residues that is. */
  private static final int MAX_SAMPLE_BYTES = 8 << 20;

  private static final int STEP = 16 << 10;

  private final Lookahead head;
  private final Format format;
  private final int start;
  private final ParseState state;

  /** Parsing is to begin {@code start} bytes into the input, in the given state. */
  public Opening(Lookahead head, Format format, int start, ParseState state) {
    this.head = head;
    this.format = format;
    this.start = start;
    this.state = state;
  }

  public Format format() {
    return format;
  }

  /** The offset in the text at which parsing begins. */
  public int start() {
    return start;
  }

  /** A new state for parsing from {@link #start}. */
  public ParseState state() {
    return state.copy();
  }

  /** Reads on to judge the type by the first letters. Empty if there are none. */
  public Optional<SeqType> detectType() throws IOException {
    RecordParser parser = format.parser(head.file);
    ParseState state = state();
    RecordBlock block = new RecordBlock();
    Composition letters = new Composition();
    for (int at = start();
        !letters.isFull() && !block.isLast() && at + STEP <= MAX_SAMPLE_BYTES; ) {
      int end = head.fill(at + STEP);
      block.wrap(head.bytes, at, end, end < at + STEP);
      parser.parse(block, state);
      letters.add(block.residues(), block.residueStart(0), block.residueStart(block.count()));
      at = end;
    }
    return letters.total() == 0 ? Optional.empty() : Optional.of(letters.type());
  }

  /** The number of bytes from {@link #start} if all have been read, or else -1. */
  public int knownLength() {
    return head.ended ? head.length - start() : -1;
  }

  /** The text from {@link #start}, what has been read included. Call it once, and last. */
  public InputStream rest() {
    return head.from(start);
  }
}
