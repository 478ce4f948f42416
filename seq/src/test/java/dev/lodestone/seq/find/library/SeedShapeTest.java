package dev.lodestone.seq.find.library;

import static dev.lodestone.seq.find.library.LetterCode.BASES;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeedShapeTest {
  @Test
  void oneSeedSkipsAMismatchWhereverItIs() {
    Set<Integer> seedCounts = new HashSet<>();
    for (int length = 2; length <= 32; length++) {
      for (int needles = 1; needles <= 10_000_000; needles *= 3) {
        SeedShape shape = SeedShape.of(BASES, length, 1, needles);
        if (shape == null) {
          continue;
        }
        seedCounts.add(shape.count());
        long[] seeds =
            IntStream.range(0, shape.count())
                .mapToLong(seed -> shape.mask() << (2 * seed * shape.spacing()))
                .toArray();
        assertThat(seeds[seeds.length - 1] & ~BASES.mask(length)).as("%s", shape).isZero();
        for (int place = 0; place < length; place++) {
          long mismatch = 3L << (2 * place);
          assertThat(IntStream.range(0, seeds.length).anyMatch(i -> (seeds[i] & mismatch) == 0))
              .as("%s, mismatch at %d of %d", shape, place, length)
              .isTrue();
        }
      }
    }
    assertThat(seedCounts).containsExactlyInAnyOrder(2, 3);
  }

  @Test
  void aScreensLibraryGetsLongerSeedsThanHalves() {
    assertThat(Long.bitCount(SeedShape.of(BASES, 20, 1, 80_000).mask())).isEqualTo(2 * 12);
    assertThat(SeedShape.of(BASES, 20, 1, 10_000).mask()).isEqualTo(BASES.mask(10));
  }
}
