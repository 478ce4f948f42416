package dev.lodestone.engine.sample;

import dev.lodestone.engine.NeedleTable;

/** Lists every q-gram of keys that a match of a needle can show at each of its sampled offsets. */
abstract class QGramLister {
  private final SeedRegions regions;
  private final SampleShape shape;

  // The seed being listed: the keys each position accepts, and one spelling of it.
  private final byte[][] accepted;
  private final byte[] spelling;
  private int needle;
  private int seedStart;

  QGramLister(SeedRegions regions, SampleShape shape) {
    this.regions = regions;
    this.shape = shape;
    this.accepted = new byte[shape.span()][];
    this.spelling = new byte[shape.span() + SampleShape.MAX_Q];
  }

  /** Takes the q-gram that starts at {@code keys[at]} and lies at {@code offset} in the needle. */
  abstract void accept(int needle, int offset, byte[] keys, int at);

  final void listAll(int[] needles) {
    for (int each : needles) {
      list(each);
    }
  }

  private void list(int each) {
    needle = each;
    // Needles often share a prefix or a suffix, so the seeds are taken from the middle.
    int spare = regions.length(needle) - shape.seeds() * shape.span();
    seedStart = regions.start(needle) + spare / 2;
    for (int seed = 0; seed < shape.seeds(); seed++, seedStart += shape.span()) {
      // A match that every seed misses has at least errors + 1 substitutions in each.
      int errors =
          Math.min(shape.errors(), regions.needles.mismatches - seed * (shape.errors() + 1));
      boolean oneSpelling = readSeed() && errors == 0;
      for (int at = 0; at < shape.stride(); at++) {
        if (oneSpelling) {
          accept(needle, seedStart + at, spelling, at);
        } else {
          spell(at, at, errors);
        }
      }
    }
  }

  /** Returns true if every position of the seed has a single key. */
  private boolean readSeed() {
    NeedleTable table = regions.needles;
    int base = table.starts[needle] + seedStart;
    byte[] soleKeys = regions.soleKeys;
    if (soleKeys != null && shape.errors() == 0) {
      for (int i = 0; i < accepted.length; i++) {
        spelling[i] = soleKeys[table.symbolAt(base + i)];
      }
      return true;
    }
    boolean definite = true;
    for (int i = 0; i < accepted.length; i++) {
      accepted[i] = regions.keys.of(table.symbolAt(base + i));
      spelling[i] = accepted[i][0];
      definite &= accepted[i].length == 1;
    }
    return definite;
  }

  /** Lists the present q-gram, then each that differs from it first at {@code from} or later. */
  private void spell(int gram, int from, int errors) {
    accept(needle, seedStart + gram, spelling, gram);
    int mask = regions.keys.mask;
    for (int i = from; i < gram + shape.q(); i++) {
      byte[] keys = accepted[i];
      for (int k = 1; k < keys.length; k++) {
        spelling[i] = keys[k];
        spell(gram, i + 1, errors);
      }
      for (int n = 0, key = 0; errors > 0 && n < regions.keys.size(); n++) {
        if (!KeyMask.among(keys, keys.length, key)) {
          spelling[i] = (byte) key;
          spell(gram, i + 1, errors - 1);
        }
        key = (key - mask) & mask; // the next value made of the mask's bits
      }
      spelling[i] = keys[0];
    }
  }
}
