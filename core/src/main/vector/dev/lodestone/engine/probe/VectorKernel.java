package dev.lodestone.engine.probe;

import static jdk.incubator.vector.VectorOperators.XOR;

import dev.lodestone.engine.cpu.Gate;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** Probes a vector's worth of windows at once. It is loaded by name, where vectors are fast. */
public final class VectorKernel implements ProbeKernel {
  private static final VectorSpecies<Byte> SPECIES =
      VectorSpecies.of(byte.class, VectorShape.forBitSize(Gate.VECTOR_BITS));
  private static final int LANES = SPECIES.length();

  /** For ranges of a few steps, where wider vectors would often not fit. */
  private static final VectorSpecies<Byte> NARROW =
      SPECIES.withShape(VectorShape.forBitSize(Math.min(256, SPECIES.vectorBitSize())));

  @Override
  public int next(Probes probes, byte[] text, int from, int last) {
    int lastPair = last - (2 * LANES - 1);
    if (from > lastPair) {
      return SwarKernel.INSTANCE.next(probes, text, from, last);
    }
    int found = first(probes, text, from, lastPair);
    // The last two steps overlap those before them, where nothing passed.
    return found >= 0 ? found : first(probes, text, lastPair, lastPair + LANES + 1);
  }

  @Override
  public int nextNearby(Probes probes, byte[] text, int from, int last) {
    int lastStep = last - (NARROW.length() - 1);
    if (from > lastStep || !probes.alike) {
      return SwarKernel.INSTANCE.nextNearby(probes, text, from, last);
    }
    int a = probes.a.offset;
    int b = probes.b.offset;
    int c = probes.c.offset;
    int d = probes.d.offset;
    ByteVector aValue = ByteVector.broadcast(NARROW, probes.a.value);
    ByteVector bValue = ByteVector.broadcast(NARROW, probes.b.value);
    ByteVector cValue = ByteVector.broadcast(NARROW, probes.c.value);
    ByteVector dValue = ByteVector.broadcast(NARROW, probes.d.value);
    ByteVector mask = ByteVector.broadcast(NARROW, probes.sharedMask);
    for (int at = from; ; at = Math.min(at + NARROW.length(), lastStep)) {
      VectorMask<Byte> passed =
          ByteVector.fromArray(NARROW, text, at + a)
              .lanewise(XOR, aValue)
              .or(ByteVector.fromArray(NARROW, text, at + b).lanewise(XOR, bValue))
              .or(ByteVector.fromArray(NARROW, text, at + c).lanewise(XOR, cValue))
              .or(ByteVector.fromArray(NARROW, text, at + d).lanewise(XOR, dValue))
              .and(mask)
              .eq((byte) 0);
      if (passed.anyTrue()) {
        return at + passed.firstTrue();
      }
      if (at == lastStep) {
        return -1;
      }
    }
  }

  @Override
  public int count(Probes probes, byte[] text, int from, int last) {
    int end = from + (Math.max(0, last - from + 1) & -(2 * LANES));
    int count =
        probes.count <= Probes.SOME
            ? countOfFour(probes, text, from, end)
            : countOfEight(probes, text, from, end);
    return count + SwarKernel.INSTANCE.count(probes, text, end, last);
  }

  /** Steps from {@code from} while below {@code end}. Returns the first window to pass, or -1. */
  private static int first(Probes probes, byte[] text, int from, int end) {
    if (!probes.alike) {
      return firstOfUnlike(probes, text, from, end);
    }
    return probes.count <= Probes.FEW
        ? firstOfThree(probes, text, from, end)
        : firstOfSix(probes, text, from, end);
  }

  // Each loop is written out, the first with two steps a round: with a branch or a helper in it,
  // the JIT stops hoisting or boxes the vectors, and half the speed is lost.
  private static int firstOfThree(Probes probes, byte[] text, int from, int end) {
    int a = probes.a.offset;
    int b = probes.b.offset;
    int c = probes.c.offset;
    ByteVector aValue = ByteVector.broadcast(SPECIES, probes.a.value);
    ByteVector bValue = ByteVector.broadcast(SPECIES, probes.b.value);
    ByteVector cValue = ByteVector.broadcast(SPECIES, probes.c.value);
    ByteVector mask = ByteVector.broadcast(SPECIES, probes.sharedMask);
    for (int at = from; at < end; at += 2 * LANES) {
      VectorMask<Byte> passed =
          ByteVector.fromArray(SPECIES, text, at + a)
              .lanewise(XOR, aValue)
              .or(ByteVector.fromArray(SPECIES, text, at + b).lanewise(XOR, bValue))
              .or(ByteVector.fromArray(SPECIES, text, at + c).lanewise(XOR, cValue))
              .and(mask)
              .eq((byte) 0);
      if (passed.anyTrue()) {
        return at + passed.firstTrue();
      }
      int on = at + LANES;
      passed =
          ByteVector.fromArray(SPECIES, text, on + a)
              .lanewise(XOR, aValue)
              .or(ByteVector.fromArray(SPECIES, text, on + b).lanewise(XOR, bValue))
              .or(ByteVector.fromArray(SPECIES, text, on + c).lanewise(XOR, cValue))
              .and(mask)
              .eq((byte) 0);
      if (passed.anyTrue()) {
        return on + passed.firstTrue();
      }
    }
    return -1;
  }

  private static int firstOfSix(Probes probes, byte[] text, int from, int end) {
    int a = probes.a.offset;
    int b = probes.b.offset;
    int c = probes.c.offset;
    int d = probes.d.offset;
    int e = probes.e.offset;
    int f = probes.f.offset;
    ByteVector aValue = ByteVector.broadcast(SPECIES, probes.a.value);
    ByteVector bValue = ByteVector.broadcast(SPECIES, probes.b.value);
    ByteVector cValue = ByteVector.broadcast(SPECIES, probes.c.value);
    ByteVector dValue = ByteVector.broadcast(SPECIES, probes.d.value);
    ByteVector eValue = ByteVector.broadcast(SPECIES, probes.e.value);
    ByteVector fValue = ByteVector.broadcast(SPECIES, probes.f.value);
    ByteVector mask = ByteVector.broadcast(SPECIES, probes.sharedMask);
    for (int at = from; at < end; at += LANES) {
      VectorMask<Byte> passed =
          ByteVector.fromArray(SPECIES, text, at + a)
              .lanewise(XOR, aValue)
              .or(ByteVector.fromArray(SPECIES, text, at + b).lanewise(XOR, bValue))
              .or(ByteVector.fromArray(SPECIES, text, at + c).lanewise(XOR, cValue))
              .or(ByteVector.fromArray(SPECIES, text, at + d).lanewise(XOR, dValue))
              .or(ByteVector.fromArray(SPECIES, text, at + e).lanewise(XOR, eValue))
              .or(ByteVector.fromArray(SPECIES, text, at + f).lanewise(XOR, fValue))
              .and(mask)
              .eq((byte) 0);
      if (passed.anyTrue()) {
        return at + passed.firstTrue();
      }
    }
    return -1;
  }

  /** A mask for each probe, which costs a third of the speed at 256 bits. */
  private static int firstOfUnlike(Probes probes, byte[] text, int from, int end) {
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

  /** Reads both halves of the range at once, as memory delivers two streams faster than one. */
  private static int countOfFour(Probes probes, byte[] text, int from, int end) {
    int a = probes.a.offset;
    int b = probes.b.offset;
    int c = probes.c.offset;
    int d = probes.d.offset;
    ByteVector aValue = ByteVector.broadcast(SPECIES, probes.a.value);
    ByteVector bValue = ByteVector.broadcast(SPECIES, probes.b.value);
    ByteVector cValue = ByteVector.broadcast(SPECIES, probes.c.value);
    ByteVector dValue = ByteVector.broadcast(SPECIES, probes.d.value);
    ByteVector mask = ByteVector.broadcast(SPECIES, probes.sharedMask);
    int count = 0;
    int half = (end - from) / 2;
    for (int at = from; at < from + half; at += LANES) {
      count +=
          ByteVector.fromArray(SPECIES, text, at + a)
              .lanewise(XOR, aValue)
              .or(ByteVector.fromArray(SPECIES, text, at + b).lanewise(XOR, bValue))
              .or(ByteVector.fromArray(SPECIES, text, at + c).lanewise(XOR, cValue))
              .or(ByteVector.fromArray(SPECIES, text, at + d).lanewise(XOR, dValue))
              .and(mask)
              .eq((byte) 0)
              .trueCount();
      int on = at + half;
      count +=
          ByteVector.fromArray(SPECIES, text, on + a)
              .lanewise(XOR, aValue)
              .or(ByteVector.fromArray(SPECIES, text, on + b).lanewise(XOR, bValue))
              .or(ByteVector.fromArray(SPECIES, text, on + c).lanewise(XOR, cValue))
              .or(ByteVector.fromArray(SPECIES, text, on + d).lanewise(XOR, dValue))
              .and(mask)
              .eq((byte) 0)
              .trueCount();
    }
    return count;
  }

  /** For probes that are a needle's positions in order. There are five or more. */
  private static int countOfEight(Probes probes, byte[] text, int from, int end) {
    int f = probes.f.offset;
    int g = probes.g.offset;
    int h = probes.h.offset;
    ByteVector aValue = ByteVector.broadcast(SPECIES, probes.a.value);
    ByteVector bValue = ByteVector.broadcast(SPECIES, probes.b.value);
    ByteVector cValue = ByteVector.broadcast(SPECIES, probes.c.value);
    ByteVector dValue = ByteVector.broadcast(SPECIES, probes.d.value);
    ByteVector eValue = ByteVector.broadcast(SPECIES, probes.e.value);
    ByteVector fValue = ByteVector.broadcast(SPECIES, probes.f.value);
    ByteVector gValue = ByteVector.broadcast(SPECIES, probes.g.value);
    ByteVector hValue = ByteVector.broadcast(SPECIES, probes.h.value);
    ByteVector mask = ByteVector.broadcast(SPECIES, probes.sharedMask);
    int count = 0;
    for (int at = from; at < end; at += LANES) {
      count +=
          ByteVector.fromArray(SPECIES, text, at)
              .lanewise(XOR, aValue)
              .or(ByteVector.fromArray(SPECIES, text, at + 1).lanewise(XOR, bValue))
              .or(ByteVector.fromArray(SPECIES, text, at + 2).lanewise(XOR, cValue))
              .or(ByteVector.fromArray(SPECIES, text, at + 3).lanewise(XOR, dValue))
              .or(ByteVector.fromArray(SPECIES, text, at + 4).lanewise(XOR, eValue))
              .or(ByteVector.fromArray(SPECIES, text, at + f).lanewise(XOR, fValue))
              .or(ByteVector.fromArray(SPECIES, text, at + g).lanewise(XOR, gValue))
              .or(ByteVector.fromArray(SPECIES, text, at + h).lanewise(XOR, hValue))
              .and(mask)
              .eq((byte) 0)
              .trueCount();
    }
    return count;
  }

  @Override
  public int fewestProbes() {
    return Probes.FEW;
  }

  /** At 512 bits, probes wait on memory and are little faster than at 256. */
  @Override
  public int breakEvenStride() {
    return LANES >= 32 ? 28 : 16;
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
