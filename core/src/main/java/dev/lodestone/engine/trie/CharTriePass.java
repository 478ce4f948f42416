package dev.lodestone.engine.trie;

import dev.lodestone.engine.MatchBuffer;
import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.SetPass;
import dev.lodestone.engine.Swar;
import dev.lodestone.engine.linear.LinearGuard;

/**
 * Walks a trie from every char, for dictionaries of languages such as Chinese. Nearly every char of
 * their texts starts a word, so a filter would turn nothing away. Chars lie at even indices.
 *
 * <p>The nodes for first chars are an array by char. All others are in one hash table, each a long:
 * its parent's number (24 bits), its char (16), one more than its needle (22), and whether it has
 * more needles (1) and children (1). A first char is its node's number; other nodes are numbered on
 * from there by slot.
 */
public final class CharTriePass implements SetPass {
  /** The most chars, in all needles together, for which the numbers fit their bits. */
  public static final int MAX_CHARS = 1 << 21;

  private static final int FIRST_CHARS = Character.MAX_VALUE + 1;
  private static final int VALUE_BITS = 24;
  private static final int VALUE = (1 << VALUE_BITS) - 1;
  private static final int HAS_CHILDREN = 1;
  private static final int HAS_DUPLICATES = 2;
  private static final int FLAG_BITS = 2;

  /** The second chars' slots are read this many at a time, so that their cache misses overlap. */
  private static final int BATCH = 128;

  private final int[] firsts = new int[FIRST_CHARS];
  private final long[] nodes;

  /** By needle, one more than the next needle with the same text, or 0. */
  private final int[] duplicates;

  private final int size;
  private final LinearGuard guard;

  public CharTriePass(NeedleTable table, int[] members) {
    this.size = members.length;
    this.guard = new LinearGuard(table, members);
    this.duplicates = new int[table.size()];
    // At most two thirds full, even if no two needles share a node.
    this.nodes = new long[1 << Swar.bitsFor((table.total() / 2 - size) * 3L / 2 + 1)];
    for (int needle : members) {
      add(table.symbols, table.starts[needle], table.starts[needle + 1], needle);
    }
  }

  private void add(byte[] chars, int from, int to, int needle) {
    int node = charAt(chars, from);
    for (int at = from + 2; at < to; at += 2) {
      mark(node, valueOf(node) | HAS_CHILDREN);
      long key = key(node, charAt(chars, at));
      int slot = find(key, home(key));
      nodes[slot] |= key << VALUE_BITS;
      node = FIRST_CHARS + slot;
    }
    duplicates[needle] = valueOf(node) >>> FLAG_BITS;
    int flags = (valueOf(node) & HAS_CHILDREN) | (duplicates[needle] == 0 ? 0 : HAS_DUPLICATES);
    mark(node, (needle + 1) << FLAG_BITS | flags);
  }

  private int valueOf(int node) {
    return node < FIRST_CHARS ? firsts[node] : (int) nodes[node - FIRST_CHARS] & VALUE;
  }

  private void mark(int node, int value) {
    if (node < FIRST_CHARS) {
      firsts[node] = value;
    } else {
      nodes[node - FIRST_CHARS] = (nodes[node - FIRST_CHARS] & ~(long) VALUE) | value;
    }
  }

  private static int charAt(byte[] chars, int at) {
    return (chars[at] & 0xFF) | (chars[at + 1] & 0xFF) << 8;
  }

  private static long key(int parent, int c) {
    return (long) parent << Character.SIZE | c;
  }

  private int home(long key) {
    return (int) ((key * Swar.MIX) >>> (Long.SIZE - VALUE_BITS)) & (nodes.length - 1);
  }

  /** Returns the slot that holds this key, or else an empty one. */
  private int find(long key, int home) {
    int slot = home;
    while (nodes[slot] >>> VALUE_BITS != key && nodes[slot] != 0) {
      slot = (slot + 1) & (nodes.length - 1);
    }
    return slot;
  }

  @Override
  public void collect(byte[] text, int from, int until, int to, MatchBuffer matches) {
    long before = matches.size();
    long budget = guard.budget(until - from);
    int end = Math.min(until, to - 1);
    for (int at = from + (from & 1); at < end && !matches.isFull(); ) {
      int batchEnd = (int) Math.min(end, at + 2L * BATCH);
      warm(text, at, Math.min(batchEnd, to - 3), matches.longList(BATCH));
      for (; at < batchEnd && budget >= 0; at += 2) {
        budget += 2 * guard.stepsPerByte - walk(text, at, to, matches);
      }
      if (budget < 0) {
        matches.truncate(before);
        guard.fallback().collect(text, from, until, to, matches);
        return;
      }
    }
  }

  /** Brings the slots of these pairs of chars into the cache. */
  private void warm(byte[] text, int from, int until, long[] sink) {
    for (int at = from, i = 0; at < until; at += 2) {
      sink[i++] = nodes[home(key(charAt(text, at), charAt(text, at + 2)))];
    }
  }

  /** Adds the needles that start here, and returns the number of chars read. */
  private int walk(byte[] text, int start, int to, MatchBuffer matches) {
    int node = charAt(text, start);
    int value = firsts[node];
    for (int at = start + 2; ; at += 2) {
      for (int found = value >>> FLAG_BITS; found != 0 && matches.add(start, found - 1); ) {
        found = (value & HAS_DUPLICATES) == 0 ? 0 : duplicates[found - 1];
      }
      if ((value & HAS_CHILDREN) == 0 || at > to - 2) {
        return (at - start) / 2;
      }
      long key = key(node, charAt(text, at));
      int slot = find(key, home(key));
      node = FIRST_CHARS + slot;
      value = (int) nodes[slot] & VALUE;
    }
  }

  @Override
  public String toString() {
    return "a trie of chars for " + size + " needles";
  }
}
