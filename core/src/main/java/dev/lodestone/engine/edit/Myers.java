package dev.lodestone.engine.edit;

/**
 * Edit distance by Myers's bit vectors (J. ACM 46, 1999). A column of the table of costs is kept as
 * two sets of rows: those that cost one more than the row above, and those that cost one less.
 */
final class Myers implements EndScanner {
  private final int limit;

  /** For each block of 64 rows: the two sets, and the cost of its last row. */
  private long[] rises = {};

  private long[] falls = {};
  private int[] costs = {};

  Myers(int limit) {
    this.limit = limit;
  }

  @Override
  public void scan(CoreMasks core, byte[] text, int from, int to, int step, Ends ends) {
    int first = step > 0 ? from : to - 1;
    if (core.length <= limit) {
      ends.onEnd(step > 0 ? from : to, core.length);
    }
    if (core.words == 1) {
      scanWord(core, text, first, to - from, step, ends);
    } else {
      scanBlocks(core, text, first, to - from, step, ends);
    }
  }

  private void scanWord(CoreMasks core, byte[] text, int first, int count, int step, Ends ends) {
    long[] bits = core.bits;
    byte[] kindOf = core.kindOf;
    int lastRow = core.length - 1;
    int cost = core.length;
    long rise = -1;
    long fall = 0;
    for (int left = count, at = first; left > 0; left--, at += step) {
      long equal = bits[kindOf[text[at] & 0xFF] & 0xFF];
      long free = (((equal & rise) + rise) ^ rise) | equal | fall;
      long dearer = fall | ~(free | rise);
      long cheaper = rise & free;
      cost += (int) (dearer >>> lastRow & 1) - (int) (cheaper >>> lastRow & 1);
      fall = dearer << 1 & free;
      rise = cheaper << 1 | ~(dearer << 1 | free);
      if (cost <= limit) {
        ends.onEnd(step > 0 ? at + 1 : at, cost);
      }
    }
  }

  /** Only the blocks down to the last row within the limit are computed. */
  private void scanBlocks(CoreMasks core, byte[] text, int first, int count, int step, Ends ends) {
    int words = core.words;
    if (costs.length < words) {
      rises = new long[words];
      falls = new long[words];
      costs = new int[words];
    }
    int active = Math.min(words - 1, limit / Long.SIZE);
    for (int block = 0; block <= active; block++) {
      begin(core, block, block * Long.SIZE);
    }
    for (int left = count, at = first; left > 0; left--, at += step) {
      int masks = (core.kindOf[text[at] & 0xFF] & 0xFF) * words;
      int change = 0;
      for (int block = 0; block <= active; block++) {
        change = advance(core, block, core.bits[masks + block], change);
      }
      int before = costs[active] - change;
      if (active < words - 1 && before <= limit) {
        active++;
        begin(core, active, before);
        advance(core, active, core.bits[masks + active], change);
      }
      while (active > 0 && costs[active] >= limit + Long.SIZE) {
        active--;
      }
      if (active == words - 1 && costs[active] <= limit) {
        ends.onEnd(step > 0 ? at + 1 : at, costs[active]);
      }
    }
  }

  private static int rows(CoreMasks core, int block) {
    return Math.min(Long.SIZE, core.length - block * Long.SIZE);
  }

  private void begin(CoreMasks core, int block, int costAbove) {
    rises[block] = -1;
    falls[block] = 0;
    costs[block] = costAbove + rows(core, block);
  }

  /** Takes how the cost changed in the row above the block, and returns it for its last row. */
  private int advance(CoreMasks core, int block, long equal, int changeAbove) {
    long rise = rises[block];
    long fall = falls[block];
    long cheaperAbove = (long) changeAbove >>> 63;
    long matched = equal | cheaperAbove;
    long free = (((matched & rise) + rise) ^ rise) | matched | fall;
    long dearer = fall | ~(free | rise);
    long cheaper = rise & free;
    int lastRow = rows(core, block) - 1;
    int change = (int) (dearer >>> lastRow & 1) - (int) (cheaper >>> lastRow & 1);
    dearer = dearer << 1 | (long) -changeAbove >>> 63;
    falls[block] = dearer & free;
    rises[block] = cheaper << 1 | cheaperAbove | ~(dearer | free);
    costs[block] += change;
    return change;
  }
}
