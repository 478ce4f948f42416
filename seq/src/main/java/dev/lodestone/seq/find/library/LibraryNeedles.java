package dev.lodestone.seq.find.library;

import dev.lodestone.seq.pattern.Letters;
import dev.lodestone.seq.pattern.ResidueCodes;
import java.util.Arrays;

/**
 * What is looked for on the plus strand: the patterns and, for the minus strand, the reverse
 * complement of them all, in which the last pattern comes first.
 */
final class LibraryNeedles {
  final byte[] letters;

  /** Where each needle begins in the letters, and then where the last one ends. */
  final int[] offsets;

  private final int patternCount;

  /** The length of every needle, which spares each hit a cache miss; 0 if they differ. */
  private final int commonLength;

  /** At 128 times a needle's letter plus a residue: 1 if they differ, and else 0. */
  private final byte[] differences = new byte[128 * 128];

  LibraryNeedles(
      byte[] patterns,
      int[] patternOffsets,
      int commonLength,
      boolean twoStrands,
      ResidueCodes codes) {
    this.commonLength = commonLength;
    patternCount = patternOffsets.length - 1;
    int length = patternOffsets[patternCount];
    letters = twoStrands ? Arrays.copyOf(patterns, 2 * length) : patterns;
    offsets = twoStrands ? Arrays.copyOf(patternOffsets, 2 * patternCount + 1) : patternOffsets;
    byte[] complements = ResidueCodes.complements(false);
    for (int pattern = 0; twoStrands && pattern < patternCount; pattern++) {
      addComplement(pattern, complements, 2 * length);
    }
    Arrays.fill(differences, (byte) 1);
    for (int letter = 'A'; letter <= 'z'; letter++) {
      for (long rest = codes.accepted(Letters.of(letter), false); rest != 0; rest &= rest - 1) {
        differences[128 * letter + Letters.first(rest)] = 0;
      }
    }
  }

  private void addComplement(int pattern, byte[] complements, int end) {
    offsets[2 * patternCount - pattern] = end - offsets[pattern];
    for (int at = offsets[pattern]; at < offsets[pattern + 1]; at++) {
      letters[end - 1 - at] = complements[letters[at]];
    }
  }

  int size() {
    return offsets.length - 1;
  }

  int pattern(int needle) {
    return isMinus(needle) ? 2 * patternCount - 1 - needle : needle;
  }

  boolean isMinus(int needle) {
    return needle >= patternCount;
  }

  int length(int needle) {
    return commonLength > 0 ? commonLength : offsets[needle + 1] - offsets[needle];
  }

  /** How many residues from {@code start} on the needle does not accept. */
  int mismatches(int needle, byte[] text, int start) {
    int from = offsets[needle];
    int length = offsets[needle + 1] - from;
    int mismatches = 0;
    for (int i = 0; i < length; i++) {
      mismatches += differences[128 * letters[from + i] + text[start + i]];
    }
    return mismatches;
  }
}
