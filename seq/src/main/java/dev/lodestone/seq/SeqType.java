package dev.lodestone.seq;

/** What the letters of a sequence stand for. */
public enum SeqType {
  /** Nucleotides on two strands. U equals T, and the complement of A is shown as T. */
  DNA,

  /** As {@link #DNA}, but the complement of A is shown as U. */
  RNA,

  /** Amino acids, on one strand. */
  PROTEIN
}
