package dev.lodestone.seq.pattern;

import dev.lodestone.Searcher;

/** A query compiled for one type of sequence. Immutable and thread-safe. */
public final class Matcher {
  private final Settings settings;
  private final Needles needles;
  private final Searcher searcher;
  private final byte[] complements;

  Matcher(Settings settings, Needles needles, Searcher searcher, boolean rna) {
    this.settings = settings;
    this.needles = needles;
    this.searcher = searcher;
    this.complements = Alphabet.complements(rna);
  }

  public Settings settings() {
    return settings;
  }

  public Needles needles() {
    return needles;
  }

  /** Finds the needles in residues. */
  public Searcher searcher() {
    return searcher;
  }

  /** Copies residues as the needle's strand reads them: reverse-complemented for minus. */
  public void read(int needle, byte[] residues, int from, int length, byte[] target, int at) {
    if (!needles.isMinus(needle)) {
      System.arraycopy(residues, from, target, at, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      target[at + i] = complements[residues[from + length - 1 - i]];
    }
  }
}
