package dev.lodestone.engine.edit;

/**
 * Rules out nearly all places for a group of needles, and never one where a needle matches.
 *
 * <p>It rests on the pigeonhole principle. Cut a needle into pieces, and allow each so many errors
 * that one more in each would be over the limit. Then every match has a piece within its allowance.
 * With 3 edits, one half of a 20-mer has at most one, and so begins with one of some 80 known
 * words.
 */
interface PieceFilter {
  /** Adds the places in {@code [from, to)}, and stops early if the candidates are exhausted. */
  void collect(PackedText text, int from, int to, Candidates candidates);
}
