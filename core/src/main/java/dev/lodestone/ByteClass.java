package dev.lodestone;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of byte values: what one position of a needle accepts.
 *
 * <pre>{@code
 * ByteClass digit = ByteClass.range('0', '9');
 * Needle time = Needle.ofClasses(List.of(digit, ByteClass.of(":."), digit, digit));
 * }</pre>
 */
public final class ByteClass {
  private final BitSet members;

  /** Kept because a large set looks up the class of every position of every needle. */
  private final int hash;

  private ByteClass(BitSet members) {
    this.members = members;
    // Not the hash of BitSet, in which the two cases of a letter cancel out.
    int mixed = 0;
    for (int member = members.nextSetBit(0); member >= 0; member = members.nextSetBit(member + 1)) {
      mixed = 31 * mixed + member + 1;
    }
    this.hash = mixed;
  }

  /** Returns the class of these bytes. */
  public static ByteClass of(byte... members) {
    BitSet bits = new BitSet(256);
    for (byte member : members) {
      bits.set(member & 0xFF);
    }
    return new ByteClass(bits);
  }

  /**
   * Returns the class of these ASCII characters, each taken literally.
   *
   * @throws IllegalArgumentException if one is not ASCII
   */
  public static ByteClass of(String members) {
    BitSet bits = new BitSet(256);
    for (int i = 0; i < members.length(); i++) {
      char member = members.charAt(i);
      if (member > 0x7F) {
        throw new IllegalArgumentException("not ASCII, so not one byte: " + member);
      }
      bits.set(member);
    }
    return new ByteClass(bits);
  }

  /**
   * Returns the class of the unsigned values from {@code first} to {@code last}, both included.
   *
   * @throws IllegalArgumentException unless {@code 0 <= first <= last <= 255}
   */
  public static ByteClass range(int first, int last) {
    if (first < 0 || first > last || last > 0xFF) {
      throw new IllegalArgumentException("not a range within 0 to 255: " + first + " to " + last);
    }
    BitSet bits = new BitSet(256);
    bits.set(first, last + 1);
    return new ByteClass(bits);
  }

  /** Returns the class of all bytes. */
  public static ByteClass any() {
    return range(0, 0xFF);
  }

  /** Returns the class of the bytes in this class or the other. */
  public ByteClass or(ByteClass other) {
    BitSet bits = (BitSet) members.clone();
    bits.or(other.members);
    return new ByteClass(bits);
  }

  /** Returns the class of the bytes that are not in this one. */
  public ByteClass negate() {
    BitSet bits = (BitSet) members.clone();
    bits.flip(0, 256);
    return new ByteClass(bits);
  }

  /** Tells whether the byte is in this class. */
  public boolean contains(byte value) {
    return members.get(value & 0xFF);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByteClass that && members.equals(that.members);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return members.toString();
  }
}
