package dev.lodestone.spark.split;

import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.format.RecordParser;
import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Prepares one cut, independently of all others.
 *
 * <p>A format such as FASTQ is cut before the next record. FASTA is cut anywhere; there the
 * record's id and the position in it are needed, so the text is parsed backwards from the cut, in
 * growing pieces, as far as the last header or the cut before. Short records cost one piece, and no
 * byte is surveyed for two cuts.
 */
public final class Survey {
  /** Pieces grow to so many blocks: few seeks, and little is read in vain before the header. */
  private static final int MAX_PIECE_BLOCKS = 16;

  /** How far a cut moves to reach the start of a line. */
  private static final int LINE_RANGE = 16 << 10;

  private final Head head;
  private final FileText text;
  private final int blockSize;
  private final RecordParser parser;
  private final RecordBlock block = new RecordBlock();

  /** The end of a piece, and the state that is likely there. */
  private record ParseStart(long spot, ParseState assumed) {}

  /** A parsed piece. If a record begins in it, the state counts from there. */
  private record Piece(ParseState state, @Nullable Cut recordStart) {}

  private Survey(String name, Head head, FileText text, int blockSize) {
    this.head = head;
    this.text = text;
    this.blockSize = blockSize;
    this.parser = head.format.parser(name);
  }

  /** Looks for a cut near an offset in the file; {@code previous} is the offset before, or 0. */
  public static Finding of(StoredFile file, Head head, long previous, long offset, int blockSize)
      throws IOException {
    try (FileText text = FileText.of(file, blockSize, unused -> {})) {
      return head.format.inSequence() == null
          ? nextRecord(head, text, offset)
          : new Survey(file.name(), head, text, blockSize).lookBack(previous, offset);
    } catch (InputException damagedOrMisjudged) {
      return new Finding.Unknown();
    }
  }

  private static Finding nextRecord(Head head, FileText text, long offset) throws IOException {
    long near = text.near(offset);
    long spot =
        near < head.first.spot() ? FileText.NOWHERE : RecordStarts.after(head.format, text, near);
    return spot == FileText.NOWHERE
        ? new Finding.Unknown()
        : new Finding.Known(Cut.beforeRecord(head.format, spot));
  }

  private Finding lookBack(long previous, long offset) throws IOException {
    ParseStart cut = edge(offset);
    if (cut == null) {
      return new Finding.Unknown();
    }
    // The summary describes the text from the edge to the cut.
    ParseStart edge = cut;
    ParseState summary = cut.assumed().copy();
    boolean empty = true;
    long at = offset;
    for (long step = blockSize; at > previous; step = Math.min(2 * step, maxPiece())) {
      at = Math.max(previous, at - step);
      ParseStart earlier = edge(at);
      Piece piece = earlier == null ? null : parse(earlier, edge.spot());
      if (earlier == null || piece == null) {
        return new Finding.Unknown();
      }
      if (!empty) {
        if (!piece.state().agreesWith(edge.assumed())) {
          return new Finding.Unknown();
        }
        piece.state().append(summary);
      }
      if (piece.recordStart() != null) {
        return new Finding.Known(new Cut(cut.spot(), piece.state(), piece.recordStart()));
      }
      summary = piece.state();
      edge = earlier;
      empty = edge.spot() == cut.spot();
    }
    return new Finding.Continued(edge.assumed(), summary, cut.spot());
  }

  private long maxPiece() {
    return (long) MAX_PIECE_BLOCKS * blockSize;
  }

  /** The start of a line soon after an offset, or else most likely a place in a long sequence. */
  private @Nullable ParseStart edge(long offset) throws IOException {
    ParseStart first = new ParseStart(head.first.spot(), head.first.state());
    long near = offset == 0 ? 0 : text.near(offset);
    if (near == FileText.NOWHERE) {
      return null;
    }
    if (near <= first.spot()) {
      return first;
    }
    byte[] ahead = text.peek(near, Math.min(LINE_RANGE, blockSize));
    int line = head.format.boundary(ahead, 0, ahead.length);
    // One byte on, it is at least certain that no line begins.
    long spot = text.after(near, Math.max(line, 1));
    ParseState likely = line < 0 ? head.format.inSequence() : head.format.atBoundary();
    return spot == FileText.NOWHERE || likely == null ? null : new ParseStart(spot, likely);
  }

  /**
   * Parses from an edge to a spot. A header that is found is true even if the edge was misjudged,
   * for every line end puts the parser right.
   */
  private @Nullable Piece parse(ParseStart from, long to) throws IOException {
    ParseState state = from.assumed().copy();
    Cut recordStart = from.spot() == head.first.spot() ? head.first : null;
    text.moveTo(from.spot());
    while (text.next(to)) {
      block.wrap(text.bytes, text.from, text.to, false);
      parser.parse(block, state);
      if (block.count() > 1) {
        int header = block.byteStart(block.count() - 1);
        recordStart = Cut.beforeRecord(head.format, text.spotOf(header));
        state = head.format.atBoundary();
        block.wrap(text.bytes, header, text.to, false);
        parser.parse(block, state);
      }
    }
    boolean lost =
        text.spot != to || (recordStart != null && recordStart.spot() == FileText.NOWHERE);
    return lost ? null : new Piece(state, recordStart);
  }
}
