package dev.lodestone.seq.search;

import dev.lodestone.seq.SeqType;
import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.ResidueCodes;
import dev.lodestone.seq.pattern.SearchSettings;

/** A search compiled for one type of sequence. Immutable and thread-safe. */
public final class CompiledSearch {
  private static final byte[] DNA_COMPLEMENTS = ResidueCodes.complements(false);
  private static final byte[] RNA_COMPLEMENTS = ResidueCodes.complements(true);

  private final PreparedSearch prepared;
  private final Finder finder;
  private final byte[] complements;

  CompiledSearch(PreparedSearch prepared, Finder finder, SeqType type) {
    this.prepared = prepared;
    this.finder = finder;
    this.complements = type == SeqType.RNA ? RNA_COMPLEMENTS : DNA_COMPLEMENTS;
  }

  public PatternSet patterns() {
    return prepared.patterns();
  }

  public SearchSettings settings() {
    return prepared.settings();
  }

  public Finder finder() {
    return finder;
  }

  /** Copies residues as a strand reads them: reverse-complemented for minus. */
  public void read(boolean minus, byte[] residues, int from, int length, byte[] target, int at) {
    if (!minus) {
      System.arraycopy(residues, from, target, at, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      target[at + i] = complements[residues[from + length - 1 - i]];
    }
  }
}
