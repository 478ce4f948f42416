package dev.lodestone.seq.parse;

import dev.lodestone.seq.io.Warnings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Optional;

/** What the start of a file tells: its format, where its records begin, and their type. */
public final class Opening {
  /** The type is judged by what so many bytes hold, however few residues that is. */
  private static final int MAX_SAMPLE_BYTES = 8 << 20;

  private static final int STEP = 16 << 10;

  private final InputStream in;
  private final String file;
  private final Lookahead head;
  private final Preamble preamble;

  /** Reads a stream of decoded text as far as its first record. */
  public Opening(InputStream in, String file, Warnings warnings) throws IOException {
    this.in = in;
    this.file = file;
    head = new Lookahead(in);
    preamble = new Preamble(head, file);
    preamble.read(warnings);
  }

  public Format format() {
    return preamble.format;
  }

  /** The offset in the text at which parsing begins. */
  public int start() {
    return preamble.start;
  }

  /** A new state for parsing from {@link #start}. */
  public ParseState state() {
    return preamble.state.copy();
  }

  /** Whether the first record has no header and is named after the file. */
  public boolean isBare() {
    return preamble.bare;
  }

  /** Reads on to judge the type by the first letters. Empty if there are none. */
  public Optional<SeqType> detectType() throws IOException {
    Parser parser = format().parser(file);
    ParseState state = state();
    Block block = new Block();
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
    InputStream seen = new ByteArrayInputStream(head.bytes, start(), head.length - start());
    return head.ended ? seen : new SequenceInputStream(seen, in);
  }
}
