package dev.lodestone.engine;

import java.util.Arrays;

/** The few positions of one needle that a kernel tests, the most telling first. */
final class Probes implements Filter {
  /** Six bases leave one window in 4,096; a seventh costs more than it saves (NeedleBenchmark). */
  static final int MAX = 6;

  /** A kernel tests this many probes at no more cost than one, as it then waits on memory. */
  static final int FEW = 3;

  /** The most probes that a kernel counts with, and the number for short ranges. */
  static final int SOME = 4;

  final int count;

  // Fields and not an array, so that the JIT keeps them in registers. Unused ones repeat a.
  final Probe a;
  final Probe b;
  final Probe c;
  final Probe d;
  final Probe e;
  final Probe f;

  /** Passing the probes is a match: they cover the needle and accept nothing that it does not. */
  final boolean decisive;

  /** The bits that all the probes' masks have. */
  final byte sharedMask;

  /** The shared mask can stand for each: it lacks one bit at most, and none if decisive. */
  final boolean alike;

  /** The positions were chosen from a sample of some text, not blindly. */
  final boolean fitted;

  /** The offsets of the probes in use, in order. */
  final int[] offsets;

  /** Takes the first {@code count} positions, which must differ. */
  Probes(Patterns needle, int[] positions, int count, boolean fitted) {
    this.count = count;
    this.fitted = fitted;
    this.offsets = Arrays.copyOf(positions, count);
    this.a = Probe.of(needle, positions[0]);
    this.b = count > 1 ? Probe.of(needle, positions[1]) : a;
    this.c = count > 2 ? Probe.of(needle, positions[2]) : a;
    this.d = count > 3 ? Probe.of(needle, positions[3]) : a;
    this.e = count > 4 ? Probe.of(needle, positions[4]) : a;
    this.f = count > 5 ? Probe.of(needle, positions[5]) : a;
    this.decisive =
        count == needle.length(0) && a.tight && b.tight && c.tight && d.tight && e.tight && f.tight;
    this.sharedMask = (byte) (a.mask & b.mask & c.mask & d.mask & e.mask & f.mask);
    int lost = (a.mask | b.mask | c.mask | d.mask | e.mask | f.mask) & ~sharedMask & 0xFF;
    this.alike = Integer.bitCount(lost) <= (decisive ? 0 : 1);
  }

  @Override
  public int next(byte[] text, int from, int last) {
    return Gate.KERNEL.next(this, text, from, last);
  }

  @Override
  public String toString() {
    return count + (count == 1 ? " probe, " : " probes, ") + Gate.KERNEL;
  }
}
