package dev.lodestone.engine.prefix;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Teddy's table look-ups as vector shuffles. It is loaded by name, where vectors are fast. */
public final class VectorTeddy implements TeddyKernel {
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_256;

  @Override
  public int mark(
      byte[] tables, int[] offsets, byte[] text, int from, int until, int[] steps, byte[] marks) {
    return offsets.length == 3
        ? markByThree(tables, offsets, text, from, until, steps, marks)
        : markByFour(tables, offsets, text, from, until, steps, marks);
  }

  // Each loop is written out, as the JIT boxes vectors that pass through a helper or a branch.
  // It stores the marks for scalar code to read: on JDK 17, VectorMask.toLong is not compiled to
  // one instruction, and slows the loop thirtyfold.
  private static int markByThree(
      byte[] tables, int[] offsets, byte[] text, int from, int until, int[] steps, byte[] marks) {
    int b = offsets[1];
    int c = offsets[2];
    ByteVector first = ByteVector.fromArray(SPECIES, tables, 0);
    ByteVector second = ByteVector.fromArray(SPECIES, tables, LANES);
    ByteVector third = ByteVector.fromArray(SPECIES, tables, 2 * LANES);
    ByteVector low = ByteVector.broadcast(SPECIES, (byte) (LANES - 1));
    int count = 0;
    for (int at = from; at < until; at += LANES) {
      ByteVector buckets =
          ByteVector.fromArray(SPECIES, text, at)
              .and(low)
              .selectFrom(first)
              .and(ByteVector.fromArray(SPECIES, text, at + b).and(low).selectFrom(second))
              .and(ByteVector.fromArray(SPECIES, text, at + c).and(low).selectFrom(third));
      buckets.intoArray(marks, count * LANES);
      steps[count] = at;
      count += buckets.compare(VectorOperators.NE, (byte) 0).anyTrue() ? 1 : 0;
    }
    return count;
  }

  private static int markByFour(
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
}
