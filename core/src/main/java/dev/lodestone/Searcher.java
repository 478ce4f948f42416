package dev.lodestone;

/** A way to find patterns in a range of bytes. */
public interface Searcher {
  /** Returns the length in bytes of the longest possible match. */
  int maxLength();

  /**
   * Reports each match that lies wholly in {@code haystack[from, to)}, in order of start and then
   * of needle. Positions are indices into the array.
   *
   * @return false if the listener stopped the search
   * @throws IndexOutOfBoundsException if the range is not within the array
   */
  boolean search(byte[] haystack, int from, int to, MatchListener listener);
}
