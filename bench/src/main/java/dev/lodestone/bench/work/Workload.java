package dev.lodestone.bench.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ToLongBiFunction;

/** Patterns, each of which is looked for in each haystack. */
public record Workload(List<byte[]> patterns, List<byte[]> haystacks) {
  public static final long SEED = 1977;

  /** The usual haystack: beyond the level 2 cache and within level 3. */
  public static final int SIZE = 4 << 20;

  /** Speed depends much on a pattern's letters, so a cell has several. */
  public static final int PATTERNS = 8;

  /** Small haystacks come in such numbers that a branch predictor cannot learn them. */
  private static final int MAX_HAYSTACKS = 1024;

  /** Returns haystacks of one size, and patterns cut from the text's first {@link #SIZE} bytes. */
  public static Workload of(CorpusText text, int m, int size) {
    int count = Math.max(1, Math.min(MAX_HAYSTACKS, SIZE / size));
    byte[] bytes = text.bytes(Math.max(size, SIZE));
    List<byte[]> haystacks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int from = i * (SIZE / count);
      haystacks.add(size == bytes.length ? bytes : Arrays.copyOfRange(bytes, from, from + size));
    }
    return new Workload(cut(bytes, m, size > SIZE ? 2 : PATTERNS), haystacks);
  }

  /** Returns seeded pieces of the text's first {@link #SIZE} bytes. */
  public static List<byte[]> cut(byte[] text, int m, int count) {
    Random random = new Random(SEED + m);
    List<byte[]> pieces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int from = random.nextInt(Math.min(text.length, SIZE) - m);
      pieces.add(Arrays.copyOfRange(text, from, from + m));
    }
    return pieces;
  }

  /** Returns the bytes as a compact string, for runners that search only strings. */
  public static String latin1(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }

  /** Returns the bytes that one pass covers. */
  public long bytes() {
    return patterns.size() * haystacks.stream().mapToLong(haystack -> haystack.length).sum();
  }

  /** Compiles and converts now, and returns a pass that sums {@code search} over all pairs. */
  public <N, H> LongSupplier pass(
      Function<byte[], N> compile, Function<byte[], H> convert, ToLongBiFunction<N, H> search) {
    List<N> needles = new ArrayList<>(patterns.stream().map(compile).toList());
    List<H> converted = new ArrayList<>(haystacks.stream().map(convert).toList());
    return () -> {
      long sum = 0;
      for (N needle : needles) {
        for (H haystack : converted) {
          sum += search.applyAsLong(needle, haystack);
        }
      }
      return sum;
    };
  }
}
