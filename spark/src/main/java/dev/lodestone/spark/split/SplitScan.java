package dev.lodestone.spark.split;

import dev.lodestone.seq.format.Format;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.scan.Carry;
import dev.lodestone.seq.scan.Window;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The hits of one split, in the order of rows, on the caller's thread. It parses from the split's
 * first cut to its second and, if that is inside a record, on until its {@link Territory} ends.
 */
public final class SplitScan implements Closeable {
  private final StoredFile file;
  private final Text text;
  private final Matcher matcher;
  private final Format format;
  private final @Nullable Cut to;
  private final boolean whole;

  private final Parser parser;
  private final Block block = new Block();
  private final Window window;
  private final Carry carry;
  private final HitCursor cursor;
  private final Territory territory;
  private final Hit hit;

  private ParseState state;

  /** The cut inside a record at which the split begins, until it has been gone to. */
  private @Nullable Cut pending;

  /** That cut, once it has been. */
  private long resumedRecord = -1;

  private long resumedPosition;

  private long limit;
  private boolean ended;

  private SplitScan(
      StoredFile file, Text text, Matcher matcher, Format format, Cut from, @Nullable Cut to) {
    this.file = file;
    this.text = text;
    this.matcher = matcher;
    this.format = format;
    this.to = to;
    whole = text instanceof StreamText;
    parser = format.parser(file.name());
    window = new Window(block, matcher.settings().circular());
    carry = new Carry(file.name(), matcher, 0);
    cursor = new HitCursor(matcher, window, Math.max(1, text.bytes.length / 4));
    hit = new Hit(matcher, window, cursor);
    state = from.state().copy();
    pending = from;
    limit = to == null ? Text.END : to.spot();
    territory =
        new Territory(
            matcher, from.recordStart() != null || (to != null && to.recordStart() != null));
  }

  /** Begins a scan. Closing it leaves the file open. */
  public static SplitScan open(
      StoredFile file, Split split, Query query, int blockSize, Warnings warnings)
      throws IOException {
    if (split.head != null && split.from != null) {
      Matcher matcher = query.matcher(split.head.type, file.name());
      Text text = Text.of(file, blockSize, split.to == null ? warnings : unused -> {});
      return new SplitScan(file, text, matcher, split.head.format, split.from, split.to);
    }
    Source source = Source.of(file.name(), new StoredStream(file, 0), 1, warnings);
    try {
      Opening opening = new Opening(source.stream(), file.name(), warnings);
      Matcher matcher = query.matcher(query.typeOf(opening), file.name());
      Text text = new StreamText(source, opening, blockSize);
      Cut start = new Cut(0, opening.state(), null);
      return new SplitScan(file, text, matcher, opening.format(), start, null);
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
  }

  /** A view of the hit that {@link #next} has moved to. */
  public Hit hit() {
    return hit;
  }

  /** Moves to the next hit, if there is one. */
  public boolean next() throws IOException {
    try {
      if (pending != null) {
        goTo(pending);
        pending = null;
      }
      do {
        while (cursor.next()) {
          if (isRow()) {
            return true;
          }
        }
      } while (advance());
      return false;
    } catch (InputException fault) {
      throw whole ? fault : Diagnosis.of(file, fault);
    }
  }

  private boolean isRow() {
    long record = block.number(cursor.record());
    long start = window.position(cursor.record(), cursor.start());
    // Such a hit starts in what the carry holds of the record's origin, and is no true one.
    boolean spliced = record == resumedRecord && start < resumedPosition;
    return !spliced
        && territory.owns(record, start, cursor.needle())
        && (!matcher.settings().nonGreedy() || cursor.isKept());
  }

  private void goTo(Cut cut) throws IOException {
    Cut recordStart = cut.recordStart();
    if (recordStart != null) {
      if (window.isCircular()) {
        readOrigin(recordStart, cut);
      }
      state = cut.state().copy();
      block.follow(state);
      resumedRecord = block.number(0);
      resumedPosition = block.position(0);
      territory.beginAt(resumedRecord, resumedPosition);
    }
    text.moveTo(cut.spot());
    link(0, 0, false);
  }

  /**
   * Scans the start of a circular record that began in an earlier split. The carry then holds its
   * origin, and the cursor knows the first hits, which one across the origin must not overlap.
   */
  private void readOrigin(Cut recordStart, Cut cut) throws IOException {
    state = recordStart.state().copy();
    text.moveTo(recordStart.spot());
    while (text.next(cut.spot())) {
      link(text.from, text.to, false);
      while (cursor.next()) {
        if (matcher.settings().nonGreedy()) {
          cursor.isKept();
        }
      }
      if (cursor.searchedTo() >= matcher.needles().maxLength()) {
        return;
      }
    }
  }

  /** Readies the next window, if the split needs another. */
  private boolean advance() throws IOException {
    if (ended || territory.endsBy(openRecord(), cursor.searchedTo())) {
      return false;
    }
    boolean more = text.next(limit);
    if (!more && to != null && limit != Text.END) {
      checkArrival(to);
      if (to.recordStart() != null) {
        territory.endAt(openRecord(), to.position());
        limit = Text.END;
        more = text.next(limit);
      }
    }
    ended = !more;
    link(more ? text.from : 0, more ? text.to : 0, ended);
    return true;
  }

  /** Proves that the next split begins where this one ends, and in the state that it assumes. */
  private void checkArrival(Cut cut) throws InputException {
    boolean agrees =
        cut.recordStart() == null
            ? format == Format.FASTA || state.agreesWith(cut.state())
            : state.agreesWith(cut.state()) && Cut.position(state) == cut.position();
    if (text.spot != cut.spot() || !agrees) {
      throw new InputException(file.name(), "a cut is misplaced", "read the file whole");
    }
  }

  private long openRecord() {
    return block.number(block.count() - 1);
  }

  private void link(int from, int end, boolean last) throws InputException {
    block.wrap(text.bytes, from, end, last);
    parser.parse(block, state);
    carry.link(window);
    cursor.restart();
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
