package dev.lodestone.engine.edit;

/**
 * Looks up keys all along the text, in one table of all pieces of all its needles.
 *
 * <p>With a stride of 3 it looks at every third place only. That place may be up to 2 bytes into a
 * piece, so the table has each piece from its first, second and third position on. After a deletion
 * it is the fourth, with one error fewer left.
 */
final class SlidingFilter implements PieceFilter {
  /** So many keys are taken from one word of the text. */
  static final int KEYS_PER_WORD = 4;

  /** An entry is kept as the needle from there on, and the needle before, read backwards. */
  private static final int WORDS = 4;

  private final MatchRules rules;
  private final PiecePlan plan;
  private final int bits;
  private final int[] needles;
  private final int entriesPerNeedle;
  private final PieceTable table;

  /** For each entry, the position in its needle at which its keys begin. */
  private final int[] offsets;

  private final long[] words;

  SlidingFilter(MatchRules rules, Coding coding, int[] needles, PiecePlan plan, double keys) {
    this.rules = rules;
    this.plan = plan;
    this.bits = coding.bits;
    this.needles = needles;
    int shifts = plan.shifts(rules.indels());
    entriesPerNeedle = plan.pieces() * shifts;
    table = new PieceTable(plan.keyLength() * bits, keys);
    offsets = new int[needles.length * entriesPerNeedle];
    words = new long[WORDS * offsets.length];
    int reach = WordAligner.reach(rules, coding);
    PiecePlacer placer = new PiecePlacer(rules, coding);
    Neighbourhood neighbours = new Neighbourhood(coding, rules.indels(), plan.keyLength());
    for (int n = 0, entry = 0; n < needles.length; n++) {
      int start = rules.needles().starts[needles[n]];
      int length = rules.needles().length(needles[n]);
      int[] placed = placer.place(needles[n], plan);
      for (int i = 0; i < entriesPerNeedle; i++, entry++) {
        int offset = placed[i / shifts] + i % shifts;
        offsets[entry] = offset;
        coding.pack(start + offset, 1, Math.min(reach, length - offset), words, WORDS * entry);
        coding.pack(start + offset - 1, -1, Math.min(reach, offset), words, WORDS * entry + 2);
        table.count(keysOf(entry, neighbours));
      }
    }
    table.allocate();
    for (int entry = offsets.length - 1; entry >= 0; entry--) {
      table.insert(keysOf(entry, neighbours), entry);
    }
  }

  private Neighbourhood keysOf(int entry, Neighbourhood neighbours) {
    int shifts = plan.shifts(rules.indels());
    int piece = entry % entriesPerNeedle / shifts;
    int shift = entry % shifts;
    int first = rules.needles().starts[needles[entry / entriesPerNeedle]] + offsets[entry];
    neighbours.list(first, 1, plan.length(piece) - shift, plan.errors(piece, shift), shift > 0);
    return neighbours;
  }

  @Override
  public void collect(PackedText text, int from, int to, Candidates candidates) {
    for (int at = from; at < to; ) {
      int end = at + Math.min(Candidates.BATCH * plan.stride(), to - at);
      int count = listKnown(text, at, end, candidates.known);
      for (int i = 0; i < count; i++) {
        candidates.keys[i] = (int) text.ahead(candidates.known[i]);
      }
      table.find(candidates, count, words, WORDS);
      for (int i = 0; i < count; i++) {
        if (!candidates.spend(candidates.endEntries[i] - candidates.firstEntries[i])) {
          return;
        }
        check(text, candidates, i);
      }
      at = end;
    }
  }

  /** The keys of a word are unrolled, and tested with one branch. */
  private int listKnown(PackedText text, int from, int to, int[] known) {
    PieceTable keys = table;
    int stride = plan.stride();
    int shift = stride * bits;
    int count = 0;
    long first = text.bitOf(from);
    for (int done = 0; done < to - from; done += KEYS_PER_WORD * stride) {
      long codes = text.fromBit(first);
      first += (long) KEYS_PER_WORD * shift;
      int one = keys.mayHave((int) codes);
      int two = keys.mayHave((int) (codes >>>= shift));
      int three = keys.mayHave((int) (codes >>>= shift));
      int four = keys.mayHave((int) (codes >>> shift));
      if ((one | two | three | four) != 0) {
        known[count] = from + done;
        known[count += one] = from + done + stride;
        known[count += two] = from + done + 2 * stride;
        known[count += three] = from + done + 3 * stride;
        count += four;
      }
    }
    while (count > 0 && known[count - 1] - from >= to - from) {
      count--;
    }
    return count;
  }

  private void check(PackedText text, Candidates candidates, int index) {
    int place = candidates.known[index];
    long ahead = text.ahead(place);
    long behind = text.behind(place);
    WordAligner aligner = candidates.aligner;
    int limit = rules.maxErrors();
    int first = candidates.firstEntries[index];
    int end = candidates.endEntries[index];
    for (int i = first + 1; i < end - 1; i++) {
      candidates.prefetched += words[WORDS * table.entries[i]];
    }
    for (int i = first; i < end; i++) {
      int entry = table.entries[i];
      int at = WORDS * entry;
      int left = limit - aligner.errors(words[at], words[at + 1], ahead, limit);
      if (left >= 0 && aligner.errors(words[at + 2], words[at + 3], behind, left) <= left) {
        candidates.add(needles[entry / entriesPerNeedle], place - offsets[entry]);
      }
    }
  }

  @Override
  public String toString() {
    return "a table of " + plan;
  }
}
