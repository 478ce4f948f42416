package dev.lodestone.engine.prefix;

import dev.lodestone.engine.MatchBuffer;

/** The first stage of a {@link PrefixPass}, which turns away most of the text. */
public interface StartFilter {
  /** A filter reads fewer than this many bytes past the end of the range that it is given. */
  int OVERREAD = 72;

  /**
   * Lists in order the groups of positions in which a needle may start, each by its first position.
   * All starts in {@code [from, until)} are covered, and some later ones may be.
   *
   * @param groups has room for {@code until - from + OVERREAD}
   * @param room is free for the filter's own use, as its list 1 and its bytes
   * @return the number of groups
   */
  int find(byte[] text, int from, int until, int[] groups, MatchBuffer room);

  /** Returns the number of positions in a group. */
  int groupSize();
}
