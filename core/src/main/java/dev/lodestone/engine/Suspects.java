package dev.lodestone.engine;

import org.jspecify.annotations.Nullable;

/**
 * Verifies long needles with overlapping classes, which have no linear fallback to turn to. In a
 * repeat, one window after another fails at the same position of the needle or on the same byte of
 * the text, so one search remembers both and tries them first.
 */
final class Suspects {
  /** From this length, comparing a needle costs more than finding it as a candidate. */
  private static final int LONG = 32;

  /** Needles share these by their numbers; a wrong guess costs one comparison. */
  private static final int SLOTS = 16;

  private final Patterns patterns;
  private final int[] inNeedle = new int[SLOTS];
  private final int[] inText = new int[SLOTS];

  private Suspects(Patterns patterns) {
    this.patterns = patterns;
  }

  static @Nullable Suspects ifUseful(Patterns patterns) {
    boolean useful =
        patterns.mismatches == 0 && !patterns.areExact() && patterns.maxLength() >= LONG;
    return useful ? new Suspects(patterns) : null;
  }

  /** As {@link Patterns#agreement}. */
  int agreement(int needle, byte[] text, int at) {
    int slot = needle % SLOTS;
    if (fails(needle, inNeedle[slot], text, at)) {
      return inNeedle[slot];
    }
    if (fails(needle, inText[slot] - at, text, at)) {
      return inText[slot] - at;
    }
    inNeedle[slot] = patterns.agreement(needle, text, at);
    inText[slot] = at + inNeedle[slot];
    return inNeedle[slot];
  }

  private boolean fails(int needle, int position, byte[] text, int at) {
    return position >= 0
        && position < patterns.length(needle)
        && patterns.rejects(needle, position, text[at + position]);
  }
}
