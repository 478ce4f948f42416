package dev.lodestone.engine;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** Probes a vector's worth of windows at once. Only {@link Gate} may load this class. */
final class VectorKernel implements ProbeKernel {
  private static final VectorSpecies<Byte> SPECIES = species();
  private static final int LANES = SPECIES.length();
  private static final WordKernel NARROW = new WordKernel();

  private static VectorSpecies<Byte> species() {
    Integer bits = Integer.getInteger(Gate.BITS_PROPERTY);
    return bits == null
        ? ByteVector.SPECIES_PREFERRED
        : VectorSpecies.of(byte.class, VectorShape.forBitSize(bits));
  }

  @Override
  public int next(Probes probes, byte[] text, int from, int last) {
    int window = from;
    for (; window < last - (LANES - 2); window += LANES) {
      VectorMask<Byte> passed = passed(probes, text, window);
      if (passed.anyTrue()) {
        return window + passed.firstTrue();
      }
    }
    return NARROW.next(probes, text, window, last);
  }

  @Override
  public int count(Probes probes, byte[] text, int from, int last) {
    int count = 0;
    int window = from;
    for (; window < last - (LANES - 2); window += LANES) {
      count += passed(probes, text, window).trueCount();
    }
    return count + NARROW.count(probes, text, window, last);
  }

  private static VectorMask<Byte> passed(Probes probes, byte[] text, int window) {
    ByteVector failed = failed(probes, 0, text, window).or(failed(probes, 1, text, window));
    if (probes.count > 2) {
      failed = failed.or(failed(probes, 2, text, window)).or(failed(probes, 3, text, window));
    }
    if (probes.count > 4) {
      failed = failed.or(failed(probes, 4, text, window)).or(failed(probes, 5, text, window));
    }
    return failed.eq((byte) 0);
  }

  private static ByteVector failed(Probes probes, int i, byte[] text, int window) {
    return ByteVector.fromArray(SPECIES, text, window + probes.offsets[i])
        .and((byte) probes.masks[i])
        .lanewise(VectorOperators.XOR, (byte) probes.values[i]);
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
