package dev.lodestone.scan.chars;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.cpu.Gate;
import dev.lodestone.engine.sample.InPlaceSampler;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Knows where {@link String#indexOf} beats the engine at finding one literal. It is an intrinsic
 * that reads a string where it lies, while the engine must first copy it.
 */
public final class JdkSearch {
  /** The answer of a search that is left to the engine. */
  public static final int DECLINED = -2;

  /** Up to this many chars, the engine cannot repay its start (bench/run strings). */
  public static final int SHORT = 16 * 1024;

  /**
   * The JDK compares every window in full at worst, which is linear for this many, or this long.
   */
  private static final int FEW = 64;

  /** The chars that the intrinsic compares at once. */
  private static final int HEAD = 16;

  /**
   * Without vectors, the engine wins from this length on, and in DNA from half of it (bench/run
   * fresh).
   */
  private static final int SAMPLED_LENGTH = 24;

  /** From this length on, sampling a string in place beats the JDK even at two bytes a char. */
  private static final int IN_PLACE_LENGTH = 2 * InPlaceSampler.MIN_LENGTH;

  /**
   * The intrinsic replaces a loop ten times slower only after thousands of calls, which long
   * strings never add up to. So a search makes a call that reads next to nothing for every so many
   * chars.
   */
  private static final int CHARS_PER_CALL = 2048;

  /** {@code String.indexOf(String, int, int)}, which came with JDK 21. */
  private static final @Nullable MethodHandle INDEX_OF_IN_RANGE = findIndexOfInRange();

  /** Ranges up to this length are best left to the JDK, whatever they hold. */
  public final int shortRange;

  /** The JDK's search takes linear time on any text. */
  public final boolean isLinear;

  private final String literal;
  private final NeedleTable needle;
  private final boolean wholeWords;

  /** Takes a needle as a string and as bytes. */
  public JdkSearch(String literal, NeedleTable needle, boolean wholeWords) {
    this.wholeWords = wholeWords;
    this.literal = literal;
    this.needle = needle;
    // Long partial matches can overlap only if the needle's head occurs in it again.
    this.isLinear = literal.length() <= FEW || literal.indexOf(literal.substring(0, HEAD), 1) < 0;
    this.shortRange =
        isLinear ? SHORT : (int) Math.min(Integer.MAX_VALUE, literal.length() + (long) FEW);
  }

  /** Returns the start of the first match in a valid range, -1 or {@link #DECLINED}. */
  public int indexIn(CharSequence haystack, int from, int to) {
    // For one char the JDK has a search that is faster than copying.
    return literal.length() == 1 || wins(haystack, to - from) ? find(haystack, from, to) : DECLINED;
  }

  /** Returns the number of matches in a valid range, or {@link #DECLINED}. */
  public int countIn(CharSequence haystack, int from, int to, int step) {
    if (!wins(haystack, to - from)) {
      return DECLINED;
    }
    int count = 0;
    int at = from;
    for (; (at = find(haystack, at, to)) >= 0; at += step) {
      count++;
    }
    return at == DECLINED ? DECLINED : count;
  }

  /** A builder can be copied only by way of chars, which is slower than the JDK's search. */
  private boolean wins(CharSequence haystack, int chars) {
    return chars <= shortRange
        || (isLinear && !(haystack instanceof String text && engineWins(text, chars)));
  }

  private boolean engineWins(String text, int chars) {
    if (literal.length() >= IN_PLACE_LENGTH && chars >= InPlaceSampler.MIN_HAYSTACK) {
      return true;
    }
    boolean isFaster =
        Gate.VECTOR_BITS >= 256
            || literal.length() >= SAMPLED_LENGTH
            || (literal.length() >= SAMPLED_LENGTH / 2 && needle.haveFewLetters());
    return isFaster
        && CompactStrings.isLikelyCompact(text)
        && NarrowEncoding.isLatin1(literal, 0, literal.length());
  }

  private int find(CharSequence haystack, int from, int to) {
    for (int at = from; ; at++) {
      int before = at;
      at = findLiteral(haystack, at, to);
      for (int read = (at == -1 ? to : at) - before;
          read > CHARS_PER_CALL;
          read -= CHARS_PER_CALL) {
        findLiteral(haystack, Math.max(from, to - literal.length()), to);
      }
      if (at < 0
          || !wholeWords
          || !(Words.precedes(haystack, at) || Words.follows(haystack, at + literal.length()))) {
        return at;
      }
    }
  }

  private int findLiteral(CharSequence haystack, int from, int to) {
    boolean mayRunOn = haystack.length() - to <= FEW + (to - from) / HEAD;
    if (haystack instanceof StringBuilder text && mayRunOn) {
      return within(text.indexOf(literal, from), to);
    }
    if (!(haystack instanceof String text)) {
      return DECLINED;
    }
    // A search that cannot be stopped at the range's end will do if it wastes little after it.
    if (to == text.length() || (mayRunOn && INDEX_OF_IN_RANGE == null)) {
      return within(
          literal.length() == 1
              ? text.indexOf(literal.charAt(0), from)
              : text.indexOf(literal, from),
          to);
    }
    if (INDEX_OF_IN_RANGE == null) {
      return to - from - literal.length() < HEAD ? tryEachWindow(text, from, to) : DECLINED;
    }
    return indexOf(text, literal, from, to);
  }

  /** Tells whether {@link #indexOf} can search this range, and the range is valid. */
  public static boolean takes(String text, int from, int to) {
    return (INDEX_OF_IN_RANGE == null ? to == text.length() : to <= text.length())
        && from >= 0
        && from <= to;
  }

  /** Returns the JDK's answer for a range that it {@link #takes}. */
  public static int indexOf(String text, String literal, int from, int to) {
    if (INDEX_OF_IN_RANGE == null) {
      return text.indexOf(literal, from);
    }
    try {
      return (int) INDEX_OF_IN_RANGE.invokeExact(text, literal, from, to);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException("indexOf throws no checked exception", e);
    }
  }

  private int within(int found, int to) {
    return found > to - literal.length() ? -1 : found;
  }

  private int tryEachWindow(String text, int from, int to) {
    char first = literal.charAt(0);
    for (int at = from; at <= to - literal.length(); at++) {
      if (text.charAt(at) == first && text.startsWith(literal, at)) {
        return at;
      }
    }
    return -1;
  }

  private static @Nullable MethodHandle findIndexOfInRange() {
    // A failed look-up would cost a short program milliseconds.
    if (Runtime.version().feature() < 21) {
      return null;
    }
    MethodType type = MethodType.methodType(int.class, String.class, int.class, int.class);
    try {
      return MethodHandles.publicLookup().findVirtual(String.class, "indexOf", type);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("JDK 21 and later have this indexOf", e);
    }
  }
}
