package dev.lodestone.engine.cpu;

import java.util.function.IntSupplier;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/** Asks the Vector API how wide this processor's vectors are. Only {@link Gate} may load it. */
public final class VectorWidth implements IntSupplier {
  /** Returns the width in bits, or 0 if scalar code is faster. */
  @Override
  public int getAsInt() {
    // Without AVX, C2 compiles the tests of a mask as plain Java, which is many times slower than
    // scalar code. The API shows AVX only through the width of its float vectors.
    String architecture = System.getProperty("os.arch", "");
    boolean x86 = architecture.equals("amd64") || architecture.contains("86");
    if (x86 && VectorSpecies.ofLargestShape(float.class).vectorBitSize() < 256) {
      return 0;
    }
    int bits = ByteVector.SPECIES_PREFERRED.vectorBitSize();
    return bits < 128 ? 0 : Integer.highestOneBit(Math.min(bits, 512));
  }
}
