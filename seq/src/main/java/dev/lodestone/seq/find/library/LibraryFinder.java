package dev.lodestone.seq.find.library;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.pattern.SearchSettings;
import java.util.Arrays;

/**
 * Searches a stretch of text at a time, in stages: the filter marks the places where a seed may
 * begin, the table gives their entries, the prefixes are compared, and what is left is verified.
 *
 * <p>A loop that loads from a large table neither branches on what it loads nor stores to a place
 * that depends on it. So the processor waits for many cache misses at once.
 */
final class LibraryFinder implements Finder {
  /** The starts of one stretch: enough for misses to overlap, and its arrays stay in cache. */
  private static final int STRETCH = 2048;

  /** The low bit of each base's two. */
  private static final long LOW_BITS = 0x5555555555555555L;

  private final LibraryNeedles needles;
  private final SeedIndex index;
  private final int maxLength;
  private final int maxMismatches;
  private final boolean ignoresCase;

  LibraryFinder(LibraryNeedles needles, SeedIndex index, int maxLength, SearchSettings settings) {
    this.needles = needles;
    this.index = index;
    this.maxLength = maxLength;
    maxMismatches = settings.maxMismatches();
    ignoresCase = !settings.caseSensitive();
  }

  @Override
  public int maxLength() {
    return maxLength;
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    int lastStart = residues.textStart(residues.count()) - index.prefixLength;
    Search search = new Search(residues, from, Math.min(to, lastStart + 1), sink);
    for (int first = from; first < search.limit; first += STRETCH) {
      search.stretch(first, Math.min(STRETCH, search.limit - first));
    }
  }

  /** One call of {@link #find}. A place is an index into the text, less the stretch's first. */
  private final class Search {
    private final Residues residues;
    private final HitSink sink;

    /** No hit that starts here or later is wanted. */
    private int limit;

    private int record;

    /** The stretch, packed, with the prefix of its last start. */
    private final byte[] packed;

    // The places that passed the filter, and their buckets.
    private final int[] places;
    private final long[] buckets;

    // For each candidate: its entry's index above its seed's place; its entry; and its prefix,
    // which comparing replaces with how that differs from the text.
    private long[] candidates;
    private int[] entries;
    private long[] prefixes;

    Search(Residues residues, int from, int limit, HitSink sink) {
      this.residues = residues;
      this.limit = limit;
      this.sink = sink;
      record = residues.recordAt(from);
      int size = Math.max(0, Math.min(STRETCH, limit - from)) + index.prefixLength;
      packed = index.code.newPacked(size);
      places = new int[size];
      buckets = new long[size];
      candidates = new long[size];
      entries = new int[size];
      prefixes = new long[size];
    }

    /** Reports the hits that start among so many residues from {@code first} on. */
    void stretch(int first, int length) {
      index.code.pack(residues.text(), first, length + index.prefixLength - 1, packed);
      int passed = filter(length + index.lastOffset);
      lookUp(passed);
      int count = listEntries(passed);
      fetch(count);
      compare(count, first, length);
    }

    private int filter(int end) {
      int stride = index.stride;
      int count = (end + stride - 1) / stride;
      int passed = 0;
      for (int first = 0; first < count; first += Long.SIZE) {
        long marks = index.filter.test(packed, first, Math.min(Long.SIZE, count - first));
        for (; marks != 0; marks &= marks - 1) {
          places[passed++] = (first + Long.numberOfTrailingZeros(marks)) * stride;
        }
      }
      return passed;
    }

    private void lookUp(int passed) {
      for (int i = 0; i < passed; i++) {
        buckets[i] = index.bucket(index.code.word(packed, places[i]));
      }
    }

    private int listEntries(int passed) {
      int count = 0;
      for (int i = 0; i < passed; i++) {
        long entry = buckets[i] >>> 32;
        int size = (int) buckets[i];
        if (count + size + 2 > candidates.length) {
          grow(2 * (count + size + 1));
        }
        // Few buckets have more than two, so two are written whether they are there or not.
        candidates[count] = entry << 32 | places[i];
        candidates[count + 1] = (entry + 1) << 32 | places[i];
        for (int more = 2; more < size; more++) {
          candidates[count + more] = (entry + more) << 32 | places[i];
        }
        count += size;
      }
      return count;
    }

    private void grow(int size) {
      candidates = Arrays.copyOf(candidates, size);
      entries = new int[size];
      prefixes = new long[size];
    }

    private void fetch(int count) {
      for (int i = 0; i < count; i++) {
        entries[i] = index.entry((int) (candidates[i] >>> 32));
      }
      for (int i = 0; i < count; i++) {
        prefixes[i] = index.prefixes[SeedIndex.needle(entries[i])];
      }
    }

    private void compare(int count, int first, int length) {
      for (int from = 0; from < count; from += Long.SIZE) {
        long marks = comparePrefixes(from, Math.min(count, from + Long.SIZE));
        for (; marks != 0; marks &= marks - 1) {
          int i = from + Long.numberOfTrailingZeros(marks);
          int offset = SeedIndex.offset(entries[i]);
          int start = (int) candidates[i] - offset;
          if (start >= 0 && start < length && index.reportsFor(offset, prefixes[i])) {
            verify(SeedIndex.needle(entries[i]), first + start, differing(prefixes[i]));
          }
        }
      }
    }

    /** A bit for each of up to 64 candidates whose prefix is close enough to the text. */
    private long comparePrefixes(int from, int to) {
      long marks = 0;
      for (int i = to - 1; i >= from; i--) {
        int start = (int) candidates[i] - SeedIndex.offset(entries[i]);
        prefixes[i] =
            (index.code.word(packed, Math.max(0, start)) ^ prefixes[i]) & index.prefixMask;
        marks = 2 * marks + ((differing(prefixes[i]) - maxMismatches - 1) >>> 31);
      }
      return marks;
    }

    /** Counts the bases that differ. Amino acids must all be equal, so any count does for them. */
    private static int differing(long difference) {
      return Long.bitCount((difference | difference >>> 1) & LOW_BITS);
    }

    private void verify(int needle, int start, int differing) {
      int end = start + needles.length(needle);
      while (start < residues.textStart(record)) {
        record--;
      }
      while (start >= residues.textStart(record + 1)) {
        record++;
      }
      if (end > residues.textStart(record + 1)) {
        return;
      }
      boolean bitsSuffice =
          ignoresCase
              && end - start == index.prefixLength
              && index.code.bitsSuffice(residues.text(), start, end);
      int errors = bitsSuffice ? differing : needles.mismatches(needle, residues.text(), start);
      if (errors <= maxMismatches
          && !sink.add(
              record, start, end, needles.pattern(needle), needles.isMinus(needle), errors)) {
        limit = Math.min(limit, start);
      }
    }
  }
}
