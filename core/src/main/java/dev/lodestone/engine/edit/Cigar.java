package dev.lodestone.engine.edit;

/**
 * Writes a best alignment of a match. It is traced from the needle's end and takes a matching pair
 * wherever it can, which puts a gap within a run at the run's start.
 */
final class Cigar {
  /** The operations so far, from last to first, each followed by its count written backwards. */
  private final StringBuilder backwards = new StringBuilder();

  private char operation = '=';
  private int count;

  private Cigar() {}

  static String of(MatchRules rules, int needle, byte[] text, int start, int end) {
    ExactParts parts = rules.partsOf(needle);
    int from = start + parts.leftSize();
    int to = end - parts.rightSize();
    int positions = rules.coreLength(needle);
    int bytes = to - from;
    Wavefront fronts = new Wavefront(rules, true);
    fronts.open(text);
    fronts.begin(needle, parts.pointsLeft ? to : from, parts.pointsLeft ? -1 : 1, bytes);
    while (rules.indels() && !fronts.aligns(positions, bytes, fronts.cost())) {
      fronts.advance();
    }
    Cigar cigar = new Cigar();
    cigar.prepend('=', parts.pointsLeft ? parts.leftSize() : parts.rightSize());
    for (int cost = fronts.cost(); positions > 0 || bytes > 0; ) {
      boolean pair = positions > 0 && bytes > 0;
      char next;
      if (pair && fronts.matches(positions - 1, bytes - 1)) {
        next = '=';
      } else if (!rules.indels() || (pair && fronts.aligns(positions - 1, bytes - 1, cost - 1))) {
        next = 'X';
      } else {
        next = positions > 0 && fronts.aligns(positions - 1, bytes, cost - 1) ? 'I' : 'D';
      }
      cost -= next == '=' ? 0 : 1;
      positions -= next == 'D' ? 0 : 1;
      bytes -= next == 'I' ? 0 : 1;
      cigar.prepend(next, 1);
    }
    cigar.prepend('=', parts.pointsLeft ? parts.rightSize() : parts.leftSize());
    cigar.flush();
    return cigar.backwards.reverse().toString();
  }

  private void prepend(char next, int times) {
    if (times > 0 && next != operation) {
      flush();
      operation = next;
    }
    count += times;
  }

  private void flush() {
    if (count > 0) {
      backwards.append(operation);
    }
    for (; count > 0; count /= 10) {
      backwards.append((char) ('0' + count % 10));
    }
  }
}
