package dev.lodestone.classic;

import java.util.List;

/** A source of shifts, which can explain each of them. */
interface Rule extends Preprocessed {
  /** Why a rule allowed a shift. */
  record Reason(String rule, String sentence, List<Trace.Cell> cells) {
    Reason(String rule, String sentence, Trace.Cell... cells) {
      this(rule, sentence, List.of(cells));
    }
  }

  Reason explain(long key, int shift);
}
