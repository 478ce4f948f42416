package dev.lodestone.engine;

/** One search's notes on the words that passed a {@link WordFilter}, all under the same index. */
final class Batch {
  /** How many words there are. */
  int size;

  /** Where each word lies in the text. */
  final int[] words;

  final char[] checks;

  // The bounds of each word's bucket, and the entry at the first of them.
  final int[] firsts;
  final int[] ends;
  final long[] entries;

  Batch(int room) {
    this.words = new int[room];
    this.checks = new char[room];
    this.firsts = new int[room];
    this.ends = new int[room];
    this.entries = new long[room];
  }
}
