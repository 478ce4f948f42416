package dev.lodestone;

import dev.lodestone.engine.Skipper;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@link Needle} and {@link NeedleSet} share: the engine, and haystacks made of chars. */
abstract sealed class CompiledSearcher implements Searcher permits Needle, NeedleSet {
  final Query query;

  // Built on first use, so that a chain of options builds one set of tables.
  private volatile @Nullable Searcher engine;
  private volatile @Nullable CharNeedles charNeedles;
  private volatile @Nullable Skipper skipper;

  CompiledSearcher(Query query) {
    this.query = query;
  }

  static boolean skipsOverlaps(Searcher searcher) {
    return searcher instanceof CompiledSearcher compiled && compiled.query.skipsOverlaps();
  }

  /** Returns the searcher of bytes, which reports overlapping matches whatever the query says. */
  final Searcher engine() {
    Searcher built = engine;
    return built != null ? built : buildEngine();
  }

  private Searcher buildEngine() {
    synchronized (query) {
      Searcher built = engine;
      if (built == null) {
        engine = built = query.compile();
      }
      return built;
    }
  }

  /** Returns a skipper for a haystack of this many bytes, if one can serve and pays. */
  final @Nullable Skipper skipper(int bytes) {
    if (bytes < Skipper.MIN_HAYSTACK || !query.isOneLiteral() || maxLength() < Skipper.MIN_LENGTH) {
      return null;
    }
    Skipper built = skipper;
    if (built == null) {
      skipper = built = new Skipper(query.patterns().bytes(0), query.ignoresCase());
    }
    return built;
  }

  final CharNeedles charNeedles() {
    CharNeedles built = charNeedles;
    if (built == null) {
      charNeedles = built = new CharNeedles(query);
    }
    return built;
  }

  /**
   * Describes how long haystacks of bytes are searched, such as {@code "3 probes, 512-bit
   * vectors"}. It is meant for people: the wording may change, and so may the strategy once the
   * searcher has seen some text.
   */
  public String strategy() {
    return engine().toString();
  }

  @Override
  public int maxLength() {
    return query.patterns().maxLength();
  }

  @Override
  public boolean search(byte[] haystack, int from, int to, MatchListener listener) {
    Objects.checkFromToIndex(from, to, haystack.length);
    Objects.requireNonNull(listener);
    if (!query.skipsOverlaps()) {
      return engine().search(haystack, from, to, listener);
    }
    LeftmostLongest thinned = new LeftmostLongest(listener);
    return engine().search(haystack, from, to, thinned) && thinned.flush();
  }

  /** Reports each match by char index. Returns false if the listener stopped the search. */
  public boolean search(CharSequence haystack, MatchListener listener) {
    return search(haystack, 0, haystack.length(), listener);
  }

  /** Reports each match in the range by char index. Returns false if the listener stopped it. */
  public boolean search(CharSequence haystack, int from, int to, MatchListener listener) {
    return new CharBlocks(this, haystack, from, to).search(listener);
  }

  @Override
  public long countIn(byte[] haystack, int from, int to) {
    Objects.checkFromToIndex(from, to, haystack.length);
    return query.skipsOverlaps()
        ? Searcher.super.countIn(haystack, from, to)
        : engine().countIn(haystack, from, to);
  }

  /** Returns the number of matches. */
  public long countIn(CharSequence haystack) {
    return countIn(haystack, 0, haystack.length());
  }

  /** Returns the number of matches in the range. */
  public long countIn(CharSequence haystack, int from, int to) {
    return new CharBlocks(this, haystack, from, to).count();
  }

  @Override
  public int indexIn(byte[] haystack, int from, int to) {
    Objects.checkFromToIndex(from, to, haystack.length);
    return engine().indexIn(haystack, from, to);
  }

  /** Returns the char index of the first match, or -1. */
  public int indexIn(CharSequence haystack) {
    return indexIn(haystack, 0, haystack.length());
  }

  /** Returns the char index of the first match in the range, or -1. */
  public int indexIn(CharSequence haystack, int from, int to) {
    Tally tally = Tally.ofFirst();
    search(haystack, from, to, tally);
    return (int) tally.lastStart();
  }

  /** Returns the char index of the last match, or -1. */
  public int lastIndexIn(CharSequence haystack) {
    return lastIndexIn(haystack, 0, haystack.length());
  }

  /** Returns the char index of the last match in the range, or -1. */
  public int lastIndexIn(CharSequence haystack, int from, int to) {
    Objects.checkFromToIndex(from, to, haystack.length());
    return LastMatch.in(this, from, to, (lo, hi, tally) -> search(haystack, lo, hi, tally));
  }

  /** Returns the matches, by char index, as a lazy stream. */
  public Stream<Match> matchesIn(CharSequence haystack) {
    return matchesIn(haystack, 0, haystack.length());
  }

  /** Returns the matches in the range, by char index, as a lazy stream. */
  public Stream<Match> matchesIn(CharSequence haystack, int from, int to) {
    return MatchSpliterator.stream(new CharBlocks(this, haystack, from, to));
  }
}
