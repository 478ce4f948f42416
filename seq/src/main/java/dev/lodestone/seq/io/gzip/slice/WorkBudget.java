package dev.lodestone.seq.io.gzip.slice;

/**
 * Limits the work that slicing adds to a fraction of what the JDK's inflater would take for the
 * same input. Inflating earns, and everything that the JDK would not have done costs. While the
 * balance is below zero, the JDK inflates.
 *
 * <p>The unit is the time to search one byte for a block header, about a nanosecond. Bytes are
 * counted, not time, so that a busy machine takes the same path as an idle one. The rates assume
 * that the JDK is at its fastest: stored blocks at 0.15 ns a byte and long runs at 0.5. {@code
 * GzipBenchmark} has a file for each of them.
 */
final class WorkBudget {
  /** Decoding the code lengths of a likely header. */
  private static final int HEADER_CHECK = 256;

  private long balance;

  WorkBudget(long allowance) {
    balance = allowance;
  }

  boolean isSpent() {
    return balance < 0;
  }

  /** How many bytes may still be searched for a header. */
  long searchable() {
    return Math.max(0, balance);
  }

  void searched(int bytes) {
    balance -= bytes;
  }

  void checkedHeader() {
    balance -= HEADER_CHECK;
  }

  /** A call of libdeflate that gave nothing, having written at most so much text. */
  void failed(int compressed, int text) {
    balance -= 2L * compressed + text / 8;
  }

  /**
   * A slice saves time where the text is larger than the data. Elsewhere it only adds copies, also
   * of the window, so a file of stored blocks soon goes to the JDK.
   */
  void sliced(int compressed, int text, int window) {
    balance += Math.max(0, text - compressed) / 4 - (compressed + 2L * window) / 16;
  }

  /** Earns slowly, so that slicing gets another try in a later stream. */
  void inflatedByJdk(int compressed, int text) {
    balance += Math.max(0, text - compressed) / 16 + compressed / 128;
  }
}
