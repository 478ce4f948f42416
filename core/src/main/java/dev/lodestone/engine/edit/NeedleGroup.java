package dev.lodestone.engine.edit;

import org.jspecify.annotations.Nullable;

/** Needles that are searched for together. */
final class NeedleGroup {
  final int[] needles;

  /** Null if each needle is run over the whole text. */
  final @Nullable PieceFilter filter;

  /** How many table entries may be checked for each byte before the whole text would be cheaper. */
  final double checksPerByte;

  NeedleGroup(int[] needles, @Nullable PieceFilter filter, double checksPerByte) {
    this.needles = needles;
    this.filter = filter;
    this.checksPerByte = checksPerByte;
  }
}
