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
    private final long[] words;

    /** Whether its bits say all about it but its case. */
    private boolean plainText;

    // The places that passed the filter, and their buckets.
    private final int[] places;
    private final long[] buckets;

    // For each candidate: its label, how its prefix differs from the text, and where it starts.
    // Until it is compared, its label is its entry above its seed's place.
    private long[] labels;
    private long[] differences;
    private int[] starts;

    Search(Residues residues, int from, int limit, HitSink sink) {
      this.residues = residues;
      this.limit = limit;
      this.sink = sink;
      record = residues.recordAt(from);
      int size = Math.max(0, Math.min(STRETCH, limit - from)) + index.prefixLength;
      words = index.code.newWords(size);
      places = new int[size];
      buckets = new long[size];
      labels = new long[size];
      differences = new long[size];
      starts = new int[size];
    }

    /** Reports the hits that start among so many residues from {@code first} on. */
    void stretch(int first, int length) {
      Arrays.fill(words, 0);
      plainText = index.code.pack(residues.text(), first, length + index.prefixLength - 1, words);
      int passed = filter(length + index.lastOffset);
      lookUp(passed);
      int count = listEntries(passed);
      compare(count);
      verify(count, first, length);
    }

    private int filter(int end) {
      int passed = 0;
      int lookups = (end + index.stride - 1) / index.stride;
      for (int group = 0; group < lookups; group += Long.SIZE) {
        long marks = marks(group, Math.min(group + Long.SIZE, lookups));
        for (; marks != 0; marks &= marks - 1) {
          places[passed++] = (group + Long.numberOfTrailingZeros(marks)) * index.stride;
        }
      }
      return passed;
    }

    /** A bit for each of up to 64 look-ups, set if a seed may begin at its place. */
    private long marks(int from, int to) {
      long marks = 0;
      for (int lookup = to - 1; lookup >= from; lookup--) {
        marks = 2 * marks + index.mayHave(index.code.word(words, lookup * index.stride));
      }
      return marks;
    }

    private void lookUp(int passed) {
      for (int i = 0; i < passed; i++) {
        buckets[i] = index.bucket(index.code.word(words, places[i]));
      }
    }

    private int listEntries(int passed) {
      int count = 0;
      for (int i = 0; i < passed; i++) {
        long entry = buckets[i] >>> 32;
        int size = (int) buckets[i];
        if (count + size + 2 > labels.length) {
          grow(2 * (count + size + 1));
        }
        // Few buckets have more than two, so two are written whether they are there or not.
        labels[count] = entry << 32 | places[i];
        labels[count + 1] = (entry + 1) << 32 | places[i];
        for (int more = 2; more < size; more++) {
          labels[count + more] = (entry + more) << 32 | places[i];
        }
        count += size;
      }
      return count;
    }

    private void grow(int size) {
      labels = Arrays.copyOf(labels, size);
      differences = new long[size];
      starts = new int[size];
    }

    private void compare(int count) {
      for (int i = 0; i < count; i++) {
        int entry = (int) (labels[i] >>> 32);
        starts[i] = (int) labels[i] - SeedIndex.offset(index.label(entry));
        long text = index.code.word(words, Math.max(0, starts[i]));
        differences[i] = (text ^ index.prefix(entry)) & index.prefixMask;
        labels[i] = index.label(entry);
      }
    }

    private void verify(int count, int first, int length) {
      for (int i = 0; i < count; i++) {
        // This counts the bases that differ. Amino acids must all be equal, so any count does.
        int differing = Long.bitCount((differences[i] | differences[i] >>> 1) & LOW_BITS);
        if (differing <= maxMismatches
            && starts[i] >= 0
            && starts[i] < length
            && index.reportsFor(SeedIndex.offset(labels[i]), differences[i])) {
          report(labels[i], first + starts[i], differing);
        }
      }
    }

    private void report(long label, int start, int differing) {
      int needle = SeedIndex.needle(label);
      int end = start + SeedIndex.length(label);
      while (start < residues.textStart(record)) {
        record--;
      }
      while (start >= residues.textStart(record + 1)) {
        record++;
      }
      if (end > residues.textStart(record + 1)) {
        return;
      }
      boolean bitsSuffice = plainText && ignoresCase && end - start == index.prefixLength;
      int errors = bitsSuffice ? differing : needles.mismatches(needle, residues.text(), start);
      if (errors <= maxMismatches
          && !sink.add(
              record, start, end, needles.pattern(needle), needles.isMinus(needle), errors)) {
        limit = Math.min(limit, start);
      }
    }
  }
}
