package dev.lodestone.classic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A state of Sustik and Moore's automata: the window positions known to match. They are the left
 * block {@code [0, left)} and the right block {@code [start, end)}, with a gap between them. With
 * no right block, start and end are both m.
 */
record Blocks(int left, int start, int end) {
  static Blocks none(int m) {
    return new Blocks(0, m, m);
  }

  boolean hasRight() {
    return start < end;
  }

  /** Returns the highest known position plus one, or 0 if none is known. */
  int extent() {
    return hasRight() ? end : left;
  }

  /** The right block grows rightwards to the window's end, and then leftwards. */
  int readPosition(int m) {
    return end < m ? end : start - 1;
  }

  /** Returns these blocks and the position read next; blocks that meet become one. */
  Blocks afterRead(int m) {
    if (end < m) {
      return new Blocks(left, start, end + 1);
    }
    return start - 1 == left ? new Blocks(m, m, m) : new Blocks(left, start - 1, m);
  }

  /** Returns what is still known once the window has moved by d. */
  Blocks shifted(int d, int m) {
    if (hasRight() && start > d) {
      return new Blocks(Math.max(0, left - d), start - d, end - d);
    }
    return new Blocks(Math.max(0, extent() - d), m, m);
  }

  /** Whether the pattern, moved right by d, agrees with every known position it still covers. */
  boolean agree(byte[] pattern, int d) {
    return agree(pattern, d, start, end) && agree(pattern, d, 0, left);
  }

  private static boolean agree(byte[] pattern, int d, int from, int to) {
    int first = Math.max(from, d);
    return first >= to
        || (pattern[first] == pattern[first - d]
            && Arrays.equals(pattern, first, to, pattern, first - d, to - d));
  }

  /** Draws the state as the paper does: X is known and * is read next. */
  String draw(int m) {
    char[] drawing = new char[m];
    Arrays.fill(drawing, '.');
    Arrays.fill(drawing, 0, left, 'X');
    Arrays.fill(drawing, start, end, 'X');
    drawing[readPosition(m)] = '*';
    return new String(drawing);
  }

  // A record's own hash multiplies by 31, which makes the states of a long pattern collide.
  @Override
  public int hashCode() {
    return (left * 0x9E3779B1 + start) * 0x9E3779B1 + end;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Blocks that
        && left == that.left
        && start == that.start
        && end == that.end;
  }
}
