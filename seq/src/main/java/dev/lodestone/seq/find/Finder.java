package dev.lodestone.seq.find;

/**
 * Finds the hits of one kind of pattern among residues. It is compiled for one type of sequence,
 * and all threads share it.
 *
 * <p>The scan does the rest: it overlaps blocks and splits by {@link #maxLength} and {@link
 * #context}, unrolls circular records, orders the hits and drops overlapping ones for {@code -G}.
 */
public interface Finder {
  /** The most residues that a hit can cover, at least 1. */
  int maxLength();

  /**
   * How many residues before and after a hit can bear on whether it is one. They are in the text
   * unless the record ends sooner.
   */
  default int context() {
    return 0;
  }

  /**
   * Reports, once each and in any order, the hits that start at an index in {@code [from, to)}. A
   * hit covers at least one residue, and lies within the text of one record.
   *
   * <p>A match that goes on past {@link #maxLength} is reported as one residue longer than that.
   * The scan makes it an error, unless {@code -G} drops it.
   *
   * @throws FinderFault if the search cannot go on
   */
  void find(Residues residues, int from, int to, HitSink sink);

  /**
   * Aligns the hit that was reported at {@code [from, to)} of the text, in SAM's {@code = X I D}.
   * The pattern is the query, and gives the direction. The factory of a finder that cannot do so
   * refuses {@code --cigar}.
   */
  default String cigar(byte[] text, int from, int to, int pattern, boolean minus) {
    throw new UnsupportedOperationException("this kind of pattern has no alignment");
  }
}
