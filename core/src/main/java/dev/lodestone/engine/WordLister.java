package dev.lodestone.engine;

/** Lists every word of keys that a match of a needle can show at each of its sampled offsets. */
abstract class WordLister {
  private final Cores cores;
  private final SampleShape shape;

  // The piece being listed: the keys each position accepts, and one spelling of it.
  private final byte[][] accepted;
  private final byte[] spelling;
  private int needle;
  private int pieceStart;

  WordLister(Cores cores, SampleShape shape) {
    this.cores = cores;
    this.shape = shape;
    this.accepted = new byte[shape.span()][];
    this.spelling = new byte[shape.span() + SampleShape.MAX_WORD];
  }

  /** Takes the word that starts at {@code keys[at]} and lies at {@code offset} in the needle. */
  abstract void accept(int needle, int offset, byte[] keys, int at);

  final void listAll(int[] needles) {
    for (int each : needles) {
      list(each);
    }
  }

  private void list(int each) {
    needle = each;
    // Needles often share a prefix or a suffix, so the pieces are taken from the middle.
    int spare = cores.length(needle) - shape.pieces() * shape.span();
    pieceStart = cores.start(needle) + spare / 2;
    for (int piece = 0; piece < shape.pieces(); piece++, pieceStart += shape.span()) {
      // A match that every piece misses has at least errors + 1 substitutions in each.
      int errors =
          Math.min(shape.errors(), cores.patterns.mismatches - piece * (shape.errors() + 1));
      boolean oneSpelling = readPiece() && errors == 0;
      for (int at = 0; at < shape.stride(); at++) {
        if (oneSpelling) {
          accept(needle, pieceStart + at, spelling, at);
        } else {
          spell(at, at, errors);
        }
      }
    }
  }

  /** Returns true if every position of the piece has a single key. */
  private boolean readPiece() {
    Patterns patterns = cores.patterns;
    int base = patterns.starts[needle] + pieceStart;
    byte[] soleKeys = cores.soleKeys;
    if (soleKeys != null && shape.errors() == 0) {
      for (int i = 0; i < accepted.length; i++) {
        spelling[i] = soleKeys[patterns.symbolAt(base + i)];
      }
      return true;
    }
    boolean definite = true;
    for (int i = 0; i < accepted.length; i++) {
      accepted[i] = cores.keys.of(patterns.symbolAt(base + i));
      spelling[i] = accepted[i][0];
      definite &= accepted[i].length == 1;
    }
    return definite;
  }

  /** Lists the present word, then each that differs from it first at {@code from} or later. */
  private void spell(int word, int from, int errors) {
    accept(needle, pieceStart + word, spelling, word);
    int mask = cores.keys.mask;
    for (int i = from; i < word + shape.word(); i++) {
      byte[] keys = accepted[i];
      for (int k = 1; k < keys.length; k++) {
        spelling[i] = keys[k];
        spell(word, i + 1, errors);
      }
      for (int n = 0, key = 0; errors > 0 && n < cores.keys.size(); n++) {
        if (!Keys.among(keys, keys.length, key)) {
          spelling[i] = (byte) key;
          spell(word, i + 1, errors - 1);
        }
        key = (key - mask) & mask; // the next value made of the mask's bits
      }
      spelling[i] = keys[0];
    }
  }
}
