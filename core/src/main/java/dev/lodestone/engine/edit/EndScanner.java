package dev.lodestone.engine.edit;

/** Finds the ends at which a core costs no more than the limit, in a word for each 64 positions. */
interface EndScanner {
  /** Takes ends in the order in which they are read. */
  interface Ends {
    /** An end is an index between two bytes: that of the one on its right. */
    void onEnd(int end, int cost);
  }

  /** Reads {@code [from, to)}, leftwards if {@code step} is -1, for a core that is not empty. */
  void scan(CoreMasks core, byte[] text, int from, int to, int step, Ends ends);
}
