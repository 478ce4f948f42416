package dev.lodestone;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A {@link Needle} or a {@link NeedleSet}: a searcher that also takes chars.
 *
 * <pre>{@code
 * TextSearcher pets = NeedleSet.of("cat", "dog").wholeWords();
 * pets.occursIn("a catalogue");                    // false
 * pets.replaceIn("cat and dog", match -> "***");   // "*** and ***"
 * }</pre>
 *
 * <p>Positions are char indices, and ranges are as for any {@link Searcher}. A reader is read in
 * blocks from where it stands, which is position 0, and is not closed.
 */
public sealed interface TextSearcher extends Searcher permits CompiledSearcher {
  /** Reports each match. Returns false if the listener stopped the search. */
  boolean search(CharSequence haystack, MatchListener listener);

  /** Reports each match in the range. Returns false if the listener stopped the search. */
  boolean search(CharSequence haystack, int from, int to, MatchListener listener);

  /** Reports each match. Returns false if the listener stopped the search. */
  boolean search(Reader haystack, MatchListener listener) throws IOException;

  /** Tells whether there is a match, and stops at the first. */
  boolean occursIn(CharSequence haystack);

  /** Tells whether there is a match, and stops at the first. */
  boolean occursIn(Reader haystack) throws IOException;

  /** Returns the number of matches. */
  long countIn(CharSequence haystack);

  /** Returns the number of matches in the range. */
  long countIn(CharSequence haystack, int from, int to);

  /** Returns the number of matches. */
  long countIn(Reader haystack) throws IOException;

  /** Returns the start of the first match, or -1. */
  int indexIn(CharSequence haystack);

  /** Returns the start of the first match from this index on, or -1. */
  int indexIn(CharSequence haystack, int from);

  /** Returns the start of the first match in the range, or -1. */
  int indexIn(CharSequence haystack, int from, int to);

  /** Returns the start of the first match, or -1. */
  long indexIn(Reader haystack) throws IOException;

  /** Returns the start of the last match, or -1. */
  int lastIndexIn(CharSequence haystack);

  /** Returns the start of the last match in the range, or -1. */
  int lastIndexIn(CharSequence haystack, int from, int to);

  /** Reads to the end and returns the start of the last match, or -1. */
  long lastIndexIn(Reader haystack) throws IOException;

  /** Returns the matches as a lazy stream. */
  Stream<Match> matchesIn(CharSequence haystack);

  /** Returns the matches in the range as a lazy stream. */
  Stream<Match> matchesIn(CharSequence haystack, int from, int to);

  /** Returns the matches as a lazy stream. A failed read is an {@link UncheckedIOException}. */
  Stream<Match> matchesIn(Reader haystack);

  /**
   * Returns the text with each match replaced by what the function gives for it, taken literally.
   * If this searcher allows overlaps, the lowest start wins, and then the longest match.
   */
  String replaceIn(CharSequence text, Function<? super Match, ? extends CharSequence> replacement);
}
