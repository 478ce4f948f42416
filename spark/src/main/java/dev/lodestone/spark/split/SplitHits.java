package dev.lodestone.spark.split;

import dev.lodestone.seq.format.Formats;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.ParseState;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.scan.HitBuffer;
import dev.lodestone.seq.scan.HitDetail;
import dev.lodestone.seq.scan.SequenceScan;
import dev.lodestone.seq.scan.block.Turn;
import dev.lodestone.seq.search.CompiledSearch;
import dev.lodestone.seq.search.PreparedSearch;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The hits of one split. It feeds a {@link SequenceScan}, on the caller's thread, with the text
 * from the split's first cut to its second and, if that is inside a record, on until its {@link
 * Territory} ends.
 */
public final class SplitHits implements Closeable {
  private final StoredFile file;
  private final FileText text;
  private final Split split;
  private final SequenceScan scan;
  private final SequenceScan.Worker worker;
  private final HitBuffer hits;
  private final Warnings warnings;

  /** Null unless one of the cuts is inside a record. */
  private @Nullable Territory territory;

  private long limit;
  private boolean begun;
  private boolean ended;

  private SplitHits(
      StoredFile file, FileText text, Split split, SequenceScan scan, Warnings warnings) {
    this.file = file;
    this.text = text;
    this.split = split;
    this.scan = scan;
    this.warnings = warnings;
    worker = scan.new Worker(Turn.ALWAYS);
    hits = worker.hits();
    limit = split.to == null ? FileText.END : split.to.spot();
  }

  /** Begins on a split. Closing it leaves the file open. */
  public static SplitHits open(
      StoredFile file,
      Split split,
      PreparedSearch search,
      HitDetail detail,
      int blockSize,
      Warnings warnings)
      throws IOException {
    String name = file.name();
    if (split.head != null && split.from != null) {
      CompiledSearch compiled = search.compile(split.head.type, name);
      ParseState state = split.from.state().copy();
      FileText text = FileText.of(file, blockSize, split.to == null ? warnings : unused -> {});
      return new SplitHits(
          file,
          text,
          split,
          new SequenceScan(name, split.head.format, state, compiled, detail),
          warnings);
    }
    Source source = Source.of(name, new StoredStream(file, 0), 1, warnings);
    try {
      Opening opening = Formats.open(source.stream(), name, warnings);
      CompiledSearch compiled = search.compile(search.typeOf(opening), name);
      SequenceScan scan =
          new SequenceScan(name, opening.format(), opening.state(), compiled, detail);
      return new SplitHits(file, new StreamText(source, opening, blockSize), split, scan, warnings);
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
  }

  /** Stands at the hit that {@link #next} has moved to. */
  public HitBuffer hit() {
    return hits;
  }

  /** Moves to the next hit, if there is one. */
  public boolean next() throws IOException {
    try {
      if (!begun) {
        begun = true;
        begin();
      }
      while (!hits.next()) {
        if (!advance()) {
          return false;
        }
      }
      return true;
    } catch (InputException fault) {
      throw split.head == null ? fault : Diagnosis.of(file, fault);
    }
  }

  private void begin() throws IOException {
    Cut from = split.from;
    if (from != null) {
      Cut recordStart = from.recordStart();
      if (recordStart != null || (split.to != null && split.to.recordStart() != null)) {
        Territory own = new Territory(hits.search());
        if (recordStart != null) {
          if (hits.search().settings().circular() || from.state().circular) {
            readOrigin(recordStart, from);
          }
          own.beginAt(from.state().records, from.position());
        }
        hits.restrictTo(own);
        territory = own;
      }
      text.moveTo(from.spot());
    }
    worker.load(text.bytes, 0, 0, false);
  }

  /**
   * Scans the start of a circular record that began in an earlier split. The scan then holds its
   * origin, and knows the first hits, which one across the origin must not overlap.
   */
  private void readOrigin(Cut recordStart, Cut cut) throws IOException {
    scan.skipTo(recordStart.state().copy());
    text.moveTo(recordStart.spot());
    long searched = 0;
    while (searched < hits.search().finder().maxLength() && text.next(cut.spot())) {
      worker.load(text.bytes, text.from, text.to, false);
      while (hits.next()) {
        // These hits are an earlier split's.
      }
      searched = hits.searchedTo();
    }
    scan.skipTo(cut.state().copy());
  }

  /** Loads the next block, if the split needs another. */
  private boolean advance() throws IOException {
    if (ended || (territory != null && territory.endsBy(scan.state().records, hits.searchedTo()))) {
      return false;
    }
    boolean more = text.next(limit);
    Cut to = split.to;
    if (!more && to != null && limit != FileText.END) {
      checkArrival(to);
      if (territory != null && to.recordStart() != null) {
        territory.endAt(scan.state().records, to.position());
        limit = FileText.END;
        more = text.next(limit);
      }
    }
    ended = !more;
    worker.load(text.bytes, more ? text.from : 0, more ? text.to : 0, ended);
    if (ended) {
      scan.state().warn(file.name(), warnings);
    }
    return true;
  }

  /** Proves that the next split begins where this one ends, and in the state that it assumes. */
  private void checkArrival(Cut cut) throws InputException {
    ParseState state = scan.state();
    // Where a record may be cut anywhere, the survey has parsed its header, and so proved it.
    boolean parsed = split.head != null && split.head.format.inSequence() != null;
    boolean agrees =
        cut.recordStart() == null
            ? parsed || state.agreesWith(cut.state())
            : state.agreesWith(cut.state()) && state.residues == cut.position();
    if (text.spot != cut.spot() || !agrees) {
      throw new InputException(file.name(), "a cut is misplaced", "read the file whole");
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
