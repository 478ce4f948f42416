package dev.lodestone.seq.find.fixed;

import dev.lodestone.MatchListener;
import dev.lodestone.Searcher;
import dev.lodestone.seq.pattern.Letters;
import dev.lodestone.seq.pattern.SettingsException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Searches for needles with an algorithm that knows one exact needle at a time: it folds a copy of
 * the text, searches it for each needle, and sorts the matches.
 */
public final class FoldingSearcher implements Searcher {
  /** The text is taken in slices so short that no more matches than this are held. */
  private static final int MAX_HELD = 1 << 21;

  private final Searcher[] searchers;
  private final byte[] folded;
  private final int maxLength;

  /**
   * Compiles needles that are already folded.
   *
   * @param folded what each of the 256 bytes of the text is read as
   * @throws SettingsException if the algorithm refuses a needle
   */
  public FoldingSearcher(
      List<byte[]> needles, byte[] folded, Function<byte[], ? extends Searcher> algorithm) {
    this.folded = folded.clone();
    searchers = new Searcher[needles.size()];
    int longest = 0;
    for (int needle = 0; needle < searchers.length; needle++) {
      try {
        searchers[needle] = algorithm.apply(needles.get(needle));
      } catch (IllegalArgumentException refusal) {
        throw new SettingsException(String.valueOf(refusal.getMessage()), refusal);
      }
      longest = Math.max(longest, searchers[needle].maxLength());
    }
    maxLength = longest;
  }

  /** The needles have no codes or classes, so no two of their symbols share a letter. */
  static Searcher of(StrandNeedles needles, Function<byte[], ? extends Searcher> algorithm) {
    byte[] folded = new byte[256];
    for (int b = 0; b < folded.length; b++) {
      folded[b] = (byte) b;
    }
    LetterSetTable symbols = needles.symbols;
    for (int symbol = 0; symbol < symbols.size(); symbol++) {
      for (long rest = symbols.accepted(symbol); rest != 0; rest &= rest - 1) {
        folded[Letters.first(rest)] = (byte) Letters.first(symbols.accepted(symbol));
      }
    }
    List<byte[]> exact = new ArrayList<>();
    for (int needle = 0; needle < needles.size(); needle++) {
      byte[] bytes = new byte[needles.length(needle)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) Letters.first(symbols.accepted(needles.symbol(needle, i)));
      }
      exact.add(bytes);
    }
    return new FoldingSearcher(exact, folded, algorithm);
  }

  @Override
  public int maxLength() {
    return maxLength;
  }

  @Override
  public boolean search(byte[] haystack, int from, int to, MatchListener listener) {
    Objects.checkFromToIndex(from, to, haystack.length);
    byte[] text = new byte[to - from];
    for (int i = 0; i < text.length; i++) {
      text[i] = folded[haystack[from + i] & 0xFF];
    }
    int slice = Math.max(1, MAX_HELD / searchers.length);
    Held held = new Held();
    for (int first = 0; first < text.length; first += slice) {
      held.size = 0;
      for (held.needle = 0; held.needle < searchers.length; held.needle++) {
        int end = Math.min(text.length, first + slice + searchers[held.needle].maxLength() - 1);
        searchers[held.needle].search(text, first, end, held);
      }
      Arrays.sort(held.matches, 0, held.size);
      for (int i = 0; i < held.size; i++) {
        long start = from + (held.matches[i] >>> 32);
        int needle = (int) held.matches[i];
        if (!listener.onMatch(start, start + searchers[needle].maxLength(), needle)) {
          return false;
        }
      }
    }
    return true;
  }

  private static final class Held implements MatchListener {
    /** The start in the high half, the needle in the low. */
    long[] matches = new long[64];

    int size;
    int needle;

    @Override
    public boolean onMatch(long start, long end, int ignored) {
      if (size == matches.length) {
        matches = Arrays.copyOf(matches, 2 * size);
      }
      matches[size++] = start << 32 | needle;
      return true;
    }
  }
}
