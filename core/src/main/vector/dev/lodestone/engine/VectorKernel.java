package dev.lodestone.engine;

import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** Probes a vector's worth of windows at once. Only {@link Gate} may load this class. */
final class VectorKernel implements ProbeKernel {
  private static final VectorSpecies<Byte> SPECIES = species();
  private static final int LANES = SPECIES.length();

  /** For ranges too short for one step (ShortBenchmark). Nothing narrower than 128 bits is fast. */
  private static final VectorSpecies<Byte> HALF =
      SPECIES.withShape(VectorShape.forBitSize(Math.max(128, SPECIES.vectorBitSize() / 2)));

  private static VectorSpecies<Byte> species() {
    Integer bits = Integer.getInteger(Gate.BITS_PROPERTY);
    return bits == null
        ? ByteVector.SPECIES_PREFERRED
        : VectorSpecies.of(byte.class, VectorShape.forBitSize(bits));
  }

  @Override
  public int next(Probes probes, byte[] text, int from, int last) {
    int lastStep = last - (LANES - 1);
    if (from > lastStep) {
      int lastHalf = last - (HALF.length() - 1);
      return from <= lastHalf && probes.count <= Probes.SOME
          ? firstInHalves(probes, text, from, lastHalf)
          : WordKernel.INSTANCE.next(probes, text, from, last);
    }
    int found = first(probes, text, from, lastStep);
    // The last step overlaps the one before it, where nothing passed.
    return found >= 0 ? found : first(probes, text, lastStep, lastStep + 1);
  }

  @Override
  public int count(Probes probes, byte[] text, int from, int last) {
    int end = from + (Math.max(0, last - from + 1) & -LANES);
    return countOfFour(probes, text, from, end)
        + WordKernel.INSTANCE.count(probes, text, end, last);
  }

  /** Steps from {@code from} while below {@code end}. Returns the first window to pass, or -1. */
  private static int first(Probes probes, byte[] text, int from, int end) {
    return probes.count <= Probes.FEW
        ? firstOfThree(probes, text, from, end)
        : firstOfSix(probes, text, from, end);
  }

  // Each loop is written out, the first with two steps a round: with a branch or a helper in it,
  // the JIT stops hoisting or boxes the
  // vectors, and half the speed or more is lost (NeedleBenchmark).
  private static int firstOfThree(Probes probes, byte[] text, int from, int end) {
    int a = probes.a.offset;
    int b = probes.b.offset;
    int c = probes.c.offset;
    ByteVector aMask = ByteVector.broadcast(SPECIES, probes.a.mask);
    ByteVector aValue = ByteVector.broadcast(SPECIES, probes.a.value);
    ByteVector bMask = ByteVector.broadcast(SPECIES, probes.b.mask);
    ByteVector bValue = ByteVector.broadcast(SPECIES, probes.b.value);
    ByteVector cMask = ByteVector.broadcast(SPECIES, probes.c.mask);
    ByteVector cValue = ByteVector.broadcast(SPECIES, probes.c.value);
    for (int at = from; at < end; at += 2 * LANES) {
      VectorMask<Byte> passed =
          ByteVector.fromArray(SPECIES, text, at + a)
              .and(aMask)
              .lanewise(XOR, aValue)
              .or(ByteVector.fromArray(SPECIES, text, at + b).and(bMask).lanewise(XOR, bValue))
              .or(ByteVector.fromArray(SPECIES, text, at + c).and(cMask).lanewise(XOR, cValue))
              .eq((byte) 0);
      if (passed.anyTrue()) {
        return at + passed.firstTrue();
      }
      int on = Math.min(at + LANES, end - 1);
      passed =
          ByteVector.fromArray(SPECIES, text, on + a)
              .and(aMask)
              .lanewise(XOR, aValue)
              .or(ByteVector.fromArray(SPECIES, text, on + b).and(bMask).lanewise(XOR, bValue))
              .or(ByteVector.fromArray(SPECIES, text, on + c).and(cMask).lanewise(XOR, cValue))
              .eq((byte) 0);
      if (passed.anyTrue()) {
        return on + passed.firstTrue();
      }
    }
    return -1;
  }

  /** Tests the windows of two half steps, which may overlap. */
  private static int firstInHalves(Probes probes, byte[] text, int from, int lastHalf) {
    for (int at = from; ; at = lastHalf) {
      VectorMask<Byte> passed =
          ByteVector.fromArray(HALF, text, at + probes.a.offset)
              .and(probes.a.mask)
              .lanewise(XOR, probes.a.value)
              .or(
                  ByteVector.fromArray(HALF, text, at + probes.b.offset)
                      .and(probes.b.mask)
                      .lanewise(XOR, probes.b.value))
              .or(
                  ByteVector.fromArray(HALF, text, at + probes.c.offset)
                      .and(probes.c.mask)
                      .lanewise(XOR, probes.c.value))
              .or(
                  ByteVector.fromArray(HALF, text, at + probes.d.offset)
                      .and(probes.d.mask)
                      .lanewise(XOR, probes.d.value))
              .eq((byte) 0);
      if (passed.anyTrue()) {
        return at + passed.firstTrue();
      }
      if (at == lastHalf) {
        return -1;
      }
    }
  }

  private static int firstOfSix(Probes probes, byte[] text, int from, int end) {
    int a = probes.a.offset;
    int b = probes.b.offset;
    int c = probes.c.offset;
    int d = probes.d.offset;
    int e = probes.e.offset;
    int f = probes.f.offset;
    ByteVector aMask = ByteVector.broadcast(SPECIES, probes.a.mask);
    ByteVector aValue = ByteVector.broadcast(SPECIES, probes.a.value);
    ByteVector bMask = ByteVector.broadcast(SPECIES, probes.b.mask);
    ByteVector bValue = ByteVector.broadcast(SPECIES, probes.b.value);
    ByteVector cMask = ByteVector.broadcast(SPECIES, probes.c.mask);
    ByteVector cValue = ByteVector.broadcast(SPECIES, probes.c.value);
    ByteVector dMask = ByteVector.broadcast(SPECIES, probes.d.mask);
    ByteVector dValue = ByteVector.broadcast(SPECIES, probes.d.value);
    ByteVector eMask = ByteVector.broadcast(SPECIES, probes.e.mask);
    ByteVector eValue = ByteVector.broadcast(SPECIES, probes.e.value);
    ByteVector fMask = ByteVector.broadcast(SPECIES, probes.f.mask);
    ByteVector fValue = ByteVector.broadcast(SPECIES, probes.f.value);
    for (int at = from; at < end; at += LANES) {
      VectorMask<Byte> passed =
          ByteVector.fromArray(SPECIES, text, at + a)
              .and(aMask)
              .lanewise(XOR, aValue)
              .or(ByteVector.fromArray(SPECIES, text, at + b).and(bMask).lanewise(XOR, bValue))
              .or(ByteVector.fromArray(SPECIES, text, at + c).and(cMask).lanewise(XOR, cValue))
              .or(ByteVector.fromArray(SPECIES, text, at + d).and(dMask).lanewise(XOR, dValue))
              .or(ByteVector.fromArray(SPECIES, text, at + e).and(eMask).lanewise(XOR, eValue))
              .or(ByteVector.fromArray(SPECIES, text, at + f).and(fMask).lanewise(XOR, fValue))
              .eq((byte) 0);
      if (passed.anyTrue()) {
        return at + passed.firstTrue();
      }
    }
    return -1;
  }

  private static int countOfFour(Probes probes, byte[] text, int from, int end) {
    int a = probes.a.offset;
    int b = probes.b.offset;
    int c = probes.c.offset;
    int d = probes.d.offset;
    ByteVector aMask = ByteVector.broadcast(SPECIES, probes.a.mask);
    ByteVector aValue = ByteVector.broadcast(SPECIES, probes.a.value);
    ByteVector bMask = ByteVector.broadcast(SPECIES, probes.b.mask);
    ByteVector bValue = ByteVector.broadcast(SPECIES, probes.b.value);
    ByteVector cMask = ByteVector.broadcast(SPECIES, probes.c.mask);
    ByteVector cValue = ByteVector.broadcast(SPECIES, probes.c.value);
    ByteVector dMask = ByteVector.broadcast(SPECIES, probes.d.mask);
    ByteVector dValue = ByteVector.broadcast(SPECIES, probes.d.value);
    int count = 0;
    for (int at = from; at < end; at += LANES) {
      count +=
          ByteVector.fromArray(SPECIES, text, at + a)
              .and(aMask)
              .lanewise(XOR, aValue)
              .or(ByteVector.fromArray(SPECIES, text, at + b).and(bMask).lanewise(XOR, bValue))
              .or(ByteVector.fromArray(SPECIES, text, at + c).and(cMask).lanewise(XOR, cValue))
              .or(ByteVector.fromArray(SPECIES, text, at + d).and(dMask).lanewise(XOR, dValue))
              .eq((byte) 0)
              .trueCount();
    }
    return count;
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public String toString() {
    return SPECIES.vectorBitSize() + "-bit vectors";
  }
}
