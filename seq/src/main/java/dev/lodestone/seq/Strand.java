package dev.lodestone.seq;

/** The strand on which a pattern was found. */
public enum Strand {
  /** The sequence as it is written. Every hit in a protein is on this strand. */
  PLUS,

  /** Its reverse complement. */
  MINUS
}
