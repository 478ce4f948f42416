package dev.lodestone;

import dev.lodestone.scan.CompiledNeedles;
import dev.lodestone.scan.Goal;
import dev.lodestone.scan.HaystackScan;
import dev.lodestone.scan.MatchSpliterator;
import dev.lodestone.scan.Overlaps;
import dev.lodestone.scan.SearchSpec;
import dev.lodestone.scan.ShortScan;
import dev.lodestone.scan.chars.CaseFolding;
import dev.lodestone.scan.stream.StreamScan;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@link Needle} and {@link NeedleSet} share: every operation, on needles compiled once. */
abstract sealed class CompiledSearcher implements TextSearcher permits Needle, NeedleSet {
  final SearchSpec spec;

  /** Each of the engine's matches is reported, so an array needs no scan around it. */
  private final boolean keepsAll;

  // Built on first use, so that a chain of options builds one set of tables.
  private volatile @Nullable CompiledNeedles forBytes;
  private volatile @Nullable CompiledNeedles forChars;

  CompiledSearcher(SearchSpec spec) {
    this.spec = spec;
    this.keepsAll = !spec.wholeWords() && spec.overlaps() == Overlaps.ALL;
  }

  /** Returns any searcher as a scan of bytes needs it. */
  static CompiledNeedles needlesOf(Searcher searcher) {
    return searcher instanceof CompiledSearcher compiled
        ? compiled.forBytes()
        : CompiledNeedles.of(searcher);
  }

  private CompiledNeedles forBytes() {
    CompiledNeedles built = forBytes;
    return built != null ? built : compile(false);
  }

  private CompiledNeedles forChars() {
    CompiledNeedles built = forChars;
    return built != null ? built : compile(true);
  }

  /** Threads wait for one another here, as a large set takes seconds and much memory. */
  private CompiledNeedles compile(boolean chars) {
    synchronized (spec) {
      CompiledNeedles built = chars ? forChars : forBytes;
      if (built == null && chars) {
        forChars = built = spec.compileForChars();
      } else if (built == null) {
        forBytes = built = spec.compileForBytes();
      }
      return built;
    }
  }

  /**
   * Describes how long haystacks are searched, such as {@code "3 probes, 512-bit vectors"}. It is
   * meant for people: the wording may change, and so may the strategy once the searcher has seen
   * some text.
   */
  public String strategy() {
    return (spec.folding() == CaseFolding.UNICODE ? forChars() : forBytes()).engine.toString();
  }

  @Override
  public int maxLength() {
    return spec.patterns().maxLength() + spec.edits();
  }

  @Override
  public boolean search(byte[] haystack, int from, int to, MatchListener listener) {
    Objects.checkFromToIndex(from, to, haystack.length);
    Objects.requireNonNull(listener);
    return keepsAll
        ? forBytes().engine.search(haystack, from, to, listener)
        : Scans.of(this, haystack, from, to, Goal.EVERY, listener) == 0;
  }

  @Override
  public long countIn(byte[] haystack, int from, int to) {
    Objects.checkFromToIndex(from, to, haystack.length);
    return keepsAll
        ? forBytes().engine.countIn(haystack, from, to)
        : Scans.of(this, haystack, from, to, Goal.COUNT, null);
  }

  @Override
  public int indexIn(byte[] haystack, int from, int to) {
    Objects.checkFromToIndex(from, to, haystack.length);
    return spec.wholeWords()
        ? (int) Scans.of(this, haystack, from, to, Goal.FIRST, null)
        : forBytes().engine.indexIn(haystack, from, to);
  }

  private long scan(
      CharSequence text, int from, int to, Goal goal, @Nullable MatchListener listener) {
    CompiledNeedles needles = forChars();
    try (HaystackScan scan = HaystackScan.borrow()) {
      return scan.begin(needles, goal, listener).over(text, from, to).run();
    }
  }

  private long scan(Reader in, Goal goal, @Nullable MatchListener listener) throws IOException {
    return StreamScan.of(new HaystackScan().begin(forChars(), goal, listener), in).run();
  }

  @Override
  public boolean search(CharSequence haystack, MatchListener listener) {
    return search(haystack, 0, haystack.length(), listener);
  }

  @Override
  public boolean search(CharSequence haystack, int from, int to, MatchListener listener) {
    return scan(haystack, from, to, Goal.EVERY, Objects.requireNonNull(listener)) == 0;
  }

  @Override
  public boolean search(Reader haystack, MatchListener listener) throws IOException {
    return scan(haystack, Goal.EVERY, Objects.requireNonNull(listener)) == 0;
  }

  @Override
  public boolean occursIn(CharSequence haystack) {
    return indexIn(haystack) >= 0;
  }

  @Override
  public boolean occursIn(Reader haystack) throws IOException {
    return scan(haystack, Goal.ANY, null) >= 0;
  }

  @Override
  public long countIn(CharSequence haystack) {
    return countIn(haystack, 0, haystack.length());
  }

  @Override
  public long countIn(CharSequence haystack, int from, int to) {
    long count =
        haystack instanceof String text
            ? ShortScan.countIn(forChars(), text, from, to)
            : ShortScan.DECLINED;
    return count != ShortScan.DECLINED ? count : scan(haystack, from, to, Goal.COUNT, null);
  }

  @Override
  public long countIn(Reader haystack) throws IOException {
    return scan(haystack, Goal.COUNT, null);
  }

  @Override
  public int indexIn(CharSequence haystack) {
    return indexIn(haystack, 0, haystack.length());
  }

  @Override
  public int indexIn(CharSequence haystack, int from) {
    return indexIn(haystack, from, haystack.length());
  }

  @Override
  public int indexIn(CharSequence haystack, int from, int to) {
    int found =
        haystack instanceof String text
            ? ShortScan.indexIn(forChars(), text, from, to)
            : ShortScan.DECLINED;
    return found != ShortScan.DECLINED ? found : (int) scan(haystack, from, to, Goal.FIRST, null);
  }

  @Override
  public long indexIn(Reader haystack) throws IOException {
    return scan(haystack, Goal.FIRST, null);
  }

  @Override
  public int lastIndexIn(CharSequence haystack) {
    return lastIndexIn(haystack, 0, haystack.length());
  }

  @Override
  public int lastIndexIn(CharSequence haystack, int from, int to) {
    return (int) scan(haystack, from, to, Goal.LAST, null);
  }

  @Override
  public long lastIndexIn(Reader haystack) throws IOException {
    return scan(haystack, Goal.LAST, null);
  }

  @Override
  public Stream<Match> matchesIn(CharSequence haystack) {
    return matchesIn(haystack, 0, haystack.length());
  }

  @Override
  public Stream<Match> matchesIn(CharSequence haystack, int from, int to) {
    return MatchSpliterator.stream(forChars(), scan -> scan.over(haystack, from, to));
  }

  @Override
  public Stream<Match> matchesIn(Reader haystack) {
    return MatchSpliterator.stream(forChars(), scan -> StreamScan.of(scan, haystack));
  }

  @Override
  public String replaceIn(
      CharSequence text, Function<? super Match, ? extends CharSequence> replacement) {
    Replacer replacer = new Replacer(text.toString(), replacement);
    CompiledNeedles needles = forChars();
    Overlaps overlaps =
        spec.overlaps() == Overlaps.ALL ? Overlaps.LEFTMOST_LONGEST : spec.overlaps();
    try (HaystackScan scan = HaystackScan.borrow()) {
      scan.begin(needles, overlaps, Goal.EVERY, replacer)
          .over(replacer.text, 0, replacer.text.length())
          .run();
    }
    return replacer.result();
  }

  /** Returns the first few needles and the options, for people. The wording may change. */
  @Override
  public String toString() {
    return getClass().getSimpleName() + spec;
  }
}
