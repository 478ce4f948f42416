package dev.lodestone.engine.edit;

import java.util.List;

/**
 * What takes no error at the two sides of a needle, and which way the needle points. Left and right
 * are those of the text. From left to right, a match is made of:
 *
 * <pre>
 * left flank | left positions | core, with the errors | right positions | right flank
 *            '-------------------- the needle ------------------------'
 * </pre>
 */
public final class ExactParts {
  /** For a needle that points right and may have errors anywhere. */
  public static final ExactParts NONE = new ExactParts(List.of(), 0, 0, List.of(), false);

  /** The alternatives for a flank, as symbols; none if there is no flank. */
  final char[][] leftFlank;

  final char[][] rightFlank;
  final int leftPositions;
  final int rightPositions;
  final boolean pointsLeft;

  /**
   * The alternatives for one flank have one length.
   *
   * @param pointsLeft whether the rules for a match apply from right to left, as on a minus strand
   */
  public ExactParts(
      List<char[]> leftFlank,
      int leftPositions,
      int rightPositions,
      List<char[]> rightFlank,
      boolean pointsLeft) {
    this.leftFlank = leftFlank.toArray(new char[0][]);
    this.rightFlank = rightFlank.toArray(new char[0][]);
    this.leftPositions = leftPositions;
    this.rightPositions = rightPositions;
    this.pointsLeft = pointsLeft;
  }

  static int length(char[][] flank) {
    return flank.length == 0 ? 0 : flank[0].length;
  }

  /** How many bytes of a match lie to the left of its core. */
  int leftSize() {
    return length(leftFlank) + leftPositions;
  }

  int rightSize() {
    return length(rightFlank) + rightPositions;
  }

  boolean isEmpty() {
    return leftSize() + rightSize() == 0;
  }

  /**
   * Whether a match is placed by its right side. That is the side to which the needle points,
   * unless only the other side has a flank.
   */
  boolean fixesRight() {
    return (leftFlank.length > 0) == (rightFlank.length > 0) ? !pointsLeft : rightFlank.length > 0;
  }

  /** The flank on the side that places a match. */
  char[][] anchor() {
    return fixesRight() ? rightFlank : leftFlank;
  }
}
