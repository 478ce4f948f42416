package dev.lodestone.engine.linear;

import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.SetPass;
import java.util.Arrays;

/**
 * The linear fallback for exact sets: an Aho-Corasick automaton over the needles reversed, run from
 * the end of a block to its start, so that it meets each match at its start. States are numbered
 * breadth first, which puts each state's children side by side, in order of symbol.
 */
final class AhoCorasick implements SetPass {
  private final NeedleTable table;

  /** The needles, sorted so that those which end at one state are together. */
  private final int[] order;

  /** The symbol that leads to each state. */
  private final byte[] labels;

  /** The children of state s are those from {@code children[s]} up to {@code children[s + 1]}. */
  private final int[] children;

  /** The state of the longest proper suffix of each state's path. */
  private final int[] fallbacks;

  /** The first of the needles recognised at each state, as an index into order, or -1. */
  private final int[] outputs;

  /** The next needle recognised along with each, as an index into order, or -1. */
  private final int[] nextOutputs;

  AhoCorasick(NeedleTable table, int[] needles) {
    this.table = table;
    this.order = sortedBackwards(table, needles);
    // A needle adds one state for each position past what it shares with the one before it.
    int[] shared = new int[order.length];
    int states = 1;
    for (int i = 0; i < order.length; i++) {
      shared[i] = i == 0 ? 0 : sharedSuffix(table, order[i - 1], order[i]);
      states += table.length(order[i]) - shared[i];
    }
    this.labels = new byte[states];
    this.children = new int[states + 1];
    this.fallbacks = new int[states];
    this.outputs = new int[states];
    this.nextOutputs = new int[order.length];
    Arrays.fill(outputs, -1);
    addStates(shared);
    link();
  }

  private static int[] sortedBackwards(NeedleTable table, int[] needles) {
    return Arrays.stream(needles)
        .boxed()
        .sorted(
            (a, b) -> {
              int depth = sharedSuffix(table, a, b);
              return Integer.compare(symbol(table, a, depth), symbol(table, b, depth));
            })
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns the symbol {@code depth} places before a needle's last, or -1 before its first. */
  private static int symbol(NeedleTable table, int needle, int depth) {
    return depth < table.length(needle) ? table.symbolAt(table.starts[needle + 1] - 1 - depth) : -1;
  }

  private static int sharedSuffix(NeedleTable table, int a, int b) {
    int depth = 0;
    while (depth < table.length(a) && symbol(table, a, depth) == symbol(table, b, depth)) {
      depth++;
    }
    return depth;
  }

  /** Builds the trie one depth at a time, from the needles that are still that long. */
  private void addStates(int[] shared) {
    int[] active = new int[order.length];
    Arrays.setAll(active, i -> i);
    int[] reached = new int[order.length];
    int newest = 0;
    for (int depth = 0, count = active.length; count > 0; depth++) {
      int kept = 0;
      for (int a = 0; a < count; a++) {
        int i = active[a];
        if (shared[i] <= depth) {
          labels[++newest] = (byte) symbol(table, order[i], depth);
          children[reached[i] + 1]++;
        }
        reached[i] = newest;
        if (table.length(order[i]) > depth + 1) {
          active[kept++] = i;
        } else {
          nextOutputs[i] = outputs[newest];
          outputs[newest] = i;
        }
      }
      count = kept;
    }
    children[0] = 1;
    for (int state = 1; state < children.length; state++) {
      children[state] += children[state - 1];
    }
  }

  /** Sets each state's fallback, and appends the fallback's outputs to its own. */
  private void link() {
    for (int parent = 0; parent < labels.length; parent++) {
      for (int state = children[parent]; state < children[parent + 1]; state++) {
        fallbacks[state] = parent == 0 ? 0 : step(fallbacks[parent], labels[state] & 0xFF);
        int inherited = outputs[fallbacks[state]];
        int output = outputs[state];
        if (output < 0) {
          outputs[state] = inherited;
        } else {
          while (nextOutputs[output] >= 0) {
            output = nextOutputs[output];
          }
          nextOutputs[output] = inherited;
        }
      }
    }
  }

  private int step(int from, int symbol) {
    for (int state = from; ; state = fallbacks[state]) {
      int low = children[state];
      int high = children[state + 1] - 1;
      while (low <= high) {
        int middle = (low + high) >>> 1;
        int label = labels[middle] & 0xFF;
        if (label == symbol) {
          return middle;
        } else if (label < symbol) {
          low = middle + 1;
        } else {
          high = middle - 1;
        }
      }
      if (state == 0) {
        return 0;
      }
    }
  }

  @Override
  public void collect(byte[] text, int from, int until, int to, MatchBuffer matches) {
    short[] symbolOf = table.classes.symbolOf;
    int state = 0;
    for (int at = (int) Math.min(to, until - 1L + table.maxLength()) - 1; at >= from; at--) {
      state = step(state, symbolOf[text[at] & 0xFF]);
      for (int i = at < until ? outputs[state] : -1; i >= 0; i = nextOutputs[i]) {
        if (!matches.add(at, order[i])) {
          return;
        }
      }
    }
  }
}
