package dev.lodestone.engine;

import dev.lodestone.ByteClass;
import java.util.Arrays;
import java.util.List;

/** The symbols that needles are written in. Each stands for the text bytes that it accepts. */
public final class SymbolClasses {
  /** Symbol b accepts byte b and nothing else. */
  static final SymbolClasses BYTES = new SymbolClasses(singletons());

  private final byte[][] members;

  /** For each text byte, the symbol that accepts it, or -1. Meaningful only if disjoint. */
  public final short[] symbolOf = new short[256];

  /** No byte is accepted by two symbols, so matching is equality after {@link #symbolOf}. */
  final boolean disjoint;

  private final int sharedBits;

  private SymbolClasses(byte[][] members) {
    this.members = members;
    Arrays.fill(symbolOf, (short) -1);
    boolean shared = false;
    int bits = 0xFF;
    for (int symbol = 0; symbol < members.length; symbol++) {
      bits &= sharedBits(symbol);
      for (byte member : members[symbol]) {
        shared |= symbolOf[member & 0xFF] != -1;
        symbolOf[member & 0xFF] = (short) symbol;
      }
    }
    this.disjoint = !shared;
    this.sharedBits = bits;
  }

  static SymbolClasses of(List<ByteClass> classes) {
    byte[][] members = new byte[classes.size()][];
    byte[] found = new byte[256];
    for (int symbol = 0; symbol < members.length; symbol++) {
      int count = 0;
      for (int value = 0; value < 256; value++) {
        if (classes.get(symbol).contains((byte) value)) {
          found[count++] = (byte) value;
        }
      }
      if (count == 0) {
        throw new IllegalArgumentException("a byte class in a needle is empty");
      }
      members[symbol] = Arrays.copyOf(found, count);
    }
    return new SymbolClasses(members);
  }

  private static byte[][] singletons() {
    byte[][] members = new byte[256][];
    for (int value = 0; value < 256; value++) {
      members[value] = new byte[] {(byte) value};
    }
    return members;
  }

  public int size() {
    return members.length;
  }

  /** Returns the bytes that a symbol accepts: at least one. The caller must not change them. */
  public byte[] members(int symbol) {
    return members[symbol];
  }

  /** Returns the bits in which all the bytes that a symbol accepts agree: 0xDF for "aA". */
  public int sharedBits(int symbol) {
    int bits = 0xFF;
    for (byte member : members[symbol]) {
      bits &= ~(member ^ members[symbol][0]);
    }
    return bits;
  }

  /** Returns the bits that are among the shared bits of every symbol. */
  public int sharedBits() {
    return sharedBits;
  }

  /** Returns a symbol's class, with both cases of each ASCII letter in it. */
  ByteClass caseless(int symbol) {
    byte[] flipped = members[symbol].clone();
    for (int i = 0; i < flipped.length; i++) {
      int lower = flipped[i] | 0x20;
      if (lower >= 'a' && lower <= 'z') {
        flipped[i] ^= 0x20;
      }
    }
    return ByteClass.of(members[symbol]).or(ByteClass.of(flipped));
  }

  /** Returns a table with 1 at {@code symbol << 8 | byte} where the symbol rejects the byte. */
  byte[] rejections() {
    byte[] table = new byte[members.length << 8];
    Arrays.fill(table, (byte) 1);
    for (int symbol = 0; symbol < members.length; symbol++) {
      for (byte member : members[symbol]) {
        table[symbol << 8 | (member & 0xFF)] = 0;
      }
    }
    return table;
  }
}
