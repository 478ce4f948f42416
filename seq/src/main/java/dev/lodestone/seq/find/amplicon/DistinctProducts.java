package dev.lodestone.seq.find.amplicon;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.HitBatch;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.PairErrors;
import dev.lodestone.seq.find.Residues;

/**
 * Reports a stretch once for each pair and strand, with its fewest errors. Alternate primers often
 * share an end, and then make the same molecule.
 */
final class DistinctProducts implements Finder {
  private final Finder products;

  DistinctProducts(Finder products) {
    this.products = products;
  }

  @Override
  public int maxLength() {
    return products.maxLength();
  }

  @Override
  public int context() {
    return products.context();
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    HitBatch batch = new HitBatch(products, residues, false, sink.wantsErrors());
    batch.begin(from, to);
    while (batch.advance()) {
      for (int first = 0, next = 0; first < batch.size(); first = next) {
        int errors = batch.errors(first);
        for (; next < batch.size() && isSame(batch, first, next); next++) {
          if (PairErrors.total(batch.errors(next)) < PairErrors.total(errors)) {
            errors = batch.errors(next);
          }
        }
        if (!sink.add(
            batch.record(first),
            batch.start(first),
            batch.end(first),
            batch.pattern(first),
            batch.isMinus(first),
            errors)) {
          return;
        }
      }
    }
  }

  private static boolean isSame(HitBatch batch, int one, int other) {
    return batch.start(one) == batch.start(other)
        && batch.end(one) == batch.end(other)
        && batch.pattern(one) == batch.pattern(other)
        && batch.isMinus(one) == batch.isMinus(other);
  }
}
