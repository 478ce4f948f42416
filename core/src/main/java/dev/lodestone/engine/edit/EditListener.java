package dev.lodestone.engine.edit;

/** Receives matches with their number of errors. */
public interface EditListener {
  /** Takes the match at {@code [start, end)}. What false means is up to the search. */
  boolean onMatch(int start, int end, int needle, int errors);
}
