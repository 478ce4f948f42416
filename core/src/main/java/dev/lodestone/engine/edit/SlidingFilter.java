package dev.lodestone.engine.edit;

/** Looks up the key at every place of the text, in one table of all pieces of all its needles. */
final class SlidingFilter implements PieceFilter {
  /** A piece is kept as the needle from the piece on, and the needle before it, read backwards. */
  private static final int WORDS = 4;

  private final PiecePlan plan;
  private final int bits;
  private final int maxErrors;
  private final int[] needles;
  private final PieceTable table;

  /** For piece p of the group's needle n, at {@code n * pieces + p}: its place in the needle. */
  private final int[] offsets;

  private final long[] words;

  SlidingFilter(MatchRules rules, Coding coding, int[] needles, PiecePlan plan, double keys) {
    this.plan = plan;
    this.bits = coding.bits;
    this.maxErrors = rules.maxErrors();
    this.needles = needles;
    table = new PieceTable(plan.keyLength() * bits, keys);
    offsets = new int[needles.length * plan.pieces()];
    words = new long[WORDS * offsets.length];
    int reach = WordAligner.reach(rules, coding);
    PiecePlacer placer = new PiecePlacer(rules, coding);
    Neighbourhood neighbours = new Neighbourhood(coding, rules.indels(), plan.keyLength());
    for (int n = 0, entry = 0; n < needles.length; n++) {
      int start = rules.needles().starts[needles[n]];
      int length = rules.needles().length(needles[n]);
      int[] placed = placer.place(needles[n], plan);
      for (int piece = 0; piece < plan.pieces(); piece++, entry++) {
        int offset = placed[piece];
        offsets[entry] = offset;
        coding.pack(start + offset, 1, Math.min(reach, length - offset), words, WORDS * entry);
        coding.pack(start + offset - 1, -1, Math.min(reach, offset), words, WORDS * entry + 2);
        neighbours.list(start + offset, 1, plan.length(piece), plan.errors(piece), false);
        table.count(neighbours);
      }
    }
    table.allocate();
    for (int entry = offsets.length - 1; entry >= 0; entry--) {
      int piece = entry % plan.pieces();
      int first = rules.needles().starts[needles[entry / plan.pieces()]] + offsets[entry];
      neighbours.list(first, 1, plan.length(piece), plan.errors(piece), false);
      table.insert(neighbours, entry);
    }
  }

  @Override
  public void collect(PackedText text, int from, int to, Candidates candidates) {
    for (int at = from; at < to; ) {
      int end = at + Math.min(Candidates.BATCH, to - at);
      int count = listKnown(text, at, end, candidates.known);
      for (int i = 0; i < count; i++) {
        table.find((int) text.ahead(candidates.known[i]), candidates, i);
      }
      for (int i = 0; i < count; i++) {
        if (!candidates.spend(candidates.endEntries[i] - candidates.firstEntries[i])) {
          return;
        }
        check(text, candidates, i);
      }
      at = end;
    }
  }

  /** One word holds the keys of eight places. They are unrolled, and tested without a branch. */
  private int listKnown(PackedText text, int from, int to, int[] known) {
    PieceTable keys = table;
    int shift = bits;
    int count = 0;
    for (int done = 0; done < to - from; done += 8) {
      long codes = text.ahead(from + done);
      int found = keys.mayHave((int) codes);
      found |= keys.mayHave((int) (codes >>>= shift)) << 1;
      found |= keys.mayHave((int) (codes >>>= shift)) << 2;
      found |= keys.mayHave((int) (codes >>>= shift)) << 3;
      found |= keys.mayHave((int) (codes >>>= shift)) << 4;
      found |= keys.mayHave((int) (codes >>>= shift)) << 5;
      found |= keys.mayHave((int) (codes >>>= shift)) << 6;
      found |= keys.mayHave((int) (codes >>> shift)) << 7;
      for (; found != 0; found &= found - 1) {
        int offset = done + Integer.numberOfTrailingZeros(found);
        known[count] = from + offset;
        count += offset < to - from ? 1 : 0;
      }
    }
    return count;
  }

  private void check(PackedText text, Candidates candidates, int index) {
    int place = candidates.known[index];
    long ahead = text.ahead(place);
    long behind = text.behind(place);
    WordAligner aligner = candidates.aligner;
    for (int i = candidates.firstEntries[index]; i < candidates.endEntries[index]; i++) {
      int entry = table.entries[i];
      int at = WORDS * entry;
      int left = maxErrors - aligner.errors(words[at], words[at + 1], ahead, maxErrors);
      if (left >= 0 && aligner.errors(words[at + 2], words[at + 3], behind, left) <= left) {
        candidates.add(needles[entry / plan.pieces()], place - offsets[entry]);
      }
    }
  }

  @Override
  public String toString() {
    return "a table of " + plan;
  }
}
