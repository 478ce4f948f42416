package dev.lodestone.scan;

import dev.lodestone.scan.chars.CharEncoding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Searches a line's worth of a string in one copy. It keeps no state, whereas a {@link
 * HaystackScan} spends longer on storing its references than such a search takes (bench/run lines).
 */
public final class ShortScan {
  /** The outcome of a search that needs a {@link HaystackScan} after all. */
  public static final int DECLINED = -2;

  /** A first match is looked for among this many starts, and no needle may be longer. */
  private static final int STARTS = 256;

  private static final int CHARS = 2 * STARTS;

  /** No listener runs while a copy is in use, so one for each thread is enough. */
  private static final ThreadLocal<byte[]> COPY =
      ThreadLocal.withInitial(() -> new byte[CHARS + Haystack.MARGIN]);

  private ShortScan() {}

  /** Returns the start of the first match in a range, -1 or {@link #DECLINED}. */
  public static int indexIn(CompiledNeedles needles, String text, int from, int to) {
    Objects.checkFromToIndex(from, to, text.length());
    boolean isWhole = to - from <= CHARS;
    if (!isWhole && needles.maxLength > STARTS) {
      return DECLINED;
    }
    int length = isWhole ? to - from : STARTS + needles.maxLength;
    byte[] copy = copy(needles, text, from, from + length);
    if (copy == null) {
      return DECLINED;
    }
    int found = needles.engine.indexIn(copy, 0, length);
    if (found >= 0 && (isWhole || found <= STARTS)) {
      return from + found;
    }
    return isWhole ? -1 : DECLINED;
  }

  /** Returns the number of matches in a range, or {@link #DECLINED}. */
  public static long countIn(CompiledNeedles needles, String text, int from, int to) {
    Objects.checkFromToIndex(from, to, text.length());
    boolean fits = to - from <= CHARS && needles.overlaps == Overlaps.ALL;
    byte[] copy = fits ? copy(needles, text, from, to) : null;
    return copy == null ? DECLINED : needles.engine.countIn(copy, 0, to - from);
  }

  private static byte @Nullable [] copy(CompiledNeedles needles, String text, int from, int to) {
    byte[] copy = COPY.get();
    CharEncoding encoding = Objects.requireNonNull(needles.encoding);
    return needles.engineDecides() && encoding.tryCopy(text, from, to, copy) ? copy : null;
  }
}
