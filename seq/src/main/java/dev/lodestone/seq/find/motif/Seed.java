package dev.lodestone.seq.find.motif;

import dev.lodestone.ByteClass;
import dev.lodestone.seq.pattern.Letters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A selective fixed part of a motif. The engine finds the seeds of many motifs in one pass.
 *
 * @param letters what each of its positions accepts
 * @param offset the fewest residues between a hit's start and the seed
 * @param slack how many more there can be
 */
record Seed(List<Long> letters, int offset, int slack) {
  /** Longer seeds are no faster. */
  private static final int MAX_LENGTH = 40;

  /** Each place of a seed leaves this many more starts to verify, at most. */
  private static final int MAX_SLACK = 63;

  /** A seed is as rare as eight bases, and with mismatches as six bases for each piece. */
  private static final int MIN_BITS = 16;

  private static final int MIN_BITS_PER_PIECE = 12;

  /** The rarest run of narrow positions, or null if none is rare enough. */
  static @Nullable Seed of(Motif motif, int mismatches, boolean protein) {
    Seed best = null;
    double bestBits = Math.max(MIN_BITS, MIN_BITS_PER_PIECE * (mismatches + 1)) - 0.5;
    List<Long> run = new ArrayList<>();
    int runOffset = 0;
    double bits = 0;
    int offset = 0;
    int slack = 0;
    for (Element element : motif.elements) {
      double chance = element.chance(protein);
      boolean narrow = chance <= (protein ? 0.1 : 0.5);
      for (int i = 0; narrow && i < element.min() && run.size() < MAX_LENGTH; i++) {
        run.add(element.letters());
        bits -= Math.log(chance) / Math.log(2);
      }
      if (bits > bestBits && run.size() > mismatches && slack <= MAX_SLACK) {
        bestBits = bits;
        best = new Seed(List.copyOf(run), runOffset, slack);
      }
      offset += element.min();
      slack += element.slack();
      if (!narrow || element.slack() > 0) {
        run.clear();
        runOffset = offset;
        bits = 0;
      }
    }
    return best;
  }

  /** The seed as a needle of the engine. */
  List<ByteClass> needle() {
    List<ByteClass> needle = new ArrayList<>();
    for (long set : letters) {
      byte[] members = new byte[Long.bitCount(set)];
      long rest = set;
      for (int i = 0; i < members.length; i++, rest &= rest - 1) {
        members[i] = (byte) Letters.first(rest);
      }
      needle.add(ByteClass.of(members));
    }
    return needle;
  }
}
