package dev.lodestone.engine.probe;

import dev.lodestone.engine.NeedleTable;
import dev.lodestone.engine.cpu.Gate;

/** The few positions of one needle that a kernel tests, the most telling first. */
public final class Probes {
  /** The most that filter. Six bases leave one window in 4,096, and a seventh saves too little. */
  public static final int MAX = 6;

  /** Vectors test this many probes at no more cost than one, as they then wait on memory. */
  public static final int FEW = 3;

  /** The number for short ranges, and for the cheaper of the two loops that count. */
  public static final int SOME = 4;

  /** The longest needle whose matches a kernel can count by probing all of it. */
  public static final int MAX_COUNTED = 8;

  /** The fastest kernel that runs here. */
  public static final ProbeKernel KERNEL = chooseKernel();

  final int count;

  // Fields and not an array, so that the JIT keeps them in registers. Unused ones repeat a.
  final Probe a;
  final Probe b;
  final Probe c;
  final Probe d;
  final Probe e;
  final Probe f;
  final Probe g;
  final Probe h;

  /** The bits that all the probes' masks have. */
  final byte sharedMask;

  /** The shared mask lacks one bit at most of any probe's, so it filters nearly as well. */
  final boolean alike;

  /** The probes cover the needle, and only its matches pass them under the shared mask. */
  public final boolean decisive;

  /** The positions were chosen from a sample of some text, not blindly. */
  final boolean fitted;

  /** Takes the first {@code count} positions, which must differ. */
  Probes(NeedleTable needle, int[] positions, int count, boolean fitted) {
    this.count = count;
    this.fitted = fitted;
    Probe[] all = new Probe[MAX_COUNTED];
    int everyMask = 0xFF;
    int anyMask = 0;
    boolean tight = true;
    for (int i = 0; i < all.length; i++) {
      all[i] = i < count ? Probe.of(needle, positions[i]) : all[0];
      everyMask &= all[i].mask;
      anyMask |= all[i].mask & 0xFF;
      tight &= all[i].tight;
    }
    this.a = all[0];
    this.b = all[1];
    this.c = all[2];
    this.d = all[3];
    this.e = all[4];
    this.f = all[5];
    this.g = all[6];
    this.h = all[7];
    this.sharedMask = (byte) everyMask;
    this.alike = Integer.bitCount(anyMask ^ everyMask) <= 1;
    this.decisive = count == needle.length(0) && tight && anyMask == everyMask;
  }

  private static ProbeKernel chooseKernel() {
    ProbeKernel vectors =
        Gate.VECTOR_BITS == 0
            ? null
            : Gate.load("dev.lodestone.engine.probe.VectorKernel", ProbeKernel.class);
    return vectors != null ? vectors : SwarKernel.INSTANCE;
  }

  @Override
  public String toString() {
    return count + (count == 1 ? " probe, " : " probes, ") + KERNEL;
  }
}
