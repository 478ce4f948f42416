package dev.lodestone.scan;

import dev.lodestone.Searcher;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.edit.ApproximateSearcher;
import dev.lodestone.engine.plan.Engines;
import dev.lodestone.engine.prefix.SortedNeedles;
import dev.lodestone.engine.sample.InPlaceSampler;
import dev.lodestone.scan.chars.CaseFolding;
import dev.lodestone.scan.chars.CharEncoding;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An engine, and all that a scan must know of it. Lengths are in the haystack's bytes or chars. */
public final class CompiledNeedles {
  /** Finds nothing. It stands in while a scan is idle, which then keeps no searcher alive. */
  static final CompiledNeedles NONE =
      of(SearchSpec.ofTexts(List.of()), NeedleTable.ofBytes(List.of()), null);

  /** Reports every match, whatever the options below say. */
  public final Searcher engine;

  /** How chars become the engine's bytes, if the haystacks are chars. */
  final @Nullable CharEncoding encoding;

  final boolean wholeWords;
  final Overlaps overlaps;
  final int maxLength;

  /** The engine must see this much on each side of a match to find it as it would in the whole. */
  final int context;

  /** Null for a searcher from outside the library, of which only the longest match is known. */
  private final @Nullable SearchSpec spec;

  private final @Nullable NeedleTable table;
  private volatile @Nullable SortedNeedles sorted;
  private volatile @Nullable InPlaceSampler sampler;

  private CompiledNeedles(
      Searcher engine,
      int context,
      @Nullable SearchSpec spec,
      @Nullable NeedleTable table,
      @Nullable CharEncoding encoding) {
    this.engine = engine;
    this.context = context;
    this.spec = spec;
    this.table = table;
    this.encoding = encoding;
    this.wholeWords = spec != null && spec.wholeWords();
    this.overlaps = spec == null ? Overlaps.ALL : spec.overlaps();
    this.maxLength = engine.maxLength() >> widthBits(encoding);
  }

  /** Wraps any searcher of bytes. */
  public static CompiledNeedles of(Searcher searcher) {
    return new CompiledNeedles(searcher, 0, null, null, null);
  }

  static CompiledNeedles of(SearchSpec spec, NeedleTable written, @Nullable CharEncoding encoding) {
    if (spec.edits() > 0) {
      ApproximateSearcher aligner = Engines.withEdits(written, spec.edits());
      return new CompiledNeedles(aligner, aligner.context(), spec, written, encoding);
    }
    // A wrong char may spoil both of its bytes, so each such match is confirmed afterwards.
    NeedleTable table = written.allowing(spec.mismatches() << widthBits(encoding));
    Searcher engine = widthBits(encoding) == 0 ? Engines.of(table) : Engines.ofWideChars(table);
    return new CompiledNeedles(engine, 0, spec, table, encoding);
  }

  private static int widthBits(@Nullable CharEncoding encoding) {
    return encoding == null ? 0 : encoding.widthBits;
  }

  /** Tells whether each match that the engine reports is one, wherever its range is cut. */
  boolean engineDecides() {
    return !wholeWords && context == 0 && widthBits(encoding) == 0;
  }

  /** Tells whether the first half of a surrogate pair may change how the second is written. */
  boolean foldsPairs() {
    return spec != null && spec.folding() == CaseFolding.UNICODE;
  }

  /** Returns how much must follow a match's first byte or char before the match is certain. */
  public int lookAhead() {
    return Math.max(0, maxLength - 1) + context + (wholeWords ? 1 : 0);
  }

  /** Returns how much before a match can change it: its context, and a letter of two chars. */
  public int lookBehind() {
    return context + 2;
  }

  /** Tells whether a match can be certain before all of {@link #lookAhead} has arrived. */
  public boolean mayBeCertainEarly() {
    return table != null && context == 0 && table.minLength() < table.maxLength();
  }

  /**
   * Tells whether the engine's match at {@code bytes[at]} is one of whole chars, two bytes each.
   */
  boolean confirmsWide(int needle, byte[] bytes, int at) {
    NeedleTable needles = Objects.requireNonNull(table);
    int left = needles.mismatches / 2;
    for (int i = 0; needles.mismatches > 0 && i < needles.length(needle) && left >= 0; i += 2) {
      boolean wrong =
          needles.rejects(needle, i, bytes[at + i])
              || needles.rejects(needle, i + 1, bytes[at + i + 1]);
      left -= wrong ? 1 : 0;
    }
    return at % 2 == 0 && left >= 0;
  }

  /** May be asked for only if {@link #mayBeCertainEarly}. */
  SortedNeedles sorted() {
    SortedNeedles built = sorted;
    if (built == null) {
      sorted = built = new SortedNeedles(Objects.requireNonNull(table));
    }
    return built;
  }

  /** Returns a sampler for a haystack of this length, if one can serve and pays. */
  @Nullable InPlaceSampler sampler(int length) {
    // Chars are sampled half as fast as bytes.
    int shortest = InPlaceSampler.MIN_LENGTH * (encoding == null ? 1 : 2);
    if (length < InPlaceSampler.MIN_HAYSTACK
        || maxLength < shortest
        || spec == null
        || !spec.isOneLiteral()) {
      return null;
    }
    InPlaceSampler built = sampler;
    if (built == null) {
      byte[] bytes = encoding == null ? spec.patterns().bytes(0) : lowBytes(spec.asTexts().get(0));
      sampler = built = new InPlaceSampler(bytes, spec.folding() == CaseFolding.ASCII);
    }
    return built;
  }

  private static byte[] lowBytes(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) text.charAt(i);
    }
    return bytes;
  }
}
