package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;

/**
 * Karp and Rabin (1987). A window is read as a number, which one step turns into the next window's;
 * only a window with the pattern's number is tested. Expected O(n + m) when matches are few.
 */
final class KarpRabin extends Kernel implements Rule {
  /** Odd, so that arithmetic modulo 2^32 loses no symbol, and larger than any symbol. */
  private static final int BASE = 257;

  private final int target;

  /** BASE to the power m: the weight of a symbol that has just left the window. */
  private final int leaving;

  KarpRabin(byte[] pattern) {
    super(pattern);
    target = hash(pattern, 0);
    int power = 1;
    for (int i = 0; i < m; i++) {
      power *= BASE;
    }
    leaving = power;
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    if (to - from < m) {
      return true;
    }
    int hash = hash(text, from);
    for (int j = from; j <= to - m; j++) {
      tracer.attempt(j);
      if (hash == target
          && forwards(text, j, 0, m, tracer) == m
          && !listener.onMatch(j, j + m, 0)) {
        return false;
      }
      tracer.shift(this, hash, 1);
      if (j + m < to) {
        hash = hash * BASE + ((text[j + m] & 0xFF) - leaving * (text[j] & 0xFF));
      }
    }
    return true;
  }

  private int hash(byte[] bytes, int from) {
    int hash = 0;
    for (int i = 0; i < m; i++) {
      hash = hash * BASE + (bytes[from + i] & 0xFF);
    }
    return hash;
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of(this);
  }

  @Override
  public Reason explain(long hash, int shift) {
    String verdict = hash == target ? "as does the pattern" : "unlike the pattern";
    return new Reason(
        "hash",
        String.format("The window hashes to %08X, %s; roll on by 1.", (int) hash, verdict),
        new Trace.Cell("hash", "pattern", "hash"));
  }

  @Override
  public List<Trace.Table> tables(Usage usage) {
    return List.of(
        new Trace.Table(
            "hash",
            "The symbols as digits in base " + BASE + ", modulo 2^32.",
            List.of("of", "hash"),
            List.of(List.of("pattern", String.format("%08X", target)))));
  }
}
