package dev.lodestone.seq.find.region;

import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.pattern.Region;
import java.util.Arrays;

/**
 * Copies of the regions of some records, side by side. Positions and ends stay those of the whole
 * records, and no record is circular. Each thread has its own.
 */
final class RegionResidues implements Residues {
  /** The length of a record whose end is not in sight, and so too far off to matter. */
  private static final long ENDLESS = Long.MAX_VALUE / 2;

  private final Region region;

  /** How much text a finder needs before a hit's start, and from there on. */
  private final int before;

  private final int after;

  private byte[] text = {};
  private int count;
  private int firstRecord;
  private int from;
  private int to;

  // Per record: where its copy begins, what to add to an index into the copy for one into the
  // original, the position at which the copy begins, and whether it ends with the record.
  private int[] starts = {};
  private int[] shifts = {};
  private long[] positions = {};
  private boolean[] ends = {};

  RegionResidues(Region region, int context, int maxLength) {
    this.region = region;
    before = context;
    after = maxLength + context;
  }

  /** Copies what of one strand's regions can bear on the hits that start in a range. */
  void cut(Residues whole, int wholeFrom, int wholeTo, boolean minus) {
    firstRecord = whole.recordAt(wholeFrom);
    count = whole.recordAt(wholeTo - 1) - firstRecord + 1;
    if (starts.length <= count) {
      starts = new int[2 * count];
      shifts = new int[2 * count];
      positions = new long[2 * count];
      ends = new boolean[2 * count];
    }
    for (int copy = 0; copy < count; copy++) {
      int record = firstRecord + copy;
      int end = whole.end(record);
      // The index that the record's first residue has, or would have if it were in this block.
      long origin = end - whole.position(record, end);
      long length = whole.endsHere(record) ? end - origin : ENDLESS;
      long low = origin + (minus ? length - region.to(length) : region.from(length));
      long high = origin + (minus ? length - region.from(length) : region.to(length));
      int first =
          (int) Math.min(Math.max(low, Math.max(whole.start(record), wholeFrom - before)), end);
      int last = (int) Math.max(Math.min(high, Math.min(end, (long) wholeTo + after)), first);
      append(copy, whole.text(), first, last);
      positions[copy] = first - origin;
      ends[copy] = whole.endsHere(record) && last == end;
    }
    from = inCopy(0, wholeFrom);
    to = inCopy(count - 1, wholeTo);
  }

  private void append(int copy, byte[] source, int first, int last) {
    int end = starts[copy] + last - first;
    if (end > text.length) {
      text = Arrays.copyOf(text, end + end / 2);
    }
    System.arraycopy(source, first, text, starts[copy], last - first);
    shifts[copy] = first - starts[copy];
    starts[copy + 1] = end;
  }

  /** The index in a record's copy that is nearest to one of the original. */
  private int inCopy(int copy, int index) {
    return Math.min(Math.max(index - shifts[copy], starts[copy]), starts[copy + 1]);
  }

  /** Where the range of starts begins in the copies. */
  int from() {
    return from;
  }

  int to() {
    return to;
  }

  int outerRecord(int record) {
    return firstRecord + record;
  }

  /** What to add to an index into a record's copy for one into the original. */
  int shift(int record) {
    return shifts[record];
  }

  @Override
  public byte[] text() {
    return text;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public int textStart(int record) {
    return starts[record];
  }

  @Override
  public int start(int record) {
    return starts[record];
  }

  @Override
  public int end(int record) {
    return starts[record + 1];
  }

  @Override
  public long position(int record, int index) {
    return positions[record] + index - starts[record];
  }

  @Override
  public boolean endsHere(int record) {
    return ends[record];
  }
}
