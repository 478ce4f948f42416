package dev.lodestone.engine.edit;

/**
 * How needles are cut for a {@link PieceFilter}: first into long pieces, then into short ones that
 * are allowed one error fewer.
 *
 * @param keyLength how many codes of the text are looked up
 * @param stride how far apart the places are that are looked up
 */
record PiecePlan(
    int keyLength,
    int stride,
    int pieces,
    int longPieces,
    int longErrors,
    int longLength,
    int shortLength) {

  /** At how many of a piece's first positions a key can begin. */
  int shifts(boolean indels) {
    return stride > 1 && indels ? stride + longErrors : stride;
  }

  /** The errors left for a key that begins so far into a piece; below 0 if none can. */
  int errors(int piece, int shift) {
    return errors(piece) - Math.max(0, shift - stride + 1);
  }

  int errors(int piece) {
    return piece < longPieces ? longErrors : longErrors - 1;
  }

  int length(int piece) {
    return piece < longPieces ? longLength : shortLength;
  }

  /** The positions in all pieces before this one. */
  int offset(int piece) {
    return Math.min(piece, longPieces) * longLength + Math.max(0, piece - longPieces) * shortLength;
  }

  /**
   * How far indels can have moved a piece, if it is the first from the needle's fixed side that is
   * within its allowance together with those before it.
   */
  int drift(int piece) {
    int allowances = (piece + 1) * (longErrors + 1) - Math.max(0, piece + 1 - longPieces);
    return piece == 0 ? 0 : allowances - 1;
  }

  @Override
  public String toString() {
    String cut = pieces == 1 ? "one piece" : pieces + " pieces";
    String sampled = stride > 1 ? " at stride " + stride : "";
    return cut + " of up to " + longLength + " with up to " + longErrors + " wrong" + sampled;
  }
}
