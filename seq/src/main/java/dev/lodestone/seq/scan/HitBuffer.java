package dev.lodestone.seq.scan;

import dev.lodestone.seq.find.FinderFault;
import dev.lodestone.seq.find.HitBatch;
import dev.lodestone.seq.find.PairErrors;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.scan.block.Turn;
import dev.lodestone.seq.search.CompiledSearch;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the hits of one thread's window, in the order of rows and with {@code -G} applied.
 * Every row, count and library hit is read from here. It searches as it is moved on, and holds one
 * batch of hits at a time however dense they are.
 */
public final class HitBuffer {
  private final CompiledSearch search;
  private final Window window;
  private final HitBatch batch;
  private final @Nullable OverlapFilter overlaps;
  private final Turn turn;
  private final ScanFaults faults;
  private final boolean products;
  private @Nullable HitFilter restriction;

  private int hit;
  private int size;

  HitBuffer(
      String file,
      CompiledSearch search,
      Window window,
      HitDetail detail,
      @Nullable OverlapFilter overlaps,
      Turn turn) {
    this.search = search;
    this.window = window;
    this.batch = new HitBatch(search.finder(), window, true, detail.errors());
    this.overlaps = overlaps;
    this.turn = turn;
    this.products = search.settings().products() != null;
    this.faults = new ScanFaults(file, search, window);
  }

  /** From the next batch on, leaves out what the filter does not keep, before {@code -G} acts. */
  public void restrictTo(HitFilter filter) {
    restriction = filter;
  }

  /** Begins on the window, which has just been linked. */
  void restart() {
    batch.begin(window.ownFrom, window.ownTo);
    size = 0;
  }

  /**
   * Moves to the next hit of the window, if there is one. With {@code -G} it waits for its turn.
   */
  public boolean next() throws InputException {
    do {
      if (++hit >= size && !fill()) {
        return false;
      }
    } while (batch.isDropped(hit));
    return true;
  }

  private boolean fill() throws InputException {
    hit = 0;
    try {
      size = batch.advance() ? batch.size() : 0;
    } catch (FinderFault fault) {
      throw faults.of(fault);
    }
    if (restriction != null) {
      for (int i = 0; i < size; i++) {
        restriction.judge(window, batch, i);
      }
    }
    if (overlaps != null && size > 0) {
      turn.await();
      overlaps.apply(window, batch);
    }
    refuseOverlongHits();
    return size > 0;
  }

  private void refuseOverlongHits() throws InputException {
    int maxLength = search.finder().maxLength();
    for (int i = 0; i < size && batch.longest() > maxLength; i++) {
      if (!batch.isDropped(i) && batch.end(i) - batch.start(i) > maxLength) {
        throw faults.tooLong(batch.record(i), batch.start(i), batch.pattern(i));
      }
    }
  }

  /** Instead of moving through the hits, sets the bit of each record that has any. */
  public void markRecords(BitSet marks) throws InputException {
    new RecordMarker(search.finder(), window, marks, faults).run();
  }

  /** A position in the window's last record before which no later window has a hit. */
  public long searchedTo() {
    return window.ownFrom == window.ownTo ? 0 : window.position(window.count() - 1, window.ownTo);
  }

  public CompiledSearch search() {
    return search;
  }

  public Window window() {
    return window;
  }

  /** The index in the window of the hit's record. */
  public int record() {
    return batch.record(hit);
  }

  /** Where the hit begins in the window's text. */
  public int from() {
    return batch.start(hit);
  }

  /** Where the hit ends in the window's text, exclusive. */
  public int to() {
    return batch.end(hit);
  }

  /** The hit's first position in its record, from 1. */
  public long start() {
    return window.position(record(), from()) + 1;
  }

  /** The hit's last position, which across an origin is beyond the record's length. */
  public long end() {
    return window.position(record(), to());
  }

  /** The pattern's index among those given. */
  public int pattern() {
    return batch.pattern(hit);
  }

  public boolean isMinus() {
    return batch.isMinus(hit);
  }

  /** The hit's errors, if the scan's {@link HitDetail} asked for them. */
  public int errors() {
    return products ? PairErrors.total(batch.errors(hit)) : batch.errors(hit);
  }

  /** The errors of a product's forward or reverse primer; 0 for any other hit. */
  public int primerErrors(boolean forward) {
    return products ? PairErrors.of(batch.errors(hit), forward) : 0;
  }

  /** The hit's alignment, if the search's settings asked for it. */
  public String cigar() {
    return search.finder().cigar(window.text(), from(), to(), pattern(), isMinus());
  }
}
