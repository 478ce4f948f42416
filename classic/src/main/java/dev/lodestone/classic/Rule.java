package dev.lodestone.classic;

import java.util.List;

/** A source of shifts, which can explain each of them. */
interface Rule extends Preprocessed {
  /** Why a rule allowed a shift; the lists are those of {@link Trace.Step}. */
  record Reason(String rule, String sentence, List<Trace.Cell> cells, List<Integer> lookedUp) {
    Reason(String rule, String sentence, Trace.Cell... cells) {
      this(rule, sentence, List.of(cells), List.of());
    }

    Reason lookingUp(Integer... offsets) {
      return new Reason(rule, sentence, cells, List.of(offsets));
    }
  }

  Reason explain(long key, int shift);
}
