package dev.lodestone.seq.format;

import dev.lodestone.seq.SeqType;

/** Counts the first letters of a file, to tell what they stand for. */
public final class Composition {
  private static final int SAMPLE = 100_000;

  private final int[] counts = new int[128];
  private int total;

  /** Counts the letters among parsed residues, until the sample is full. */
  public void add(byte[] residues, int from, int to) {
    for (int at = from; at < to && !isFull(); ) {
      // Short calls are compiled long before one long loop would be.
      int end = Math.min(to, at + Math.min(128, SAMPLE - total));
      total += tally(residues, at, end);
      at = end;
    }
  }

  private int tally(byte[] residues, int from, int to) {
    int letters = 0;
    for (int at = from; at < to; at++) {
      byte residue = residues[at];
      counts[residue]++;
      letters += residue >> 6;
    }
    return letters;
  }

  public boolean isFull() {
    return total == SAMPLE;
  }

  public int total() {
    return total;
  }

  /** How often the given capitals occur, in either case. */
  public int count(String capitals) {
    int sum = 0;
    for (int i = 0; i < capitals.length(); i++) {
      sum += counts[capitals.charAt(i)] + counts[capitals.charAt(i) | 0x20];
    }
    return sum;
  }

  public boolean isMixedCase() {
    int capitals = 0;
    for (int letter = 'A'; letter <= 'Z'; letter++) {
      capitals += counts[letter];
    }
    return capitals > 0 && capitals < total;
  }

  SeqType type() {
    if (count("EFILPQ") * 50 > total) {
      return SeqType.PROTEIN;
    }
    return count("U") > count("T") ? SeqType.RNA : SeqType.DNA;
  }
}
