package dev.lodestone.seq.find.motif;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import java.util.Arrays;

/** A list of motifs and other patterns, each kind searched by its own finder. */
public final class MixedPatterns implements FinderFactory {
  private final FinderFactory motifs;
  private final FinderFactory others;

  /** Per pattern of each kind, its index in the whole list. They ascend. */
  private final int[] motifIndexes;

  private final int[] otherIndexes;

  public MixedPatterns(
      FinderFactory motifs, int[] motifIndexes, FinderFactory others, int[] otherIndexes) {
    this.motifs = motifs;
    this.motifIndexes = motifIndexes;
    this.others = others;
    this.otherIndexes = otherIndexes;
  }

  /** The indexes below {@code count} that are not among some ascending ones. */
  public static int[] allBut(int[] indexes, int count) {
    int[] rest = new int[count - indexes.length];
    for (int index = 0, skipped = 0; index < count; index++) {
      if (skipped < indexes.length && indexes[skipped] == index) {
        skipped++;
      } else {
        rest[index - skipped] = index;
      }
    }
    return rest;
  }

  @Override
  public boolean fitsNucleotides() {
    return motifs.fitsNucleotides() && others.fitsNucleotides();
  }

  @Override
  public Finder compile(boolean protein, String typeClause, Warnings warnings)
      throws InputException {
    return new Both(
        motifs.compile(protein, typeClause, warnings),
        others.compile(protein, typeClause, warnings));
  }

  private final class Both implements Finder {
    private final Finder motifFinder;
    private final Finder otherFinder;

    Both(Finder motifFinder, Finder otherFinder) {
      this.motifFinder = motifFinder;
      this.otherFinder = otherFinder;
    }

    @Override
    public int maxLength() {
      return Math.max(motifFinder.maxLength(), otherFinder.maxLength());
    }

    @Override
    public int context() {
      return Math.max(motifFinder.context(), otherFinder.context());
    }

    @Override
    public void find(Residues residues, int from, int to, HitSink sink) {
      otherFinder.find(residues, from, to, new Renumbering(otherIndexes, sink));
      motifFinder.find(residues, from, to, new Renumbering(motifIndexes, sink));
    }

    @Override
    public String cigar(byte[] text, int from, int to, int pattern, boolean minus) {
      int motif = Arrays.binarySearch(motifIndexes, pattern);
      return motif >= 0
          ? motifFinder.cigar(text, from, to, motif, minus)
          : otherFinder.cigar(text, from, to, Arrays.binarySearch(otherIndexes, pattern), minus);
    }
  }

  private static final class Renumbering implements HitSink {
    private final int[] indexes;
    private final HitSink sink;

    Renumbering(int[] indexes, HitSink sink) {
      this.indexes = indexes;
      this.sink = sink;
    }

    @Override
    public boolean add(int record, int start, int end, int pattern, boolean minus, int errors) {
      return sink.add(record, start, end, indexes[pattern], minus, errors);
    }

    @Override
    public boolean wantsErrors() {
      return sink.wantsErrors();
    }
  }
}
