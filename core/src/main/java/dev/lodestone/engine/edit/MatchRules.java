package dev.lodestone.engine.edit;

/**
 * The needles of a search, and the errors that they may have.
 *
 * @param indels whether insertions and deletions are errors too, or only substitutions
 * @param parts those of the needles before {@code firstMirrored}
 * @param mirroredParts those of the rest, which stand for the other strand
 */
public record MatchRules(
    ClassNeedles needles,
    int maxErrors,
    boolean indels,
    ExactParts parts,
    int firstMirrored,
    ExactParts mirroredParts) {

  ExactParts partsOf(int needle) {
    return needle < firstMirrored ? parts : mirroredParts;
  }

  /** How far the errors can move one end of a match against the other. */
  int drift() {
    return indels ? maxErrors : 0;
  }

  /** The number of a needle's positions that may have errors. */
  int coreLength(int needle) {
    ExactParts exact = partsOf(needle);
    return needles.length(needle) - exact.leftPositions - exact.rightPositions;
  }

  /** Where among the symbols a needle's core begins when read in the direction {@code step}. */
  int coreStart(int needle, int step) {
    ExactParts exact = partsOf(needle);
    return step > 0
        ? needles.starts[needle] + exact.leftPositions
        : needles.starts[needle + 1] - exact.rightPositions - 1;
  }
}
