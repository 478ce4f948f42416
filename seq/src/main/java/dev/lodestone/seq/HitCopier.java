package dev.lodestone.seq;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.format.RecordBlock;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.scan.HitBuffer;

/** Copies hits out of one thread's buffer. Hits of one record or pattern share their strings. */
final class HitCopier {
  /** So many patterns have their strings ready; the rest share the places. */
  private static final int MAX_PLACES = 1024;

  private record CachedPattern(int index, NamedPattern pattern) {}

  private final HitBuffer hits;
  private final CachedPattern[] labels;
  private long record = -1;
  private String id = "";

  HitCopier(HitBuffer hits) {
    this.hits = hits;
    labels = new CachedPattern[Math.min(MAX_PLACES, hits.search().patterns().size())];
  }

  /** The buffer's present hit. */
  Hit copy() {
    RecordBlock block = hits.window().block();
    if (block.number(hits.record()) != record) {
      record = block.number(hits.record());
      id = new String(block.id(hits.record()), UTF_8);
    }
    byte[] matched = new byte[hits.to() - hits.from()];
    hits.search()
        .read(hits.isMinus(), hits.window().text(), hits.from(), matched.length, matched, 0);
    NamedPattern pattern = pattern(hits.pattern());
    return new Hit(
        id,
        pattern.name(),
        pattern.text(),
        hits.isMinus() ? Strand.MINUS : Strand.PLUS,
        hits.start(),
        hits.end(),
        new String(matched, US_ASCII),
        hits.errors(),
        hits.primerErrors(true),
        hits.primerErrors(false),
        hits.search().settings().cigar() ? hits.cigar() : null);
  }

  private NamedPattern pattern(int index) {
    int place = index % labels.length;
    if (labels[place] == null || labels[place].index() != index) {
      labels[place] = new CachedPattern(index, hits.search().patterns().get(index));
    }
    return labels[place].pattern();
  }
}
