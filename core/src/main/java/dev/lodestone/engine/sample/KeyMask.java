package dev.lodestone.engine.sample;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.SymbolClasses;
import java.util.Arrays;

/**
 * The bits of each byte that sampling looks at. Dropping bits lets one key stand for a whole class:
 * without bit 5 case is gone, and bits 1 and 2 alone tell A, C, G and T or U apart.
 */
public final class KeyMask {
  /** For bytes, text in either case, letters in either case, and nucleotides. */
  private static final int[] MASKS = {0xFF, 0xDF, 0x1F, 0x06};

  /** The q-grams of real text repeat far more than its letter counts suggest (bench/run sets). */
  private static final double LEAST_CHANCE = 0.14;

  /** A needle of one letter is no evidence that the text has no other. */
  private static final double MOST_CHANCE = 0.5;

  /** Each substitution multiplies the table by the number of keys, so each bit costs this more. */
  private static final double SUBSTITUTED_BIT = 0.1;

  /** The letter counts are taken from at most this many positions. */
  private static final int SAMPLE = 4096;

  final int mask;

  /** The chance that a text byte has a key that a needle's position accepts. */
  public final double chance;

  private final SymbolClasses classes;
  private final byte[][] bySymbol;

  /** Lower is better: in bits per position, the table's growth less what a key tells apart. */
  private final double score;

  private KeyMask(NeedleTable needles, int[] counts, int total, int mask) {
    this.mask = mask;
    this.classes = needles.classes;
    this.bySymbol = new byte[counts.length][];
    // The needles are the only evidence of what the text looks like.
    double[] shares = new double[256];
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] > 0) {
        for (byte key : of(symbol)) {
          shares[key & 0xFF] += counts[symbol] / (double) total / of(symbol).length;
        }
      }
    }
    double logChance = 0;
    double logGrowth = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] > 0) {
        double accepted = 0;
        for (byte key : of(symbol)) {
          accepted += shares[key & 0xFF];
        }
        logChance += Math.log(accepted) * counts[symbol] / total;
        logGrowth += Math.log(of(symbol).length) * counts[symbol] / total;
      }
    }
    this.chance = Math.min(MOST_CHANCE, Math.max(LEAST_CHANCE, Math.exp(logChance)));
    this.score =
        logChance
            + logGrowth
            + (needles.mismatches > 0 ? SUBSTITUTED_BIT * Integer.bitCount(mask) : 0);
  }

  static KeyMask bestFor(NeedleTable needles) {
    int[] counts = new int[needles.classes.size()];
    int total = Math.min(SAMPLE, needles.total());
    for (int i = 0; i < total; i++) {
      counts[needles.symbolAt((int) ((long) i * needles.total() / total))]++;
    }
    KeyMask best = new KeyMask(needles, counts, total, MASKS[0]);
    boolean plain = needles.arePlainBytes() && needles.mismatches == 0;
    for (int i = 1; i < MASKS.length && !plain; i++) {
      KeyMask other = new KeyMask(needles, counts, total, MASKS[i]);
      best = other.score < best.score - 1e-9 ? other : best;
    }
    return best;
  }

  /** Returns the number of different keys that a text byte can have. */
  public int size() {
    return 1 << Integer.bitCount(mask);
  }

  /** Returns the different keys of the bytes that a symbol accepts. */
  byte[] of(int symbol) {
    byte[] keys = bySymbol[symbol];
    return keys != null ? keys : list(symbol);
  }

  private byte[] list(int symbol) {
    byte[] members = classes.members(symbol);
    byte[] keys = new byte[members.length];
    int count = 0;
    for (byte member : members) {
      if (!among(keys, count, member & mask)) {
        keys[count++] = (byte) (member & mask);
      }
    }
    bySymbol[symbol] = Arrays.copyOf(keys, count);
    return bySymbol[symbol];
  }

  /** Tells whether a key is one of the first {@code count}. */
  static boolean among(byte[] keys, int count, int key) {
    for (int i = 0; i < count; i++) {
      if (keys[i] == (byte) key) {
        return true;
      }
    }
    return false;
  }
}
