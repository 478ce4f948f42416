package dev.lodestone.seq.parse;

/** What the letters of a sequence stand for. */
public enum SeqType {
  DNA,
  RNA,
  PROTEIN
}
