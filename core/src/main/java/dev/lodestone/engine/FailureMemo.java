package dev.lodestone.engine;

/**
 * Verifies long needles with overlapping classes, which have no linear fallback to turn to. In a
 * repeat, one window after another fails at the same position of the needle or on the same byte of
 * the text, so the memo remembers both and tries them first. What it remembers is only a guess, so
 * one memo can serve any needles and texts in turn.
 */
public final class FailureMemo {
  /** From this length, comparing a needle costs more than finding it as a candidate. */
  private static final int LONG = 32;

  /** Needles share these by their numbers; a wrong guess costs one comparison. */
  private static final int SLOTS = 16;

  private final int[] inNeedle = new int[SLOTS];
  private final int[] inText = new int[SLOTS];

  FailureMemo() {}

  /** Tells whether these needles are of the kind that a memo is for. */
  public static boolean helps(NeedleTable needles) {
    return needles.mismatches == 0 && !needles.areExact() && needles.maxLength() >= LONG;
  }

  /** As {@link NeedleTable#agreement}. */
  public int agreement(NeedleTable needles, int needle, byte[] text, int at) {
    int slot = needle % SLOTS;
    if (fails(needles, needle, inNeedle[slot], text, at)) {
      return inNeedle[slot];
    }
    if (fails(needles, needle, inText[slot] - at, text, at)) {
      return inText[slot] - at;
    }
    inNeedle[slot] = needles.agreement(needle, text, at);
    inText[slot] = at + inNeedle[slot];
    return inNeedle[slot];
  }

  private static boolean fails(NeedleTable needles, int needle, int position, byte[] text, int at) {
    return position >= 0
        && position < needles.length(needle)
        && needles.rejects(needle, position, text[at + position]);
  }
}
