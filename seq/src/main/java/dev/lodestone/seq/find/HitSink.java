package dev.lodestone.seq.find;

/** Takes the hits of a {@link Finder}. */
public interface HitSink {
  /**
   * Takes the hit that covers {@code [start, end)} of the text.
   *
   * @param pattern the pattern's index among those given
   * @return false if hits that start here or later are not wanted for now; a finder that reports in
   *     order of start can then stop, and any other goes on
   */
  boolean add(int record, int start, int end, int pattern, boolean minus, int errors);

  /** If false, nobody will look at the errors, and a finder may report 0 to save counting them. */
  boolean wantsErrors();
}
