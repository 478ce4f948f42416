package dev.lodestone.engine.edit;

import java.util.Arrays;

/** Needles stored end to end as symbols, each of which stands for a class of bytes. */
public final class ClassNeedles {
  final byte[][] members;
  final char[] symbols;

  /** Needle i is {@code symbols[starts[i], starts[i + 1])}. */
  final int[] starts;

  /** Bytes that no needle tells apart are of one kind. DNA has five: four bases and the rest. */
  final byte[] kindOf = new byte[256];

  final int kinds;

  /** The kinds that each symbol accepts; none for a symbol that no needle has. */
  final byte[][] acceptedKinds;

  /** Four words for each symbol, with a bit for each byte. */
  private final long[] accepted;

  /**
   * Keeps the arrays, which must not change.
   *
   * @param members the bytes that each symbol accepts
   * @param starts where each needle begins among the symbols, and then where the last one ends
   */
  public ClassNeedles(byte[][] members, char[] symbols, int[] starts) {
    this.members = members;
    this.symbols = symbols;
    this.starts = starts;
    accepted = new long[4 * members.length];
    for (int symbol = 0; symbol < members.length; symbol++) {
      for (byte member : members[symbol]) {
        accepted[4 * symbol + ((member & 0xFF) >>> 6)] |= 1L << member;
      }
    }
    boolean[] used = new boolean[members.length];
    for (int i = starts[size()] - 1; i >= 0; i--) {
      used[symbols[i]] = true;
    }
    int count = 1;
    for (int symbol = 0; symbol < used.length; symbol++) {
      count = used[symbol] ? splitKinds(symbol, count) : count;
    }
    kinds = count;
    acceptedKinds = new byte[members.length][];
    for (int symbol = 0; symbol < used.length; symbol++) {
      acceptedKinds[symbol] = used[symbol] ? kindsAmong(members[symbol]) : new byte[0];
    }
  }

  /** Splits each kind of which the symbol accepts only a part, and returns the new count. */
  private int splitKinds(int symbol, int count) {
    int[] renamed = new int[2 * count];
    int next = 0;
    for (int value = 0; value < kindOf.length; value++) {
      int part = 2 * (kindOf[value] & 0xFF) + (accepts(symbol, (byte) value) ? 1 : 0);
      if (renamed[part] == 0) {
        renamed[part] = ++next;
      }
      kindOf[value] = (byte) (renamed[part] - 1);
    }
    return next;
  }

  private byte[] kindsAmong(byte[] values) {
    boolean[] seen = new boolean[kinds];
    byte[] found = new byte[values.length];
    int count = 0;
    for (byte value : values) {
      byte kind = kindOf[value & 0xFF];
      if (!seen[kind & 0xFF]) {
        seen[kind & 0xFF] = true;
        found[count++] = kind;
      }
    }
    return Arrays.copyOf(found, count);
  }

  int size() {
    return starts.length - 1;
  }

  int length(int needle) {
    return starts[needle + 1] - starts[needle];
  }

  boolean accepts(int symbol, byte value) {
    return (accepted[4 * symbol + ((value & 0xFF) >>> 6)] >>> value & 1) != 0;
  }
}
