package dev.lodestone.classic;

import dev.lodestone.MatchListener;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Faster Quick Search for a text that is not known yet: it takes the alphabet from each range it is
 * given. A long range is sampled, since reading all of it would cost more than the search.
 */
final class AlphabetSampler extends Kernel {
  /** 2 KiB from 32 places is about 1% of the work on a block, and meets all but rare symbols. */
  private static final int PLACES = 32;

  private static final int RUN = 64;

  /** The kernel for each alphabet size met so far. Racing threads build equal ones. */
  private final AtomicReferenceArray<FasterQuickSearch> kernels =
      new AtomicReferenceArray<>(Symbols.COUNT + 1);

  AlphabetSampler(byte[] pattern) {
    super(pattern);
  }

  @Override
  boolean scan(byte[] text, int from, int to, MatchListener listener, Tracer tracer) {
    boolean[] seen = new boolean[Symbols.COUNT];
    Symbols.mark(seen, pattern, 0, m);
    int stride = Math.max(RUN, (to - from) / PLACES);
    for (long start = from; start < to; start += stride) {
      Symbols.mark(seen, text, (int) start, (int) Math.min(start + RUN, to));
    }
    int size = Symbols.count(seen);
    FasterQuickSearch kernel = kernels.get(size);
    if (kernel == null) {
      kernel = new FasterQuickSearch(pattern, size);
      kernels.set(size, kernel);
    }
    return kernel.scan(text, from, to, listener, tracer);
  }

  @Override
  List<Preprocessed> preprocessed() {
    return List.of();
  }
}
