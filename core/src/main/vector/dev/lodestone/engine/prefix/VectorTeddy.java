package dev.lodestone.engine.prefix;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Teddy's table look-ups as vector shuffles. It is loaded by name, where vectors are fast. */
public final class VectorTeddy implements TeddyKernel {
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_256;

  /** The bits that index a table in the even lanes, and from index 1 on in the odd ones. */
  private static final byte[] ALTERNATE = new byte[LANES + 1];

  static {
    for (int lane = 0; lane < ALTERNATE.length; lane += 2) {
      ALTERNATE[lane] = LANES - 1;
    }
  }

  // Each loop is written out, as the JIT boxes vectors that pass through a helper or a branch.
  // It stores the marks for scalar code to read: on JDK 17, VectorMask.toLong is not compiled to
  // one instruction, and slows the loop thirtyfold.
  @Override
  public int mark(
      byte[] tables, int[] offsets, byte[] text, int from, int until, int[] steps, byte[] marks) {
    int b = offsets[1];
    int c = offsets[2];
    int d = offsets[3];
    ByteVector first = ByteVector.fromArray(SPECIES, tables, 0);
    ByteVector second = ByteVector.fromArray(SPECIES, tables, LANES);
    ByteVector third = ByteVector.fromArray(SPECIES, tables, 2 * LANES);
    ByteVector fourth = ByteVector.fromArray(SPECIES, tables, 3 * LANES);
    ByteVector low = ByteVector.broadcast(SPECIES, (byte) (LANES - 1));
    int count = 0;
    for (int at = from; at < until; at += LANES) {
      ByteVector buckets =
          ByteVector.fromArray(SPECIES, text, at)
              .and(low)
              .selectFrom(first)
              .and(ByteVector.fromArray(SPECIES, text, at + b).and(low).selectFrom(second))
              .and(ByteVector.fromArray(SPECIES, text, at + c).and(low).selectFrom(third))
              .and(ByteVector.fromArray(SPECIES, text, at + d).and(low).selectFrom(fourth));
      buckets.intoArray(marks, count * LANES);
      steps[count] = at;
      count += buckets.compare(VectorOperators.NE, (byte) 0).anyTrue() ? 1 : 0;
    }
    return count;
  }

  @Override
  public int markEverySecond(
      byte[] tables, int[] offsets, byte[] text, int from, int until, int[] steps, byte[] marks) {
    int b = offsets[1];
    int c = offsets[2];
    int d = offsets[3];
    ByteVector first = ByteVector.fromArray(SPECIES, tables, 0);
    ByteVector second = ByteVector.fromArray(SPECIES, tables, LANES);
    ByteVector third = ByteVector.fromArray(SPECIES, tables, 2 * LANES);
    ByteVector fourth = ByteVector.fromArray(SPECIES, tables, 3 * LANES);
    ByteVector even = ByteVector.fromArray(SPECIES, ALTERNATE, 0);
    ByteVector odd = ByteVector.fromArray(SPECIES, ALTERNATE, 1);
    int count = 0;
    for (int at = from + 1; at <= until; at += 2 * LANES) {
      int on = at + LANES - 1;
      ByteVector buckets =
          ByteVector.fromArray(SPECIES, text, at)
              .and(even)
              .or(ByteVector.fromArray(SPECIES, text, on).and(odd))
              .selectFrom(first)
              .and(
                  ByteVector.fromArray(SPECIES, text, at + b)
                      .and(even)
                      .or(ByteVector.fromArray(SPECIES, text, on + b).and(odd))
                      .selectFrom(second))
              .and(
                  ByteVector.fromArray(SPECIES, text, at + c)
                      .and(even)
                      .or(ByteVector.fromArray(SPECIES, text, on + c).and(odd))
                      .selectFrom(third))
              .and(
                  ByteVector.fromArray(SPECIES, text, at + d)
                      .and(even)
                      .or(ByteVector.fromArray(SPECIES, text, on + d).and(odd))
                      .selectFrom(fourth));
      if (buckets.compare(VectorOperators.NE, (byte) 0).anyTrue()) {
        buckets.intoArray(marks, count * LANES);
        steps[count++] = at - 1;
      }
    }
    return count;
  }
}
