package dev.lodestone.classic;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Something that preprocessing built, which can show itself and tell its size. */
interface Preprocessed {
  /** What a search met, so that a table can leave out what it could not have needed. */
  record Usage(int alphabetSize, BitSet visitedStates) {}

  default List<Trace.Table> tables(Usage usage) {
    return List.of();
  }

  default long bytes() {
    return 0;
  }

  default int states(int alphabetSize) {
    return 0;
  }

  /** Returns a table's row: the label, then the cells. */
  static List<String> row(String label, Stream<?> cells) {
    return Stream.concat(Stream.of(label), cells.map(String::valueOf)).toList();
  }
}
