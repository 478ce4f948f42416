package dev.lodestone.seq.find.region;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.find.FinderFault;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.Region;
import dev.lodestone.seq.pattern.SearchSettings;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Shows another finder only a region of each record. The minus strand counts its region from the
 * other end, so each strand has a search of its own.
 */
public final class RegionFinder implements Finder {
  /** Room for the copies is kept for the next search, unless it is far more than a block. */
  private static final int MAX_KEPT = 1 << 23;

  private final Finder inner;
  private final Region region;
  private final boolean twoStrands;
  private final Queue<RegionResidues> idle = new ConcurrentLinkedQueue<>();

  private RegionFinder(Finder inner, Region region, boolean twoStrands) {
    this.inner = inner;
    this.region = region;
    this.twoStrands = twoStrands;
  }

  /** Confines finders to the settings' region, if there is one. */
  public static FinderFactory around(FinderFactory finders, SearchSettings settings) {
    Region region = settings.region();
    if (region == null) {
      return finders;
    }
    return new FinderFactory() {
      @Override
      public boolean fitsNucleotides() {
        return finders.fitsNucleotides();
      }

      @Override
      public Finder compile(boolean protein, String typeClause, Warnings warnings)
          throws InputException {
        Finder inner = finders.compile(protein, typeClause, warnings);
        return new RegionFinder(inner, region, !protein && !settings.onlyPositiveStrand());
      }
    };
  }

  @Override
  public int maxLength() {
    return inner.maxLength();
  }

  @Override
  public int context() {
    // A bound that is counted from the record's end is known once that end is in sight.
    boolean countsFromEnd = twoStrands || region.last() < 0;
    return inner.context() + (countsFromEnd ? region.reach() + 1 : 0);
  }

  @Override
  public String cigar(byte[] text, int from, int to, int pattern, boolean minus) {
    return inner.cigar(text, from, to, pattern, minus);
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    if (from >= to) {
      return;
    }
    RegionResidues regions = idle.poll();
    if (regions == null) {
      regions = new RegionResidues(region, inner.context(), inner.maxLength());
    }
    search(regions, residues, from, to, false, sink);
    if (twoStrands) {
      search(regions, residues, from, to, true, sink);
    }
    if (regions.text().length <= MAX_KEPT) {
      idle.add(regions);
    }
  }

  private void search(
      RegionResidues regions, Residues residues, int from, int to, boolean minus, HitSink sink) {
    regions.cut(residues, from, to, minus);
    if (regions.from() < regions.to()) {
      try {
        inner.find(regions, regions.from(), regions.to(), new OneStrand(regions, minus, sink));
      } catch (FinderFault fault) {
        throw fault.inRecord(regions.outerRecord(fault.record));
      }
    }
  }

  /** Passes on the hits of one strand, with the indexes of the whole records. */
  private record OneStrand(RegionResidues regions, boolean ofMinus, HitSink sink)
      implements HitSink {
    @Override
    public boolean add(int record, int start, int end, int pattern, boolean minus, int errors) {
      int shift = regions.shift(record);
      return minus != ofMinus
          || sink.add(
              regions.outerRecord(record), start + shift, end + shift, pattern, minus, errors);
    }

    @Override
    public boolean wantsErrors() {
      return sink.wantsErrors();
    }
  }
}
