package dev.lodestone.engine;

/** One search's notes on the words that passed a {@link WordFilter}, all under the same index. */
final class Batch {
  /** Where each word lies in the text. */
  final int[] words;

  final char[] checks;

  // The bounds of each word's bucket, and the entry at the first of them.
  final int[] firsts;
  final int[] ends;
  final long[] entries;

  Batch(int size) {
    this.words = new int[size];
    this.checks = new char[size];
    this.firsts = new int[size];
    this.ends = new int[size];
    this.entries = new long[size];
  }
}
